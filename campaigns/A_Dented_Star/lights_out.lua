-- Mission 3. A fight with the Baron's clockwork guards. If Pip spent the wish on Dibble, he lends a hand.
HedgewarsScriptLoad("/Scripts/tale.lua")
HedgewarsScriptLoad("/Scripts/peak.lua")
HedgewarsScriptLoad("/Scripts/finale.lua")

local pip, vesper, baron, dibble, tick, tock ---@type Gear, Gear, Gear, Gear, Gear, Gear

-- Scenes --------------------------------------------------------------------------------------------------------------

---@param act Act
local function theSummit(act)
  act.camera(0, { to = Peak.TOWER, x = -50, y = -110, zoom = 0.8 })
  act.fade("in", 900, { wait = false })
  act.caption(loc("Snuff Peak, ten minutes before dawn."))
  act.camera(3200, { to = pip, x = 50, y = -50, zoom = 1 })
  act.say(pip, loc("Nearly there. What is that ticking?"), SAY_THINK)
end

---@param act Act
local function dibbleRepays(act)
  act.enter(dibble, Peak.GUNNERS_POST, "Left")
  act.camera(900, { to = Peak.TERRACE, x = -20, y = -55 })
  act.turn(baron, "Right")
  act.say(dibble, loc("Sorry, sir. I've changed sides. I did leave a note."))
  act.sfx(sndExplosion)
  act.shake("Art/cannon.svg", 400, { wait = false })
  act.camera(1300, { to = { tick, tock }, y = -55, wait = false })
  act.projectile(Peak.MUZZLE, { tick, tock }, 1400, { arc = 110, damage = 25, sprite = { image = "Art/ball.svg" } })
  act.wait(1000)
  act.exit(dibble)
end

---@param act Act
local function theBaron(act)
  local onPip = { to = Peak.LAST_LAMP, x = 25, y = -55 }
  act.walk(pip, Peak.LAST_LAMP.x + 16)
  act.turn(pip, "Right")
  Star.stepOut(act, { x = Peak.LAST_LAMP.x + 70, y = Peak.LAST_LAMP.y }, "Right")
  act.enter(baron, Peak.LAWN, "Left")
  act.camera(900, { to = baron, x = -20, y = -45, zoom = 1.2 })
  act.say(baron, loc("WHO is shining on my lawn?"), SAY_SHOUT)
  act.cutIn(baron, 1800, { text = GetHogName(baron), side = "right" })
  act.say(baron, loc("Eleven years without a wink! And there you hang, twinkling AT me."))
  act.camera(700, onPip)
  act.say(vesper, loc("I twinkle at everyone. It is called a career."))
  act.say(pip, loc("Have you tried curtains, sir?"))
  act.camera(700, { to = baron, x = -20, y = -45 })
  act.say(baron, loc("I have NINE PAIRS! Guards! Put that light out!"), SAY_SHOUT)
  act.music("battle")
  act.camera(700, { to = { tick, tock }, y = -45 })
  act.say(tick, loc("TICK."), SAY_SHOUT)
  act.say(tock, loc("TOCK."), SAY_SHOUT)
  if Peak.wishIsSpent then dibbleRepays(act) end
  act.camera(700, onPip)
  act.exit(baron)
  Star.stepIn(act)
end

-- Play ----------------------------------------------------------------------------------------------------------------

local function armGuard(guard) AddAmmo(guard, amBazooka, AMMO_INFINITE) end

local function startFight()
  SetTeamPassive(Cast.GUARDS, false)
  runOnHogsInTeam(armGuard, Cast.GUARDS)
  HealHog(pip, 100, false)
  Star.whisper(loc("Have some of my shine, darling. You will need it."))
  AddAmmo(pip, amBazooka, AMMO_INFINITE)
  AddAmmo(pip, amGrenade, AMMO_INFINITE)
  Tale.equip(amShotgun)
  Guide.from(
    0,
    loc("Stop the guards"),
    loc("Aim with {up} and {down}.|Press {attack} to shoot, twice a turn.|Press {weapons} to change weapon.")
  )
end

local function guardsLeft()
  local count = 0
  runOnHogsInTeam(function() count = count + 1 end, Cast.GUARDS)
  return count
end

local function win()
  SaveCampaignVar("Won", "true")
  Tale.win(3, Peak.finale, loc("The star is home, and the Baron is expected to wake in spring."))
end

function onGameInit()
  pip, vesper = Tale.setUp({ map = "Snuff_Peak", theme = "Frost", start = Peak.MINE_MOUTH })
  Cast.add("gran")
  tick, tock = Cast.add("tick", Peak.TICKS_POST), Cast.add("tock", Peak.TOCKS_POST)
  baron, dibble = Cast.add("baron"), Cast.add("dibble")
end

function onGameStart()
  AnimMusic("journey")
  AnimAmbience("clocks")
  Star.carry()
  Peak.build()

  trackTeams()
  SetTeamPassive(Cast.GUARDS, true)
  runOnHogsInTeam(function(guard) AnimTurn(guard, "Left") end, Cast.GUARDS)
  setGearValue(tick, "complaint", loc("T-T-TICK?"))
  setGearValue(tock, "complaint", loc("CUCKOO!"))

  Guide.from(0, loc("Reach the top"), loc("One more lamp, to the right."))
  Tale.play(theSummit)
  Tale.whenPast(Peak.LAST_LAMP.x - 18, Tale.play, theBaron, startFight)
end

function onGearAdd(gear)
  if GetGearType(gear) == gtHedgehog then trackGear(gear) end
end

function onGearDelete(gear) trackDeletion(gear) end

function onGearDamage(gear)
  local complaint = getGearValue(gear, "complaint")
  if not complaint or AnimInProgress() then return end
  HogSay(gear, complaint, SAY_SHOUT)
  Guide.clear() -- The player has got the idea.
end

-- A new turn comes only once all damage is dealt, so Pip cannot win and then fall.
function onNewTurn()
  if guardsLeft() == 0 and not AnimInProgress() then win() end
end
