-- Ammo stores, picking weapons, crates, the input callbacks and the input mask.
local partner

function addHogs()
  partner = AddHog("Partner", 0, 100, "NoHat")
  SetGearPosition(partner, 3200, 1400)
end

local function wait(ms)
  for _ = 1, ms do
    coroutine.yield()
  end
end

local function command(text, ms)
  ParseCommand(text)
  wait(ms or 2)
end

local function pick(ammo)
  SetWeapon(ammo)
  wait(2)
  say("holds", GetCurAmmoType())
end

local turns = 0
local function nextTurn()
  local last = turns
  EndTurn(true)
  repeat
    wait(1)
  until turns > last
end

local function stores()
  for _, ammo in ipairs({ amNothing, amBazooka, amGrenade, amMine, amRope, amCake, amClusterBomb }) do
    say(ammo, GetAmmoCount(hero, ammo), GetAmmoTimer(hero, ammo), GetAmmo(ammo))
  end
  for _, change in ipairs({ { amBazooka }, { amGrenade }, { amCake }, { amCake, 150 }, { amCake, -3 }, { amCake, 0 } }) do
    AddAmmo(hero, unpack(change))
    say("added", GetAmmoCount(hero, change[1]), GetAmmoCount(rival, change[1]))
  end
  AddAmmo(rival, amShotgun, 7)
  say("a team shares", GetAmmoCount(partner, amShotgun), GetAmmoCount(hero, amShotgun), GetAmmoCount(nil, amShotgun))
end

local function picking()
  pick(amMine)
  pick(amGrenade)
  command("timer 5")
  say("fuse", GetAmmoTimer(hero, amGrenade), GetAmmoTimer(rival, amGrenade))
  AddAmmo(hero, amGrenade, 0)
  say("taken away", GetCurAmmoType())
  wait(2)
  for _, slot in ipairs({ 1, 1, 2, 4, 4, 4, 8, 9 }) do
    command("slot " .. slot)
    say("slot", slot, GetCurAmmoType())
  end
  for _ = 1, 4 do
    SetNextWeapon()
    wait(2)
    say("next", GetCurAmmoType())
  end
  pick(amNothing)
end

local function keys()
  for _, mask in ipairs({ 0, 0xFFFFFFFF }) do
    SetInputMask(mask)
    for _, key in ipairs({ "left", "right", "up", "down", "precise", "attack" }) do
      command("+" .. key, 100)
      command("-" .. key)
      say(GetX(hero))
    end
    pick(amBazooka)
  end
  for _, key in ipairs({ "ljump", "hjump" }) do
    command(key, 2000)
  end
end

local function crates()
  local spawns = {
    function(x) return SpawnAmmoCrate(x, 1430, amBazooka) end,
    function(x) return SpawnUtilityCrate(x, 1430, amParachute, 5) end,
    function(x) return SpawnSupplyCrate(x, 1430, amParachute, 100) end,
    function(x) return SpawnHealthCrate(x, 1430, 12) end,
    function(x) return SpawnFakeAmmoCrate(x, 1430, false, false) end,
  }
  SetEffect(hero, hePoisoned, 5)
  for _, spawn in ipairs(spawns) do
    local crate = spawn(GetX(hero) + 60)
    wait(1000)
    ParseCommand("+right")
    repeat
      wait(1)
    until not GetX(crate)
    command("-right")
    say("opened", GetX(hero), GetHealth(hero), GetEffect(hero, hePoisoned))
    say("has", GetAmmoCount(hero, amBazooka), GetAmmoCount(hero, amParachute))
  end
end

local function switching()
  SetLaserSight(true)
  SetVampiric(true)
  say("bonuses", GetLaserSight(), GetVampiric())
  nextTurn()
  say("bonuses", GetLaserSight(), GetVampiric())
  EnableSwitchHog()
  wait(2)
  for _ = 1, 3 do
    command("switch")
    say("current", GetHogName(CurrentHedgehog))
  end
end

local run = coroutine.wrap(function()
  stores()
  picking()
  keys()
  crates()
  switching()
  nextTurn()
  say("kept", GetCurAmmoType(), TotalRounds)
  pick(amMine)
  done()
end)

for _, key in ipairs({ "Left", "Right", "Up", "Down", "Attack", "Precise" }) do
  _G["on" .. key] = function() say(key, GetGearMessage(CurrentHedgehog)) end
  _G["on" .. key .. "Up"] = function() say(key, "up", GetGearMessage(CurrentHedgehog)) end
end
for _, name in ipairs({ "LJump", "HJump", "Switch", "SetWeapon", "Slot", "Timer", "HogAttack", "HogSwitch" }) do
  _G["on" .. name] = function(value) say(name, value) end
end

function onGearDelete(gear)
  if GetGearType(gear) == gtCase then say("crate", GetGearMessage(gear)) end
end

function onAmmoStoreInit()
  SetAmmo(amBazooka, 3, 2, 0, 4)
  SetAmmo(amGrenade, 9, 0, 0, 0)
  SetAmmo(amMine, 2, 0, 1)
  SetAmmo(amRope, 8, 9, 1, 1)
  for _, ammo in ipairs({ amShotgun, amFirePunch, amBaseballBat, amParachute, amSkip }) do
    SetAmmo(ammo, 1, 0, 0, 1)
  end
end

function onNewTurn() turns = turns + 1 end

function onGameTick()
  if turns > 0 then run() end
end
