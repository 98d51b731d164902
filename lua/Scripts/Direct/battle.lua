-- The battle cut-away: two squads face each other on a panel over the world, and trade fire.
local engine = ... ---@type Engine
local action = engine.require("Direct/action")
local check = engine.require("Direct/check")
local flow = engine.require("Direct/flow")
local panel = engine.require("Direct/battle-panel")
local direct = engine.direct

--- A phase gets `act`, its own side and the other. It lasts as long as it runs, and at least its time.
---@alias Phase fun(act: Act, side: Side, other: Side)

---@class Unit
---@field gear? Gear Gives the health, the colour and the look of the models, and takes the damage.
---@field health? number
---@field maxHealth? number 100 if left out.
---@field damage? number What it does to the other side.
---@field color? Color
---@field model? SpriteOptions One model, facing right. It is tinted in the unit's colour unless it has a `tint`.
---@field maxModels? integer How many stand at full health. 5 if left out.
---@field offsets? {x: number, y: number}[] Moves each model from its place in the formation.
---@field moveIn? Phase|false Each phase has a built-in form, and false leaves it out.
---@field stand? Phase|false
---@field fire? Phase|false
---@field fired? Phase|false
---@field impact? Phase|false Shows its shots landing on the other side.
---@field moveInMs? number
---@field fireMs? number
---@field impactMs? number

---@class Side: Unit
---@field models string[] The sprites of the models that still stand.
---@field facing 1|-1 Multiply an x by this to mirror it for the defender.
---@field panel string The sprite to attach things to: they go when the battle does.
---@field each fun(name: string, sprite: SpriteOptions): string[] Attaches a sprite to each model, mirrored as it is.

local PHASE = "function or boolean"
local UNIT = { gear = "number", health = "number", maxHealth = "number", damage = "number", color = "color" }
UNIT = check.merged(UNIT, { model = "table", maxModels = "number", offsets = "table" })
UNIT = check.merged(UNIT, { moveIn = PHASE, stand = PHASE, fire = PHASE, fired = PHASE, impact = PHASE })
UNIT = check.merged(UNIT, { moveInMs = "time", fireMs = "time", impactMs = "time" })

local DEFAULTS =
  { maxHealth = 100, damage = 0, maxModels = 5, offsets = {}, moveInMs = 600, fireMs = 600, impactMs = 700 }
local COLORS = { [1] = 0xE8635A, [-1] = 0x5A8FE8 }
local MOST_MODELS = 1000
local OPEN_MS, HOLD_MS, CLOSE_MS = 200, 500, 250
local SHOT = { shape = "ellipse", width = 90, height = 26, color = 0xFFC857, core = 0xFFFFFF, x = 60, alpha = 0 }

local PHASES = {}

function PHASES.moveIn(_, side)
  for index, model in ipairs(side.models) do
    direct.tween(model, 0, { offsetX = -90 * side.facing, alpha = 0 })
    local march = { offsetX = 0, alpha = 1, arc = 14, ease = "quadOut" }
    march.delay = side.moveInMs * 0.4 * (index - 1) / #side.models
    direct.tween(model, side.moveInMs * 0.6, march)
  end
end

function PHASES.fire(_, side)
  local shots = side.each("shot", SHOT)
  for index, model in ipairs(side.models) do
    local delay, ms = side.fireMs * 0.5 * (index - 1) / #side.models, side.fireMs * 0.4
    direct.tween(model, ms, { offsetX = -14 * side.facing, ease = "thereAndBack", delay = delay })
    direct.tween(shots[index], ms, { from = { alpha = 2 }, alpha = 0, offsetX = 260 * side.facing, delay = delay })
  end
  direct.cue(
    sndShotgunFire,
    false,
    { times = #side.models, every = 1 + side.fireMs * 0.5 / #side.models, volume = 0.6 }
  )
end

function PHASES.impact(_, side, other)
  local sparks = { count = 14, bursts = 1, life = { 250, 550 }, speed = { 120, 360 }, size = { 8, 18 }, gravityY = 400 }
  sparks.colors = { 0xFFFFFF, 0xFFC857, 0xE8635A }
  other.each("sparks", { particles = sparks, blend = "add" })
  AnimFlash(other.models, side.impactMs / 2, { strength = 0.8, wait = false })
  AnimShake(other.panel, side.impactMs / 2, { wait = false })
  direct.cue(sndExplosion, false, { volume = 0.6 })
end

local function teamColor(gear)
  local clan = gear and GetHogClan and GetClanColor and GetHogClan(gear)
  return clan and math.floor(GetClanColor(clan) % 2 ^ 32 / 256)
end

---@return Side
local function enlist(unit, facing)
  unit = check.options(type(unit) == "number" and { gear = unit } or check.type("a side", unit, "table"), UNIT)
  local side = check.merged(DEFAULTS, unit, { facing = facing, models = {} })
  if side.maxHealth <= 0 then engine.fail("maxHealth should be above 0") end
  if side.maxModels > MOST_MODELS then engine.fail("maxModels should be at most " .. MOST_MODELS) end
  side.health = side.health or side.gear and GetHealth and GetHealth(side.gear) or side.maxHealth
  side.color = side.color or teamColor(side.gear) or COLORS[facing]
  function side.each(name, sprite)
    local made = {}
    for index, model in ipairs(side.models) do
      made[index] = panel.attach(side, model .. " " .. name, model, sprite)
    end
    return made
  end
  return side
end

local function playPhase(name, side, other)
  if side[name] == false or #side.models == 0 or #other.models == 0 and name == "impact" then return end
  local phase = type(side[name]) == "function" and side[name] or PHASES[name]
  flow.together({
    function() flow.play(phase, side, other) end,
    function() flow.sleep(side[name .. "Ms"] or 0) end,
  })
end

local function takeDamage(side, damage, by)
  if action.hurt(side.gear, damage, by) then side.health = math.max(0, side.health - damage) end
  panel.showHealth(side)
  while #side.models > panel.modelsFor(side) do
    local fallen = table.remove(side.models)
    direct.tween(fallen, 450, { rotation = -80 * side.facing, offsetX = -40 * side.facing, arc = 30 })
    direct.dispose(fallen, 450)
  end
end

local function attack(side, other)
  if #side.models == 0 then return end
  playPhase("fire", side, other)
  playPhase("fired", side, other)
  flow.together({
    function() playPhase("impact", side, other) end,
    function()
      flow.sleep(side.impact == false and 0 or side.impactMs / 3)
      takeDamage(other, side.damage, side.gear)
    end,
  })
end

--- Cuts away to a fight. The attacker moves in and fires; then the defender, if any of it still stands, fires back.
---@param attacker Gear|Unit
---@param defender Gear|Unit
---@param options? {counter: boolean?, hold: number?} False for no return fire, and the ms to stay at the end.
function AnimBattle(attacker, defender, options)
  options = check.options(options, { counter = "boolean", hold = "time" })
  local left, right, root = enlist(attacker, 1), enlist(defender, -1), action.newName()

  local function fight()
    panel.open(root, { left, right }, OPEN_MS)
    playPhase("moveIn", left, right)
    playPhase("stand", left, right)
    playPhase("stand", right, left)
    attack(left, right)
    if options.counter ~= false then attack(right, left) end
    flow.sleep(options.hold or HOLD_MS)
    panel.close(root, { left, right }, CLOSE_MS)
    flow.sleep(CLOSE_MS)
  end
  flow.perform(function()
    flow.ensure(function() direct.dispose(root) end, fight)
  end)
end

flow.verbs(AnimBattle)
