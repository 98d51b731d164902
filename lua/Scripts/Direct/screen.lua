-- The verbs of the camera and the screen.
local engine = ... ---@type Engine
local check = engine.require("Direct/check")
local flow = engine.require("Direct/flow")
local direct = engine.direct

local DIM, SOFTNESS = 0.7, 0.15

---@class CameraOptions
---@field to? Place Where it pans to.
---@field follow? Target What it pans to, and then stays on.
---@field x? number A place, or the distance from `to` or `follow`.
---@field y? number
---@field zoom? number 1 is as the player has it.
---@field rotation? number In degrees.
---@field orbit? number Turns the stage by this many degrees, so that the actors circle the middle of the picture.
---@field ease? Ease "sineInOut" if left out.
---@field unslowed? boolean
---@field wait? boolean False goes on to the next step at once.

local CAMERA = { to = "any", follow = "any", x = "any", y = "any", zoom = "any", rotation = "any", ease = "any" }
CAMERA.orbit, CAMERA.unslowed, CAMERA.wait = "any", "boolean", "boolean"

local screen = {}

--- Gives the camera back to the game. The stage turns back the short way.
---@return number ms
function screen.releaseCamera(ms)
  local from = { orbit = (direct.get("camera", "orbit") + 180) % 360 - 180 }
  return (direct.tween("camera", ms, { hold = 0, zoom = 1, rotation = 0, orbit = 0, from = from, ease = "sineInOut" }))
end

--- Moves the camera. With no options it goes back to the game, as it does when the last scene ends.
---@param ms number
---@param options? CameraOptions
function AnimCamera(ms, options)
  if not options then return flow.wait(screen.releaseCamera(ms)) end
  local move = check.merged({ ease = "sineInOut", parent = check.options(options, CAMERA).follow }, options)
  move.follow = nil
  flow.wait(direct.tween("camera", ms, move), options)
end

---@class WipeOptions
---@field wipe? "left"|"right"|"up"|"down"|"circle"|{image: string} An even fade if left out.
---@field softness? number The width of its edge, from 0 to 1.
---@field ease? Ease
---@field wait? boolean False goes on to the next step at once.

local WIPE = { wipe = "any", softness = "any", ease = "any", wait = "boolean" }
local FADE = check.merged(WIPE, { color = "color" })

---@class FadeOptions: WipeOptions
---@field color? Color A fade out is to black, if left out.

--- Fades the screen out to a colour, or in again.
---@param way "out"|"in"
---@param ms number
---@param options? FadeOptions
function AnimFade(way, ms, options)
  local ways = { out = 1, ["in"] = 0 }
  local fade = ways[way] or check.noSuch("fade", way, ways)
  options = check.options(options, FADE)
  local color = options.color or way == "out" and 0 or nil
  direct.tween(
    "screen",
    0,
    { wipe = options.wipe or false, softness = options.softness or SOFTNESS, fadeColor = color }
  )
  local from = way == "in" and direct.get("screen", "fade") == 0 and { fade = 1 } or nil
  flow.wait(direct.tween("screen", ms, { fade = fade, from = from, ease = options.ease }), options)
end

--- Holds the picture as it is, and dissolves it while a body changes the stage behind it.
---@param ms number
---@param change? Body
---@param options? WipeOptions
function AnimCrossFade(ms, change, options)
  options = check.options(options, WIPE)
  direct.tween("screen", 0, { wipe = options.wipe or false, softness = options.softness or SOFTNESS })
  direct.tween("screen", ms, { from = { still = 1 }, still = 0, ease = options.ease })
  local branches = { function() flow.play(change) end, options.wait ~= false and function() flow.sleep(ms) end or nil }
  flow.perform(function() flow.together(branches) end)
end

--- Dims all but some actors; with nil, brings the light back.
---@param targets Targets?
---@param ms? number
---@param options? {color: Color?, strength: number?, wait: boolean?}
function AnimFocus(targets, ms, options)
  options = check.options(options, { color = "color", strength = "number", wait = "boolean" })
  if targets then direct.tween("screen", 0, { lit = targets, dimColor = options.color or 0 }) end
  flow.wait(direct.tween("screen", ms, { dim = targets and (options.strength or DIM) or 0 }), options)
end

--- Slows the story for a time, while the next steps play. At a rate of 0, time stops.
---@param rate number From 0 to 1.
---@param ms number As the player counts it.
function AnimSlowMotion(rate, ms) direct.slow(rate, ms) end

local CUT_IN = { name = "#cut-in", height = 250, tilt = -3, slideMs = 260, reach = 1100, drift = 30, streaks = 9 }

--- Opens a slanting band with a bright edge, along which streaks rush towards `side`.
local function drawBand(color, side, ms, slideMs)
  local strip = { shape = "rectangle", width = 8000, layer = "screen", rotation = CUT_IN.tilt, scaleY = 0, lasts = ms }
  local edge, band = CUT_IN.name .. " edge", CUT_IN.name
  direct.sprite(edge, check.merged(strip, { height = CUT_IN.height + 14, color = 0xFFD166 }))
  direct.sprite(band, check.merged(strip, { height = CUT_IN.height, color = color }))
  direct.tween({ edge, band }, slideMs, { scaleY = 1, ease = "cubicOut" })
  direct.tween({ edge, band }, slideMs, { scaleY = 0, ease = "cubicIn", delay = ms - slideMs })

  local rise = side * CUT_IN.reach * math.rad(CUT_IN.tilt)
  for index = 1, CUT_IN.streaks do
    local name, y = band .. " streak " .. index, CUT_IN.height * (index / (CUT_IN.streaks + 1) - 0.5)
    local streak = { width = 420, height = 4, scaleY = 1, alpha = 0.2, x = -side * CUT_IN.reach, y = y - rise }
    direct.sprite(name, check.merged(strip, streak, { lasts = ms - slideMs }))
    local rush = { x = side * CUT_IN.reach, y = y + rise, times = "forever", delay = slideMs / 2 + index * 170 % 400 }
    direct.tween(name, 450 + index * 130 % 300, rush)
  end
end

--- Sweeps a portrait across the screen on a band of colour.
---@param who Gear|string A gear, or the path of a picture.
---@param ms number
---@param options? {text: string?, color: Color?, side: ("left"|"right")?, scale: number?, wait: boolean?}
function AnimCutIn(who, ms, options)
  local types = { text = "string", color = "color", side = "string", scale = "number", wait = "boolean" }
  options = check.options(options, types)
  local sides = { left = -1, right = 1 }
  local side = sides[options.side or "left"] or check.noSuch("side", options.side, sides)
  local slideMs = math.min(CUT_IN.slideMs, check.time("the time", ms) / 3)
  local gear = type(check.type("the portrait", who, "number or string")) == "number" and who or nil

  local function part(name, x, fromSide, sprite)
    name = CUT_IN.name .. name
    direct.sprite(name, check.merged(sprite, { layer = "screen", x = fromSide * CUT_IN.reach, lasts = ms }))
    direct.tween(name, slideMs, { x = x + fromSide * CUT_IN.drift, ease = "cubicOut" })
    direct.tween(name, ms - 2 * slideMs, { x = x, delay = slideMs })
    direct.tween(name, slideMs, { x = -fromSide * CUT_IN.reach, alpha = 0, ease = "cubicIn", delay = ms - slideMs })
  end

  drawBand(options.color or 0x1B2350, side, ms, slideMs)
  local portrait = gear and { actor = gear, flipX = side > 0, y = 40 } or { image = who }
  portrait.scale = options.scale or gear and 7 or 1
  part(" portrait", options.text and side * 340 or 0, side, portrait)
  if options.text then part(" text", -side * 170, -side, { text = options.text, size = 60, rotation = CUT_IN.tilt }) end
  flow.wait(ms, options)
end

flow.verbs(AnimCamera, AnimFade, AnimCrossFade, AnimFocus, AnimSlowMotion, AnimCutIn)

return screen
