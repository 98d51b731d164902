-- Blows and projectiles.
local engine = ... ---@type Engine
local check = engine.require("Direct/check")
local flow = engine.require("Direct/flow")
local direct = engine.direct

local action = {}

local TAG = { ms = 900, rise = 24, damage = 0xFFE08A, healing = 0x9BF0A8, miss = 0xC8D0E8 }
local PIERCE_PX = 700

local names = 0

--- A name that no other sprite has.
function action.newName()
  names = names + 1
  return "#" .. names
end

local function listOf(targets)
  local isList = type(targets) == "table" and targets.x == nil
  return isList and targets or { check.type("the target", targets, "number or string or table") }
end

local function tag(target, text, color)
  local name = action.newName()
  local layer = direct.get(target, "layer")
  direct.sprite(name, { text = text, size = 14, color = color, at = target, y = -30, layer = layer, lasts = TAG.ms })
  direct.tween(name, TAG.ms, { y = -TAG.rise, relative = true, ease = "cubicOut" })
  direct.tween(name, TAG.ms, { alpha = 0, ease = "quartIn" })
end

--- Takes health from a gear, on a stage where gears have any, unless a hook on "strike" overrides it.
---@return boolean landed
function action.hurt(target, damage, by)
  if AnimSignal("strike", target, damage, by) then return false end
  if type(target) ~= "number" or damage == 0 then return true end
  if damage > 0 and AnimSignal("onGearDamage", target, damage) then return false end
  local health = GetHealth and SetHealth and GetHealth(target)
  if health then SetHealth(target, math.max(0, health - damage)) end
  return true
end

---@class StrikeOptions
---@field damage? number|fun(target: Target): number Below 0 it heals.
---@field chance? number|fun(target: Target): number Of a hit, from 0 to 1. 1 if left out.
---@field by? Target Passed to hooks on "strike".
---@field hit? Body Plays for each target that is hit. A function gets `act` and the target.
---@field miss? Body
---@field missText? string "Miss" if left out.

local BODY, AMOUNT = "table or function", "number or function"
local STRIKE = { damage = AMOUNT, chance = AMOUNT, by = "number or string", hit = BODY, miss = BODY }
STRIKE.missText = "string"

local function amountFor(target, name, amount)
  if type(amount) == "function" then return check.type(name, amount(target), "number") end
  return amount
end

---@return boolean hit
local function strike(target, options)
  if type(target) == "table" or not direct.find(target) then return false end
  local damage = math.floor(amountFor(target, "damage", options.damage or 0))
  local hit = direct.draw() < amountFor(target, "chance", options.chance or 1)
  if not hit then
    tag(target, options.missText or "Miss", TAG.miss)
  elseif not action.hurt(target, damage, options.by) then
    hit = false
  elseif damage < 0 then
    tag(target, "+" .. -damage, TAG.healing)
  elseif damage > 0 then
    tag(target, "-" .. damage, TAG.damage)
    AnimFlash(target, 240, { wait = false })
    AnimShake(target, 240, { x = 4, wait = false })
  end
  return hit
end

--- Runs `attack` for all the targets side by side, and counts those for which it returns true.
local function attackEach(targets, attack)
  local hits, branches = 0, {}
  for index, target in ipairs(listOf(targets)) do
    branches[index] = function()
      if attack(target) then hits = hits + 1 end
    end
  end
  flow.perform(function()
    flow.together(branches)
    return hits
  end)
end

--- Hits or misses each target, and shows which. `act.strike` returns how many were hit.
---@param targets Targets
---@param options? StrikeOptions
function AnimStrike(targets, options)
  options = check.options(options, STRIKE)
  attackEach(targets, function(target)
    local hit = strike(target, options)
    flow.play(options[hit and "hit" or "miss"], target)
    return hit
  end)
end

---@class ProjectileOptions: StrikeOptions
---@field sprite? SpriteOptions What flies. A ball of light if left out.
---@field arc? number How high it rises, in px.
---@field spin? number In degrees a second.
---@field ease? Ease
---@field pierce? boolean It flies on past its target.
---@field boomerang? boolean It comes back.

local PROJECTILE = { sprite = "table", arc = "number", spin = "number", ease = "any" }
PROJECTILE = check.merged(STRIKE, PROJECTILE, { pierce = "boolean", boomerang = "boolean" })
local BALL = { shape = "ellipse", radius = 7, color = 0xFFC857, core = 0xFFFFFF, trail = 160, trailGap = 16 }

--- Starts what a projectile does after it arrives, and returns how long that takes.
local function flyOn(name, from, ms, dx, dy, options)
  if options.boomerang then
    return direct.tween(name, ms, { to = from, arc = options.arc and options.arc / 4, ease = options.ease })
  end
  local distance = math.sqrt(dx * dx + dy * dy)
  if not options.pierce or distance == 0 then return 0 end
  -- It leaves along the end of its arc, at the speed that it had.
  local share = math.min(2, PIERCE_PX / distance)
  local onward = { x = dx * share, y = (dy + 4 * (options.arc or 0)) * share, alpha = -1, relative = true }
  return direct.tween(name, ms * share, onward)
end

--- Throws one projectile at each target, and strikes it on arrival. `act.projectile` returns how many were hit.
---@param from Place
---@param targets Place
---@param ms number
---@param options? ProjectileOptions
function AnimProjectile(from, targets, ms, options)
  options = check.merged({ by = type(from) ~= "table" and from or nil }, check.options(options, PROJECTILE))
  check.time("the time", ms)
  attackEach(targets, function(target)
    local fromX, fromY = direct.find(from)
    local toX, toY = direct.find(target)
    if not (fromX and toX) then return false end
    local name, start, hit = action.newName(), { x = fromX, y = fromY }, false

    flow.ensure(function() direct.dispose(name) end, function()
      direct.sprite(name, check.merged({ flipX = toX < fromX }, options.sprite or BALL, { at = start }))
      direct.tween(name, ms, { to = target, arc = options.arc, ease = options.ease })
      if options.spin then direct.tween(name, 3 * ms, { rotation = options.spin * 3 * ms / 1000, relative = true }) end
      flow.sleep(ms)
      hit = strike(target, options)
      flow.together({
        function()
          flow.sleep(flyOn(name, start, ms, toX - fromX, toY - fromY, options))
          direct.dispose(name)
        end,
        function() flow.play(options[hit and "hit" or "miss"], target) end,
      })
    end)
    return hit
  end)
end

flow.verbs(AnimStrike, AnimProjectile)

return action
