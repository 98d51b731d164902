-- Each weapon, used through the same commands that the keys send.
local began = 0

local function wait(ms)
  for _ = 1, ms do
    coroutine.yield()
  end
end

local function hold(key, ms)
  ParseCommand("+" .. key)
  wait(ms)
  ParseCommand("-" .. key)
  wait(1)
end

local aimed = 1024
local function aim(angle)
  hold(angle < aimed and "up" or "down", math.abs(angle - aimed))
  aimed = angle
end

local function place(name, gear, tolerance)
  near(name .. " x", GetX(gear), tolerance)
  near(name .. " y", GetY(gear), tolerance)
end

local turns = 0
local function nextTurn()
  local last = turns
  if TurnTimeLeft > 0 then EndTurn(true) end
  repeat
    wait(1)
  until turns > last
end

--- Starts a new turn of the hero's, on ground that no shot has touched, with a weapon in hand.
local function arm(ammo, x, angle, rivalX)
  repeat
    nextTurn()
  until CurrentHedgehog == hero
  SetGearPosition(hero, x, 1438)
  SetGearPosition(rival, rivalX or 3850, 1438)
  SetHealth(rival, 100)
  HogTurnLeft(hero, false)
  aim(angle)
  SetWind(0)
  SetWeapon(ammo)
  wait(1000)
  say("armed", GetCurAmmoType())
  began = GameTime
end

local function settle(name, ms)
  wait(ms)
  place(name .. " rival", rival, 12)
end

local function play()
  arm(amBazooka, 200, 700)
  SetWind(40)
  hold("attack", 600)
  near("retreat", TurnTimeLeft, 3)
  wait(3500)

  arm(amGrenade, 700, 800)
  ParseCommand("timer 2")
  wait(2)
  hold("attack", 400)
  wait(3500)

  arm(amShotgun, 1300, 1024, 1400)
  hold("attack", 1)
  settle("first shot", 5000)
  say("between shots", GetHealth(rival), GetAmmoCount(hero, amShotgun))
  aim(0)
  hold("attack", 1)
  wait(1000)
  near("retreat", TurnTimeLeft, 3)

  arm(amFirePunch, 1700, 1024, 1720)
  hold("attack", 1)
  wait(600)
  place("punch's top", hero, 1)
  settle("punched", 4000)

  arm(amBaseballBat, 2200, 700, 2220)
  hold("attack", 1)
  settle("batted", 5000)

  arm(amDynamite, 2400, 1024)
  hold("attack", 1)
  near("retreat", TurnTimeLeft, 3)
  SetGearPosition(hero, 2700, 1438)
  wait(5500)

  arm(amParachute, 2800, 1024)
  SetGearPosition(hero, 2800, 1100)
  ParseCommand("hjump")
  wait(1500)
  SetWind(60)
  hold("left", 500)
  hold("down", 500)
  place("gliding", hero, 1)
  wait(4000)
  say("landed", GetHealth(hero), GetState(hero), GetAmmoCount(hero, amParachute))

  arm(amMine, 3300, 1024)
  hold("attack", 1)
  near("retreat", TurnTimeLeft, 3)
  SetGearPosition(hero, 3500, 1438)

  arm(amSkip, 3600, 1024)
  hold("attack", 1)
  say("skipped", TurnTimeLeft)
  done()
end

local REPORTED = { gtShell, gtGrenade, gtShotgunShot, gtFirePunch, gtShover, gtDynamite, gtMine, gtParachute }
local function isReported(gear)
  for _, kind in ipairs(REPORTED) do
    if GetGearType(gear) == kind then return true end
  end
end

function onGearAdd(gear)
  if not isReported(gear) then return end
  local dx, dy = GetGearVelocity(gear)
  say("add", GetGearType(gear), GetGearRadius(gear), GetX(gear), GetY(gear))
  near("after", GameTime - began, 1)
  near("dx", dx, 20)
  near("dy", dy, 20)
end

function onGearDelete(gear)
  if not isReported(gear) then return end
  near("gone after", GameTime - began, 25)
  if GetY(gear) > 0 then place("gone at", gear, 4) end
end

function onGearDamage(gear, damage)
  if GetGearType(gear) == gtHedgehog then say("damage", GetHogName(gear), damage) end
end

function onHogAttack(ammo) say("attack", ammo) end
function onUsedAmmo(ammo) say("used", ammo, GetAmmoCount(hero, ammo)) end
function onSkipTurn() say("skip") end

function onAmmoStoreInit()
  local kit = { amBazooka, amGrenade, amShotgun, amFirePunch, amBaseballBat, amDynamite, amMine, amParachute, amSkip }
  for _, ammo in ipairs(kit) do
    SetAmmo(ammo, 3, 0, 0, 1)
  end
end

function onNewTurn()
  turns = turns + 1
  SetReadyTimeLeft(0)
end

local run = coroutine.wrap(play)
function onGameTick()
  if turns > 0 then run() end
end
