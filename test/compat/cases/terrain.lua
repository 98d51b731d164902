-- Walks, jumps and throws from many places on an official map, which has slopes, walls and roofs.
local TRIES, TRY_MS = 120, 3500

function onGameInit()
  Map, Theme, GameFlags = "Cave", "Nature", gfDisableWind + gfOneClanMode + gfInvulnerable
  MinesNum, Explosives, CaseFreq, TurnTime = 0, 0, 0, MAX_TURN_TIME
  AddTeam("Red", -1, "Simple", "Island", "Default")
  hero, rival = AddHog("Hero", 0, 100, "NoHat"), AddHog("Rival", 0, 100, "NoHat")
end

local drawn = 1
local function draw(count)
  drawn = drawn * 16807 % 2147483647
  return drawn % count
end

local function wait(ms)
  for _ = 1, ms do
    coroutine.yield()
  end
end

local function dropNearGround(hog, left)
  local x, y
  repeat
    x, y = left + draw(500), TopY + draw(600)
  until not TestRectForObstacle(x - 12, y - 12, x + 12, y + 12, true) and TestRectForObstacle(x, y, x, y + 30, true)
  SetGearPosition(hog, x, y)
  SetGearVelocity(hog, 0, 0)
  SetState(hog, bor(band(GetState(hog), gstHHDriven), gstMoving))
end

local function try()
  dropNearGround(hero, LeftX + 100)
  dropNearGround(rival, RightX - 600)
  SetGearVelocity(rival, draw(600000) - 300000, draw(400000) - 300000)
  local side, move = ({ gmLeft, gmRight })[draw(2) + 1], draw(4) + 1
  wait(1200)
  SetGearMessage(hero, side)
  wait(100)
  SetGearMessage(hero, ({ gmLJump, gmHJump, gmHJump, side })[move])
  wait(300)
  if move == 3 then SetGearMessage(hero, gmHJump) end
  wait(TRY_MS - 1600)
  SetGearMessage(hero, 0)
  say("walked or jumped to", GetGearPosition(hero))
  say("thrown to", GetGearPosition(rival))
end

local play = coroutine.wrap(function()
  wait(4000)
  SetWaterLine(30000)
  for _ = 1, TRIES do
    try()
  end
  done()
  wait(1000)
end)

function onGameTick() play() end
