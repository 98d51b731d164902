-- What Direct does as a scene starts, ends or is skipped.
local engine = ... ---@type Engine
local scenes = engine.require("Animate/scenes")
local flow = engine.require("Direct/flow")
local screen = engine.require("Direct/screen")
local direct = engine.direct

local CAMERA_RETURN_MS = 600

--- The index of the scene's last step that is one of Direct's, as far as its steps have been looked through.
local lastVerb, lookedThrough, playedOn = 0, 0, false

local function isVerb(step) return type(step) == "table" and flow.isVerb[step.func] end

local function hasVerbsLeft(runner, count)
  for index = lookedThrough + 1, count do
    if isVerb(runner.steps[index]) then lastVerb = index end
  end
  lookedThrough = count
  if runner.taken < lastVerb or isVerb(runner.step) then return true end
  for index = #runner.inserted, 1, -1 do
    if isVerb(runner.inserted[index]) then return true end
  end
  return false
end

--- A skip function knows nothing of music, sprites or choices, so a skip plays Direct's steps before it is called.
--- If that leaves no step for it to take the place of, it is not called at all.
function scenes.hooks.playsOn(runner)
  local count = #runner.steps
  local verbsLeft = hasVerbsLeft(runner, count)
  playedOn = playedOn or verbsLeft
  return verbsLeft or playedOn and runner.taken >= count and #runner.inserted == 0
end

scenes.hooks.beforeSkipFunction = direct.finish

function scenes.hooks.beforeScene()
  lastVerb, lookedThrough, playedOn = 0, 0, false
  direct.forgetHomes()
end

function scenes.hooks.afterScene()
  local moved = AnimGet("camera", "hold") ~= 0 or AnimGet("camera", "zoom") ~= 1 or AnimGet("camera", "rotation") ~= 0
  if (moved or AnimGet("camera", "orbit") ~= 0) and scenes.queued == 0 then screen.releaseCamera(CAMERA_RETURN_MS) end
end
