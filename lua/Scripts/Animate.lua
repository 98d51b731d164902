-- Cut-scenes as lists of steps, and events that start them. See docs/animate.md.
local engine = ... ---@type Engine

engine.require("Animate/scenes")
engine.require("Animate/steps")
engine.require("Animate/movement")
engine.require("Animate/events")
