-- The steps that turn, walk, jump and teleport.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")

local WALKS = { Left = gmLeft, Right = gmRight, Up = gmUp, Down = gmDown }
local VERTICAL = { Up = true, Down = true }
local JUMPS = { long = gmLJump, high = gmHJump, back = gmHJump }
local STUCK_MS = 3000
local OVERSHOOT_PX = 40
local APPEAR_MS = 50

--- Whether a gear is at rest or gone.
---@param gear Gear
---@return boolean
function StoppedGear(gear)
  local dx, dy = GetGearVelocity(gear)
  return dx == nil or (math.abs(dx) <= 2 and math.abs(dy) <= 2)
end

local function checkDirection(direction)
  if not WALKS[direction] then
    engine.warn("argument", 'a direction is "Left" or "Right", not ' .. tostring(direction))
  end
end

--- Turns a hog.
---@param hog Gear
---@param direction "Left"|"Right"|"Up"|"Down" Only the actors of the Phaser plugin can face up and down.
function AnimTurn(hog, direction)
  checkDirection(direction)
  if VERTICAL[direction] and engine.faceUp then return engine.faceUp(hog, direction == "Up") end
  HogTurnLeft(hog, direction ~= "Right")
end

--- Why a walk will never arrive, if it will not.
local function whyLost(walk, atX, atY, x, y)
  if walk.vertical then
    atX, x, y = atY, y, nil
  end
  if atX * walk.sign > walk.farthest then
    walk.farthest, walk.farthestAt = atX * walk.sign, walk.ms
  end
  if walk.ms - walk.farthestAt >= STUCK_MS then return "it is stuck" end
  -- Past x, a walk may still be meant to end by reaching y.
  local mayReachY = y and y > 0 and math.abs(atY - y) < math.abs(walk.startY - y)
  if x and not mayReachY and (atX - x) * walk.sign > OVERSHOOT_PX then return "it has gone past" end
end

--- Walks a hog until it reaches `x` or `y`.
---@param hog Gear
---@param direction "Left"|"Right"|"Up"|"Down" Only the actors of the Phaser plugin can walk up and down.
---@param x integer
---@param y? integer
---@param timeLimit? number After this many ms the hog is put at (x, y).
function AnimMove(hog, direction, x, y, timeLimit)
  local atX, atY = GetGearPosition(hog)
  if not atX then return engine.warn("walk", "AnimMove: the hog is gone or hidden") end
  local walk = Runner.active.memory
  if not walk.ms then
    checkDirection(direction)
    walk.ms, walk.startY, walk.farthest = 0, atY, -math.huge
    walk.sign, walk.vertical = (direction == "Right" or direction == "Down") and 1 or -1, VERTICAL[direction]
    function walk.interrupt() SetGearMessage(hog, 0) end
  end

  if atY == y or (atX == x and not walk.vertical) then return walk.interrupt() end
  if timeLimit and walk.ms >= timeLimit then
    walk.interrupt()
    return SetGearPosition(hog, x, y)
  end
  local lost = not timeLimit and whyLost(walk, atX, atY, x, y)
  if lost then
    local axis, at, goal = "x", atX, x
    if walk.vertical then
      axis, at, goal = "y", atY, y
    end
    engine.warn("walk", ("AnimMove ended at %s = %d, not %s: %s"):format(axis, at, tostring(goal), lost))
    return walk.interrupt()
  end
  SetGearMessage(hog, WALKS[direction] or gmLeft)
  walk.ms = walk.ms + 1
  return false
end

--- Makes a hog jump, and waits until it stands again.
---@param hog Gear
---@param kind "long"|"high"|"back"
function AnimJump(hog, kind)
  if not JUMPS[kind] then
    return engine.warn("argument", 'a jump is "long", "high" or "back", not ' .. tostring(kind))
  end
  local jump = Runner.active.memory
  if not jump.pressesLeft then
    jump.pressesLeft = kind == "back" and 2 or 1
    function jump.interrupt() SetGearMessage(hog, 0) end
  end

  if jump.pressesLeft > 0 then
    jump.pressesLeft = jump.pressesLeft - 1
    SetGearMessage(hog, JUMPS[kind])
    AnimWait(hog, jump.pressesLeft > 0 and 300 or 500)
    return false
  end
  AnimWait(hog, 100)
  return StoppedGear(hog)
end

--- Puts a gear at a place.
---@param gear Gear
---@param x integer
---@param y integer
---@param fall? boolean False leaves it hanging there.
function AnimSetGearPosition(gear, x, y, fall)
  SetGearPosition(gear, x, y)
  if fall ~= false then SetGearVelocity(gear, 0, 10) end
end

local function leaveSmoke(gear)
  local x, y = GetGearPosition(gear)
  if not x then return end
  for _, offset in ipairs({ { -5, -5 }, { 5, 5 }, { -5, 5 }, { 5, -5 } }) do
    AddVisualGear(x + offset[1], y + offset[2], vgtSmoke, 0, false)
  end
end

--- Takes a gear elsewhere, leaving a puff of smoke.
---@param gear Gear
---@param x integer
---@param y integer
function AnimDisappear(gear, x, y)
  leaveSmoke(gear)
  PlaySound(sndExplosion)
  AnimSetGearPosition(gear, x, y)
end

--- Makes a gear appear with a bang.
---@param gear Gear
---@param x? integer Where it is, if left out.
---@param y? integer
function AnimOutOfNowhere(gear, x, y)
  x, y = x or GetX(gear), y or GetY(gear)
  if x and y then
    AnimSetGearPosition(gear, x, y)
    AddVisualGear(x, y, vgtBigExplosion, 0, false)
    PlaySound(sndExplosion)
  end
  AnimWait(gear, APPEAR_MS)
end

--- Takes a gear elsewhere, with smoke where it was and a bang where it lands. The camera follows.
---@param gear Gear
---@param x integer
---@param y integer
function AnimTeleportGear(gear, x, y)
  leaveSmoke(gear)
  AnimOutOfNowhere(gear, x, y)
  FollowGear(gear)
end
