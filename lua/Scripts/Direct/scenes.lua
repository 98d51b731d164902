-- What Direct does as a scene starts, ends or is skipped.
local engine = ... ---@type Engine
local scenes = engine.require("Animate/scenes")
local screen = engine.require("Direct/screen")
local direct = engine.direct

local CAMERA_RETURN_MS = 600

-- A skip function stands for the story alone: the engine finds out how the picture and the sound end.
scenes.hooks.skipPlan = direct.skipPlan
scenes.hooks.beforeSkipFunction = direct.showSceneEnd

scenes.hooks.beforeScene = direct.forgetHomes

function scenes.hooks.afterScene()
  local moved = AnimGet("camera", "hold") ~= 0 or AnimGet("camera", "zoom") ~= 1 or AnimGet("camera", "rotation") ~= 0
  if (moved or AnimGet("camera", "orbit") ~= 0) and scenes.queued == 0 then screen.releaseCamera(CAMERA_RETURN_MS) end
end
