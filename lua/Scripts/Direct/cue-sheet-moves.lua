-- The commands of a cue sheet that speak, move and hide.
local engine = ... ---@type Engine
local action = engine.require("Direct/action")
local flow = engine.require("Direct/flow")
local direct = engine.direct

local SQUARE_PX = 32
--- A glide covers a square in one of Crossfire's ticks.
local SQUARE_MS = 120
local SHOT = { ms = 600, squares = 8 }
--- Navy, made light enough to read at night.
local NOTICE_COLOR = 0x9DB8FFFF

---@type table<string, fun(performance: Performance, move: Move)>
local actions = {}
local moves = { actions = actions }

--- On a stage that has no hogs, every actor walks.
function moves.canWalk(gear) return not GetGearType or GetGearType(gear) == gtHedgehog end

--- Whether it has to keep to the ground, as hogs do on a stage with land.
local function isEarthbound(performance)
  return not (performance.wizard or performance.body) and TestRectForObstacle and moves.canWalk(performance.victim)
end

local function face(gear, across, down)
  if across ~= 0 then return HogTurnLeft(gear, across < 0) end
  if down and down ~= 0 and engine.faceUp then engine.faceUp(gear, down < 0) end
end

local function letFall(gear)
  if TestRectForObstacle and GetX(gear) then AnimSetGearPosition(gear, GetGearPosition(gear)) end
end

local function setInvisible(gear, invisible) (invisible and AnimGiveState or AnimRemoveState)(gear, gstInvisible) end

local function glide(gear, x, y)
  local squares = math.max(math.abs(x - GetX(gear)), math.abs(y - GetY(gear))) / SQUARE_PX
  flow.call(AnimTween, gear, math.ceil(squares * SQUARE_MS), { x = x, y = y })
end

local function travel(performance, x, y)
  local victim, floats = performance.victim, performance.wizard or performance.body
  local way = x - GetX(victim)
  face(victim, way)
  if floats or not moves.canWalk(victim) then return glide(victim, x, y) end
  if way ~= 0 then flow.call(AnimMove, victim, way < 0 and "Left" or "Right", x) end
  if not isEarthbound(performance) and GetX(victim) then glide(victim, GetX(victim), y) end
end

--- Waits. A wizard or a ghost hangs where it is.
function moves.linger(performance, ms)
  if ms <= 0 then return end
  if performance.wizard or performance.body then direct.tween(performance.victim, ms, { to = performance.victim }) end
  flow.sleep(ms)
end

--- Hides the victim until the sheet ends.
function moves.veil(performance)
  if band(GetState(performance.victim) or 0, gstInvisible) ~= 0 then return end
  performance.veiled = true
  setInvisible(performance.victim, true)
end

local function returnToBody(performance)
  local victim, body = performance.victim, performance.body
  if not body then return end
  performance.body = nil
  direct.dispose(body.name)
  direct.tween(victim, 0, { x = body.x, y = body.y })
  face(victim, body.way)
  setInvisible(victim, body.invisible)
  if not performance.wizard then letFall(victim) end
end

--- Ends what lasts only as long as the sheet.
function moves.release(performance)
  local victim = performance.victim
  returnToBody(performance)
  if performance.veiled then setInvisible(victim, false) end
  if not performance.wizard then return end
  direct.tween(victim, 0, { to = victim })
  letFall(victim)
end

local function translated(text) return loc and loc(text) or text end

function actions.say(performance, move) HogSay(performance.victim, translated(move.text), SAY_SAY) end
function actions.notice(_, move) AddCaption(translated(move.text), NOTICE_COLOR) end
function actions.turn(performance, move) face(performance.victim, move.x, move.y) end
function actions.moveto(performance, move) travel(performance, move.x, move.y) end

function actions.step(performance, move)
  local victim = performance.victim
  if move.y < 0 and isEarthbound(performance) then
    face(victim, move.x)
    return flow.call(AnimJump, victim, move.x == 0 and "high" or "long")
  end
  travel(performance, GetX(victim) + move.x * SQUARE_PX, GetY(victim) + move.y * SQUARE_PX)
end

function actions.teleport(performance, move) AnimSetGearPosition(performance.victim, move.x, move.y) end

function actions.fire(performance, move)
  local name, reach = action.newName(), SHOT.squares * SQUARE_PX
  local shot = { shape = "ellipse", radius = 5, color = 0xFFC857, core = 0xFFFFFF, trail = 120, trailGap = 12 }
  shot.at, shot.lasts = performance.victim, SHOT.ms
  face(performance.victim, move.x, move.y)
  direct.sprite(name, shot)
  direct.tween(name, SHOT.ms, { x = move.x * reach, y = move.y * reach, relative = true })
  direct.tween(name, SHOT.ms, { alpha = 0, ease = "quartIn" })
  direct.cue("whoosh", false)
end

function actions.invisible(performance, move)
  performance.veiled = nil
  setInvisible(performance.victim, move.on)
end

function actions.wizard(performance, move)
  if performance.wizard and not move.on then letFall(performance.victim) end
  performance.wizard = move.on
end

function actions.ghosted(performance, move)
  if not move.on then return returnToBody(performance) end
  if performance.body then return end
  local victim = performance.victim
  local x, y = GetGearPosition(victim)
  local way = GetGearVelocity(victim) < 0 and -1 or 1
  local invisible = band(GetState(victim), gstInvisible) ~= 0
  performance.body = { name = action.newName(), x = x, y = y, way = way, invisible = invisible }
  direct.sprite(performance.body.name, { actor = victim, at = victim, flipX = way < 0, layer = "between" })
  setInvisible(victim, true)
  FollowGear(victim)
end

return moves
