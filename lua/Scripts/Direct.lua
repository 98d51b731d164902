-- Camera, tweens, sprites, sound and choreography, as Animate steps. See docs/direct.md.
local engine = ... ---@type Engine

local PARTS = {
  "compose",
  "ask",
  "looks",
  "screen",
  "clips",
  "sound",
  "hooks",
  "action",
  "battle",
  "recipe",
  "cue-sheet",
  "steps",
  "scenes",
}

engine.require("Animate")
engine.openDirect()
for _, part in ipairs(PARTS) do
  engine.require("Direct/" .. part)
end
