-- Mission 2. In the old mine, Pip must choose who gets the wish. Each lamp is a checkpoint that outlasts a reload.
HedgewarsScriptLoad("/Missions/Campaign/A_Dented_Star/common.lua")

local ENTRANCE, GALLERY = { x = 150, y = 478 }, { x = 250, y = 476 }
local NEAR_SHORE, FAR_SHORE = { x = 850, y = 860 }, { x = 1570, y = 860 }
local BRIDGE, DIBBLES_ROCK, LADDER = { x = 1160, y = 860 }, { x = 1272, y = 996 }, { x = 1950, y = 860 }

--- Where a try starts, by the mission variable "Checkpoint".
local CHECKPOINTS = { nearShore = NEAR_SHORE, farShore = FAR_SHORE }
local start = CHECKPOINTS[GetMissionVar("Checkpoint")] or ENTRANCE

local pip, vesper, dibble ---@type Gear, Gear, Gear

-- Scenes -------------------------------------------------------------------------------------------------------------

---@param act Act
local function inTheDark(act)
  act.camera(0, { to = GALLERY, x = 50, y = -60 })
  act.fade("in", 900, { wipe = "circle", wait = false })
  act.parallel({
    function() act.narrate(loc("The old mine, some time after midnight.")) end,
    function() act.walk(pip, GALLERY.x - 14) end,
  })
  Tale.light(GALLERY)
  act.starOut({ x = GALLERY.x + 60, y = GALLERY.y }, "Left")
  act.talk(vesper, loc("What a dismal house. How does anyone know when to clap?"))
  act.talk(pip, loc("You're the brightest thing that's ever been down here."))
  act.emote(vesper, "love")
  act.camera(1600, { x = 640, y = 700, zoom = 0.7 })
  act.narrate(loc("The short cut is mostly downwards."))
  act.camera(1200, { to = GALLERY, x = 50, y = -60, zoom = 1 })
  act.talk(pip, loc("Gran packed a parachute. It's the good tablecloth."))
  act.starIn()
end

---@param act Act
local function spendTheWish(act)
  SaveCampaignVar("Wish", "spent")
  act.shout(pip, loc("I wish the sergeant were up here!"))
  act.jingle("discovery")
  Tale.sparkle(dibble)
  act.flash("screen", 500, { color = 0xFFE9A8, wait = false })
  act.place(dibble, { x = BRIDGE.x + 125, y = BRIDGE.y })
  act.camera(900, { to = BRIDGE, x = 60, y = -50, zoom = 1 })
  act.talk(dibble, loc("Oh. Nobody's ever wished I was anywhere."))
  act.talk(vesper, loc("Well. It was only eternity. Do wipe your feet."))
  act.talk(dibble, loc("I'll make it up to you, ma'am. I'll put that in writing."))
  act.disappear(dibble, LADDER.x, LADDER.y - 20)
end

---@param act Act
local function keepTheWish(act)
  SaveCampaignVar("Wish", "kept")
  act.talk(pip, loc("I'm sorry, I promised her. Here: Gran's seed cake. It floats."))
  act.projectile(pip, dibble, 800, { arc = 50, sprite = { image = "Art/cake.svg" } })
  act.sprite("raft", { image = "Art/cake.svg", parent = dibble, y = 12 })
  act.talk(dibble, loc("So it does. What a terrible cake. Thank you."))
  act.tween({ dibble, "raft" }, 2200, { offsetX = 120, offsetY = 20, alpha = 0, ease = "sineIn" })
  act.dispose("raft")
  act.talk(vesper, loc("Thank you, Pip. I do hope that he misses the waterfall."))
end

---@param act Act
local function theSergeant(act)
  act.place(pip, BRIDGE)
  act.turn(pip, "Right")
  act.enter("dibble", DIBBLES_ROCK, "Left")
  act.camera(1200, { x = 1230, y = 885, zoom = 0.85 })
  act.talk(dibble, loc("Excuse me? Sorry. Down here. No hurry."))
  act.starOut({ x = BRIDGE.x + 55, y = BRIDGE.y }, "Right")
  act.talk(dibble, loc("Sergeant Dibble, the Baron's gunner. The recoil blew me down a shaft."))
  act.shake("camera", 500, { wait = false })
  act.shout(vesper, loc("GUNNER? You DENTED me!"))
  act.talk(dibble, loc("Orders, ma'am. He's not slept in eleven years. Not since he bought the clockwork guards."))
  act.sfx("rumble")
  act.emote(dibble, "sweat")
  act.talk(dibble, loc("That'll be the tide. I can't swim, but don't let me keep you."))
  act.think(pip, loc("No rope. No boat. One wish."))
  act.turn(vesper, "Left")
  act.talk(vesper, loc("That wish is my way home. But you are the one who has to make it."))
  act.choice(loc("Who gets the wish?"), {
    { loc("Spend it on Dibble"), spendTheWish },
    { loc("Keep it for Vesper"), keepTheWish },
  })
  act.exit("dibble")
  act.starIn()
end

---@param act Act
local function theRockfall(act)
  act.camera(900, { to = pip, x = 70, y = -60, wait = false })
  act.starOut({ x = GetX(pip) + 55, y = FAR_SHORE.y }, "Left")
  act.talk(pip, loc("A rockfall. Never mind, Gran packed dynamite."))
  act.talk(vesper, loc("For moths?"))
  act.talk(pip, loc("Big ones."))
  act.starIn()
end

---@param act Act
local function upTheLadder(act)
  act.walk(pip, LADDER.x)
  act.jingle("victory")
  act.tween(pip, 3000, { offsetY = -150, wait = false })
  act.narrate(loc("Nine hundred rungs. Vesper counts them aloud."))
  act.fade("out", 700)
end

-- Play ---------------------------------------------------------------------------------------------------------------

local function teachParachute()
  Tale.equip(amParachute)
  Tale.hint(loc("Float down the shaft"), loc("Walk off the edge: the parachute opens by itself.|Steer: Left and Right"))
end

local function teachDynamite()
  Tale.equip(amDynamite)
  Tale.hint(loc("Blast the rockfall"), loc("Stand beside it and press Space.|Then get well away: long jumps are quickest."))
end

---@param name string A key of `CHECKPOINTS`.
local function saveCheckpoint(name)
  SaveMissionVar("Checkpoint", name)
  AddCaption(loc("Checkpoint"))
end

local function win()
  SaveMissionVar("Checkpoint", "")
  local spent = GetCampaignVar("Wish") == "spent"
  Tale.win(2, spent and loc("One sergeant saved. No wishes left.") or loc("One wish kept. No cake left."))
end

function onGameInit()
  Tale.setUp({ map = "Old_Mine", theme = "Cavern", start = start, flags = gfInfAttack })
  Tale.addTeam(loc("The Household"), 0x5B8DD9)
  Cast.dibble = Tale.addHog({ name = loc("Dibble"), hat = "Helmet", at = DIBBLES_ROCK, facing = "Left" })
  pip, vesper, dibble = Cast.pip, Cast.vesper, Cast.dibble
end

function onGameStart()
  AnimMusic("cavern")
  AnimAmbience("drips")
  HideHog(dibble)
  Tale.carryStar()
  Tale.addProp("ladder", LADDER)
  Tale.addLamp(GALLERY)
  Tale.addWaysideLamp(NEAR_SHORE)
  Tale.addWaysideLamp(FAR_SHORE)

  if start == ENTRANCE then
    Tale.play(inTheDark, teachParachute)
  else
    Tale.play({ func = AnimFade, args = { "in", 900 } })
  end
  if start ~= FAR_SHORE then
    Tale.whenPast(NEAR_SHORE.x - 20, saveCheckpoint, "nearShore")
    Tale.whenPast(NEAR_SHORE.x, Tale.hint, loc("Cross the lake"), loc("Long jump: Enter|Vesper will catch you if you fall."))
    Tale.whenPast(BRIDGE.x - 4, Tale.play, theSergeant)
  end
  Tale.whenPast(FAR_SHORE.x - 20, saveCheckpoint, "farShore")
  Tale.whenPast(FAR_SHORE.x + 30, Tale.play, theRockfall, teachDynamite)
  Tale.whenPast(LADDER.x - 50, Tale.play, upTheLadder, win)
end
