-- Camera, tweens, sprites, sound and choreography, as Animate steps. See docs/direct.md.
local host = ... ---@type Host

host.require("Animate")
for _, part in ipairs({ "compose", "ask", "looks", "screen", "clips", "sound", "hooks", "action", "battle", "skip" }) do
  host.require("Direct/" .. part)
end
