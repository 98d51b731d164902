-- Pip lights each lamp in passing, and comes back to the last one after a fall.

Lamps = {}

local FLAME_HEIGHT = 54
local REACH_PX = 18
local TOO_LOW = 950 -- Under every path, and over the water.

local haven ---@type Spot

--- Says where Pip comes back to, until the next lamp is lit.
---@param spot Spot
function Lamps.returnTo(spot) haven = spot end

--- Adds a lamp for a scene to light.
---@param lamp Spot
function Lamps.add(lamp)
  AnimSprite("lamp " .. lamp.x, { image = "Art/lamp.svg", at = lamp, y = 2, anchorY = 1, layer = "behind" })
end

---@param lamp Spot
function Lamps.light(lamp)
  local flame = "flame " .. lamp.x
  AnimSprite(flame, { image = "Art/flame.svg", at = lamp, y = -FLAME_HEIGHT, layer = "behind", depth = 1 })
  AnimTween(flame, 700, { alpha = 0.8, ease = "sineInOut", yoyo = true, times = "forever", wait = false })
  AnimSparkle(flame)
  Lamps.returnTo(lamp)
end

--- Adds lamps that light when Pip gets to them.
---@param ... Spot
function Lamps.addWayside(...)
  for _, lamp in ipairs({ ... }) do
    Lamps.add(lamp)
    Tale.whenPast(lamp.x - REACH_PX, Lamps.light, lamp)
  end
end

local function catchPip()
  if (GetY(Cast.pip) or 0) < TOO_LOW then return end
  Cast.place(Cast.pip, haven)
  AnimSparkle(Cast.pip)
  Star.whisper(loc("Caught you, darling. Stars do not do water."))
end

-- An event would not do: none is checked while a scene plays.
AddHook("onGameTick20", catchPip)
