-- Camera, tweens, sprites, sound and choreography, as Animate steps. See docs/direct.md.
local host = ... ---@type Host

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

host.require("Animate")
host.openDirect()
for _, part in ipairs(PARTS) do
  host.require("Direct/" .. part)
end
