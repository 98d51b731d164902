-- Cut-scenes as lists of steps, and events that start them. See docs/animate.md.
local host = ... ---@type Host

host.require("Animate/scenes")
host.require("Animate/steps")
host.require("Animate/movement")
host.require("Animate/events")
