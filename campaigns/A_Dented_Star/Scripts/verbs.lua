-- Verbs of our own. Any function named `AnimSomething` is `act.something` in a scene.

--- Bursts into sparks.
---@param at Place
function AnimSparkle(at)
  local sparks = { count = 24, bursts = 1, life = { 500, 1000 }, size = { 2, 4 }, colors = { 0xFFFFFF, 0xFFC857 } }
  AnimSprite("sparks", { particles = sparks, at = at, blend = "add" })
  AnimSfx("chime")
end

--- Brings a hidden hog on.
---@param hog Gear
---@param spot Spot
---@param facing "Left"|"Right"
function AnimEnter(hog, spot, facing)
  RestoreHog(hog)
  Cast.place(hog, spot)
  AnimTurn(hog, facing)
end

--- Hides a hog, so that it takes no turn and no harm.
---@param hog Gear
function AnimExit(hog)
  AnimSwitchHog(Cast.pip) -- Hiding the current hog would end the turn.
  HideHog(hog)
end
