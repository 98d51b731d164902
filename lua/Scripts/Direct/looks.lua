-- The verbs that make sprites, and change how anything looks.
local engine = ... ---@type Engine
local check = engine.require("Direct/check")
local flow = engine.require("Direct/flow")
local direct = engine.direct

--- A gear, a sprite's name, "camera", "screen" or "scenery".
---@alias Target Gear|string
---@alias Targets Target|Target[]
--- A point, a target, or the middle of several.
---@alias Place {x: number, y: number}|Targets
--- 0xRRGGBB or "#rrggbb".
---@alias Color integer|string
--- A name such as "quadOut", a function from 0..1, or its values at even steps.
---@alias Ease string|number[]|fun(t: number): number

local EMOTE_MS = 1400

--- Beside these, any property, with the value that it goes to.
---@class TweenOptions
---@field to? Place|"home" Where it goes. `x` and `y` are then measured from there.
---@field arc? number How high it hops on the way, in px.
---@field from? table Properties to start from.
---@field relative? boolean The values are added to those that it has.
---@field ease? Ease "linear" if left out.
---@field yoyo? boolean Goes there and back, in twice the time.
---@field times? integer|"forever"
---@field turn? "clockwise"|"counterclockwise"|"closest"
---@field unslowed? boolean Ignores slow motion and time stops.
---@field clock? fun(): number Gives the time in place of the story. The tween's length is in its units.
---@field wholePixels? boolean Rounds places and offsets.
---@field delay? number In ms.
---@field wait? boolean False goes on to the next step at once.
---@field [string] any

--- Changes properties over time.
---@param targets Targets
---@param ms number
---@param options TweenOptions
function AnimTween(targets, ms, options)
  local length, clock = direct.tween(targets, ms, options)
  flow.wait(length, options, clock)
end

--- Changes properties at once.
---@param targets Targets
---@param properties TweenOptions
function AnimSet(targets, properties) direct.tween(targets, 0, properties) end

--- The value that a property has now, or nil if the gear is gone.
---@param target Target
---@param property string
---@return any
function AnimGet(target, property) return direct.get(target, property) end

--- Beside these, any property. With none of the first five, the sprite is a group for others to be attached to.
---@class SpriteOptions
---@field image? string A path from the script's folder. Give `sheet` instead for a picture with frames.
---@field shape? "rectangle"|"ellipse"|"line"
---@field text? string
---@field particles? table
---@field actor? Gear Makes a double of that gear.
---@field fit? "cover"|"tile" Fills the screen with the image.
---@field width? number
---@field height? number
---@field radius? number
---@field thickness? number Of a line, or of a shape that is only an outline.
---@field to? Place Where a line ends.
---@field jag? number Makes a line lightning, which strays this far.
---@field size? number Of text.
---@field color? Color
---@field core? Color Of a shape's middle.
---@field at? Place Where it starts. `x` and `y` are then measured from there.
---@field delay? number In ms.
---@field lasts? number Disposes of it after this many ms.
---@field [string] any

--- Makes a sprite, in place of any of that name. It outlasts its scene.
---@param name string
---@param options? SpriteOptions
function AnimSprite(name, options) direct.sprite(name, options) end

--- Disposes of a sprite, and of those attached to it.
---@param name string
---@param ms? number Fades them out first. The scene does not wait for it.
function AnimDispose(name, ms) direct.dispose(name, ms) end

---@alias Emote "surprise"|"question"|"love"|"anger"|"sweat"|"idea"|"music"|"sleep"|"silence"|"gloom"

--- Pops up a balloon over a head.
---@param targets Targets
---@param emote Emote
---@param ms? number
---@param options? {wait: boolean?}
function AnimEmote(targets, emote, ms, options)
  direct.emote(targets, emote, ms or EMOTE_MS)
  flow.wait(ms or EMOTE_MS, check.options(options, { wait = "boolean" }))
end

--- Shakes something, less and less. Shake "camera" for an earthquake.
---@param targets Targets
---@param ms number
---@param options? {x: number?, y: number?, every: number?, wait: boolean?} How far in px, and the ms of one swing.
function AnimShake(targets, ms, options)
  options = check.options(options, { x = "number", y = "number", every = "positive", wait = "boolean" })
  local from = { shakeX = options.x or (options.y and 0 or 8), shakeY = options.y or (options.x and 0 or 5) }
  direct.tween(targets, 0, { shakeMs = options.every or 40 })
  flow.wait(direct.tween(targets, ms, { from = from, shake = 0, ease = "quadIn" }), options)
end

--- Flashes something, or the whole "screen", in a colour. With `times`, it blinks.
---@param targets Targets
---@param ms number For all the blinks together.
---@param options? {color: Color?, strength: number?, times: integer?, wait: boolean?}
function AnimFlash(targets, ms, options)
  options = check.options(options, { color = "color", strength = "number", times = "number", wait = "boolean" })
  local times = options.times
  local flash = { from = { flash = options.strength or 1 }, flash = 0, times = times, ease = times and "step" }
  direct.tween(targets, 0, { flashColor = options.color or 0xFFFFFF })
  direct.tween(targets, check.time("the time", ms) / math.max(1, times or 1), flash)
  flow.wait(ms, options)
end

flow.verbs(AnimTween, AnimSet, AnimSprite, AnimDispose, AnimEmote, AnimShake, AnimFlash)
