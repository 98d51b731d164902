-- Vesper rides on Pip's shoulder as a sprite, which nothing can hit. She is a gear only while she has lines.

--- `FACES` are the frames of her picture that scenes ask for.
Star = { FACES = { cross = 3, sad = 4, undented = 5 } }

local SHOULDER = { x = -25, y = -9, scale = 0.5 }
--- How high the middle of her picture hovers, over the ground and over her gear.
local HOVER_PX = { ground = 24, gear = 14 }
local FLIGHT_MS = 600
local STARLIGHT = 0xFFE27AFF
local BOB = { from = { offsetY = 0 }, offsetY = -4, ease = "sineInOut", yoyo = true, times = "forever", wait = false }

local function bob(target) AnimTween(target, 1100, BOB) end

local function shine(parent, y)
  AnimSprite("halo", { image = "Art/glow.svg", parent = parent, y = y, layer = "behind", depth = 2 })
end

--- Makes the sprite "star", in place of any that there was.
---@param options SpriteOptions
function Star.show(options)
  options.sheet = Cast.STAR_SHEET
  AnimSprite("star", options)
  shine("star", 0)
end

--- Puts her on Pip's shoulder.
function Star.carry()
  Star.show({ parent = Cast.pip, x = SHOULDER.x, y = SHOULDER.y, scale = SHOULDER.scale })
  bob("star")
end

--- Her voice while she is being carried.
---@param text string
function Star.whisper(text) AddCaption(text, STARLIGHT, capgrpMessage2) end

--- Swaps the sprite for the gear.
---@param spot Spot
---@param facing "Left"|"Right"
function Star.land(spot, facing)
  AnimDispose("star")
  AnimEnter(Cast.vesper, spot, facing)
  bob(Cast.vesper)
  shine(Cast.vesper, -HOVER_PX.gear)
end

--- Swaps the gear for the sprite.
function Star.takeOff()
  Star.show({ at = Cast.vesper, y = -HOVER_PX.gear })
  AnimExit(Cast.vesper)
end

--- Flies her from Pip's shoulder to a spot.
---@param act Act
---@param spot Spot
---@param facing "Left"|"Right"
function Star.stepOut(act, spot, facing)
  act.sfx("whoosh", { volume = 0.5 })
  act.tween("star", FLIGHT_MS, { to = spot, y = -HOVER_PX.ground, scale = 1, arc = 24, ease = "sineInOut" })
  Star.land(spot, facing)
end

--- Flies her back.
---@param act Act
function Star.stepIn(act)
  Star.takeOff()
  act.sfx("whoosh", { volume = 0.5 })
  local flight = { to = Cast.pip, x = SHOULDER.x, y = SHOULDER.y, scale = SHOULDER.scale, arc = 24, ease = "sineInOut" }
  act.tween("star", FLIGHT_MS, flight)
  Star.carry()
end
