-- Mission 3. A fight with the Baron's clockwork guards, and two ways home: the choice in the mine picks one.
HedgewarsScriptLoad("/Missions/Campaign/A_Dented_Star/common.lua")

local MINE_MOUTH, LAST_LAMP = { x = 600, y = 780 }, { x = 760, y = 780 }
local TICKS_POST, TOCKS_POST = { x = 1070, y = 780 }, { x = 1165, y = 756 }
local LAWN, TERRACE, TOWER = { x = 1290, y = 716 }, { x = 1410, y = 716 }, { x = 1560, y = 716 }
local CANNON, MUZZLE, SKY = { x = 1470, y = 716 }, { x = 1448, y = 662 }, { x = 1330, y = 470 }
local GUARDS = loc("Clockwork Guards")

local wishIsSpent = GetCampaignVar("Wish") == "spent"
local pip, vesper, baron, dibble, gran, tick, tock ---@type Gear, Gear, Gear, Gear, Gear, Gear, Gear

---@param dx integer
---@return Spot
local function onTerrace(dx) return { x = TERRACE.x + dx, y = TERRACE.y } end

-- Before the fight ---------------------------------------------------------------------------------------------------

---@param act Act
local function theSummit(act)
  act.camera(0, { to = TOWER, x = -60, y = -110, zoom = 0.8 })
  act.fade("in", 900, { wait = false })
  act.narrate(loc("Snuff Peak, ten minutes before dawn."))
  act.camera(3000, { to = pip, x = 60, y = -60, zoom = 1 })
  act.think(pip, loc("Nearly there. What is that ticking?"))
end

---@param act Act
local function dibbleRepays(act)
  act.enter("dibble", onTerrace(100), "Left")
  act.camera(900, { to = TERRACE, y = -60 })
  act.turn(baron, "Right")
  act.talk(dibble, loc("Sorry, sir. I've changed sides. I did leave a note."))
  act.sfx(sndExplosion)
  act.camera(1300, { to = tock, y = -60, wait = false })
  act.projectile(MUZZLE, { tick, tock }, 1300, { arc = 130, damage = 20 })
  act.wait(900)
  act.exit("dibble")
end

---@param act Act
local function theBaron(act)
  local home = { to = pip, x = 40, y = -60 }
  act.starOut({ x = GetX(pip) + 50, y = LAST_LAMP.y }, "Right")
  act.enter("baron", LAWN, "Left")
  act.camera(900, { to = baron, x = -30, y = -50 })
  act.shout(baron, loc("WHO is shining on my lawn?"))
  act.talk(baron, loc("Eleven years without a wink! And there you hang, twinkling AT me."))
  act.camera(700, home)
  act.talk(vesper, loc("I twinkle at everyone. It is called a career."))
  act.talk(pip, loc("Have you tried curtains, sir?"))
  act.camera(700, { to = tock, x = 20, y = -60 })
  act.shout(baron, loc("I have NINE PAIRS! Guards! Put that light out!"))
  act.music("battle")
  act.shout(tick, getGearValue(tick, "motto"))
  act.shout(tock, getGearValue(tock, "motto"))
  if wishIsSpent then dibbleRepays(act) end
  act.camera(700, home)
  act.exit("baron")
  act.starIn()
end

-- After the fight ----------------------------------------------------------------------------------------------------

---@param act Act
local function silence(act)
  act.music(nil, { fade = 1200 })
  act.ambience(nil)
  act.fade("out", 900)
  act.place(pip, onTerrace(-70))
  act.turn(pip, "Right")
  act.enter("baron", { x = TOWER.x, y = TOWER.y }, "Left")
  act.camera(0, { to = TERRACE, x = 30, y = -65 })
  act.fade("in", 900, { wait = false })
  act.starOut(onTerrace(-10), "Right")
  act.walk(baron, TOWER.x - 35)
  act.shout(baron, loc("My guards! You vandals! You... What is that noise?"))
  act.talk(pip, loc("I can't hear anything, sir."))
  act.talk(baron, loc("Exactly. Where has the ticking gone?"))
  act.emote(pip, "idea")
  act.talk(pip, loc("You kept two giant clocks under your bedroom window?"))
  act.talk(baron, loc("Oh. Oh, I see. Madam, I have been a perfect f..."))
  act.tween(baron, 700, { rotation = 90, ease = "bounceOut" })
  act.emote(baron, "sleep", 90000, { wait = false })
  act.wait(1200)
  act.talk(vesper, loc("I was shot down over a CLOCK."))
end

---@param act Act
local function farewell(act)
  act.music("finale", { fade = 3000 })
  act.turn(vesper, "Left")
  act.camera(2500, { to = TERRACE, x = -30, y = -45, zoom = 1.35, wait = false })
  act.tween("halo", 2500, { alpha = 0, wait = false })
  act.tween(vesper, 2500, { grayscale = 1, wait = false })
  act.talk(vesper, loc("Oh. Is that the dawn? Pip, darling, I think that I am going out."))
  act.talk(pip, loc("No, you're not. Hold still. I've been trained."))
  act.walk(pip, TERRACE.x - 36)
  act.jump(pip, "high")
  Tale.sparkle(vesper)
  act.set(vesper, { grayscale = 0 })
  act.tween("halo", 900, { alpha = 1, scale = 2, ease = "backOut" })
  act.talk(pip, loc("I always wondered who lights you."))
  act.talk(vesper, loc("Now you know. Leave the dent, darling. It catches the light."))
  act.camera(900, { to = TERRACE, x = 20, y = -65, zoom = 1 })
end

---@param act Act
local function byCannon(act)
  act.talk(pip, loc("But I spent your wish. How will you get home?"))
  act.enter("dibble", onTerrace(25), "Left")
  act.talk(dibble, loc("If I may. I hit that spot once, and I can hit it again."))
  act.turn(vesper, "Right")
  act.talk(vesper, loc("Out of a CANNON? At last, somebody who understands an exit."))
  act.starIn()
  act.sprite("star", { image = "Art/star.svg", at = TERRACE, y = -15, scale = 0.6 })
  act.tween("star", 800, { to = MUZZLE, arc = 50 })
  act.shout(dibble, loc("Sorry in three! Two! One!"))
  act.sfx(sndExplosion)
  act.shake("camera", 600, { wait = false })
end

---@param act Act
local function byWish(act)
  act.talk(pip, loc("I kept it safe all the way. Vesper, I wish you home."))
  act.starIn()
  act.sprite("star", { image = "Art/star.svg", at = TERRACE, y = -15, scale = 0.6 })
  act.jingle("discovery")
  act.flash("screen", 600, { color = 0xFFE9A8 })
end

---@param act Act
local function starrise(act)
  act.set("star", { trail = 300, trailGap = 30 })
  act.camera(2600, { to = SKY, y = 30, wait = false })
  act.tween("star", 2600, { to = SKY, scale = 1.3, rotation = -720, ease = "cubicOut" })
  Tale.sparkle("star")
  act.narrate(loc("She has twinkled ever since. It is the dent that does it."))
  if not wishIsSpent then act.narrate(loc("Sergeant Dibble washed ashore on Thursday, and apologised to the beach.")) end

  act.enter("gran", onTerrace(-140), "Right")
  act.camera(2000, { to = TERRACE, x = -20, y = -120, zoom = 0.8, wait = false })
  act.walk(gran, TERRACE.x - 95)
  act.turn(pip, "Left")
  act.talk(gran, loc("There are stairs round the back, you know. Well? How many did you light?"))
  act.talk(pip, loc("Nine lamps. And a star."))
  act.talk(gran, loc("I said one."))
  act.think(gran, loc("Best I ever trained."))
  act.camera(4000, { to = SKY, y = 60, wait = false })
  act.narrate(loc("The End"))
  act.fade("out", 2500)
end

---@param act Act
local function finale(act)
  silence(act)
  farewell(act)
  act.play(wishIsSpent and byCannon or byWish)
  starrise(act)
end

-- Play ---------------------------------------------------------------------------------------------------------------

local function startFight()
  AddAmmo(pip, amBazooka, AMMO_INFINITE)
  AddAmmo(pip, amGrenade, AMMO_INFINITE)
  Tale.equip(amShotgun)
  runOnHogsInTeam(function(guard) AddAmmo(guard, amBazooka, AMMO_INFINITE) end, GUARDS)
  Tale.hint(loc("Stop the guards"), loc("You take turns. The shotgun fires twice.|Aim: Up and Down|Fire: Space|Weapons: E"))
end

local function win()
  SaveCampaignVar("Won", "true")
  Tale.win(3, loc("The star is home, and the Baron is expected to wake in spring."))
end

local function guardsLeft()
  local count = 0
  runOnHogsInTeam(function() count = count + 1 end, GUARDS)
  return count
end

---@param guard {name: string, at: Spot, motto: string, complaint: string}
---@return Gear
local function addGuard(guard)
  local hog = Tale.addHog({ name = guard.name, hat = "Antenna", at = guard.at, facing = "Left", health = 60, botLevel = 5 })
  setGearValue(hog, "motto", guard.motto)
  setGearValue(hog, "complaint", guard.complaint)
  return hog
end

function onGameInit()
  Tale.setUp({ map = "Snuff_Peak", theme = "Dusk", start = MINE_MOUTH })
  Tale.addTeam(GUARDS, 0x9AA5B1)
  tick = addGuard({ name = loc("Tick"), at = TICKS_POST, motto = loc("TICK."), complaint = loc("T-T-TICK?") })
  tock = addGuard({ name = loc("Tock"), at = TOCKS_POST, motto = loc("TOCK."), complaint = loc("CUCKOO!") })
  Tale.addTeam(loc("The Household"), 0x5B8DD9)
  Cast.baron = Tale.addHog({ name = loc("Baron Snuff"), hat = "Nightcap", at = TOWER, facing = "Left" })
  Cast.dibble = Tale.addHog({ name = loc("Dibble"), hat = "Helmet", at = CANNON, facing = "Left" })
  Tale.addTeam(loc("Home"), 0x9C7BD6)
  Cast.gran = Tale.addHog({ name = loc("Gran"), hat = "Spectacles", at = LAWN, facing = "Right" })
  pip, vesper, baron, dibble, gran = Cast.pip, Cast.vesper, Cast.baron, Cast.dibble, Cast.gran
end

function onGameStart()
  AnimMusic("journey")
  AnimAmbience("wind")
  for _, hog in ipairs({ baron, dibble, gran }) do
    HideHog(hog)
  end
  Tale.carryStar()
  Tale.addProp("tower", TOWER)
  Tale.addProp("cannon", CANNON)
  Tale.addWaysideLamp(LAST_LAMP)

  Tale.play(theSummit)
  Tale.whenPast(LAST_LAMP.x - 16, Tale.play, theBaron, startFight)
end

function onGearDamage(gear)
  local complaint = getGearValue(gear, "complaint")
  if complaint and not AnimInProgress() then HogSay(gear, complaint, SAY_SHOUT) end
end

-- A new turn comes only once all damage is dealt, so Pip cannot win and then fall.
function onNewTurn()
  if guardsLeft() == 0 and not AnimInProgress() then Tale.play(finale, win) end
end
