-- Mission 2. In the old mine, Pip must choose who gets the wish. Each shore, and the choice, is a checkpoint.
HedgewarsScriptLoad("/Scripts/tale.lua")

local ENTRANCE, GALLERY, SHAFT = { x = 200, y = 478 }, { x = 300, y = 477 }, { x = 640, y = 680 }
local NEAR_SHORE, FAR_SHORE = { x = 850, y = 860 }, { x = 1550, y = 860 }
local BRIDGE, DIBBLES_ROCK = { x = 1124, y = 860 }, { x = 1272, y = 996 }
local MID_BRIDGE = { x = BRIDGE.x + 50, y = BRIDGE.y }
local ROCKFALL, LADDER = { x = 1753, y = 860 }, { x = 1950, y = 860 }
local ROCKFALLS_HEART = { x = ROCKFALL.x, y = ROCKFALL.y - 35 }

--- Where a try starts, by the mission variable "Checkpoint".
local CHECKPOINTS = { nearShore = NEAR_SHORE, bridge = MID_BRIDGE, farShore = FAR_SHORE }
local start = CHECKPOINTS[GetMissionVar("Checkpoint")] or ENTRANCE
-- A save may hold the choice without its checkpoint. Only one who has won the mission gets to choose again.
if start == NEAR_SHORE and GetCampaignVar("Wish") ~= "" and GetCampaignVar("Progress") == "1" then
  start = MID_BRIDGE
end

local pip, vesper, dibble ---@type Gear, Gear, Gear

---@param dx integer
---@return Spot
local function onBridge(dx) return { x = BRIDGE.x + dx, y = BRIDGE.y } end

-- Scenes --------------------------------------------------------------------------------------------------------------

---@param act Act
local function inTheDark(act)
  act.camera(0, { to = GALLERY, y = -55 })
  act.fade("in", 900, { wipe = "circle", wait = false })
  act.parallel({
    function() act.caption(loc("The old mine, some time after midnight.")) end,
    function() act.walk(pip, GALLERY.x - 16) end,
  })
  Lamps.light(GALLERY)
  Star.stepOut(act, { x = GALLERY.x + 50, y = GALLERY.y + 3 }, "Left")
  act.say(vesper, loc("What a dismal house. How does anyone know when to clap?"))
  act.say(pip, loc("You're the brightest thing that's ever been down here."))
  act.emote(vesper, "love")
  act.camera(2400, { to = SHAFT, zoom = 0.65, wait = false })
  act.caption(loc("The short cut is mostly downwards."))
  act.camera(1200, { to = GALLERY, y = -55, zoom = 1 })
  act.say(pip, loc("Gran packed a parachute. It's the good tablecloth."))
  Star.stepIn(act)
end

--- A scene can also be a list of steps, as in Hedgewars.
---@return Step[]
local function backAtTheLamp()
  return {
    { func = AnimFade, args = { "in", 900 } },
    { func = AnimSay, args = { pip, loc("Now, where was I?"), SAY_THINK, 2000 } },
  }
end

---@param act Act
local function spendTheWish(act)
  SaveCampaignVar("Wish", "spent")
  act.say(pip, loc("I wish the sergeant were up here!"), SAY_SHOUT)
  act.jingle("discovery")
  act.sparkle(dibble)
  act.flash("screen", 700, { color = 0xFFE9A8, wait = false })
  act.enter(dibble, onBridge(160), "Left")
  act.turn(vesper, "Right")
  act.camera(900, { to = onBridge(105), y = -55, zoom = 1 })
  act.say(dibble, loc("Oh. Nobody's ever wished I was anywhere."))
  act.say(vesper, loc("Well. It was only eternity. Do wipe your feet."))
  act.say(dibble, loc("I'll make it up to you, ma'am. I'll put that in writing."))
  act.tween(dibble, 1400, { offsetX = 260, arc = 60, alpha = 0, ease = "quadIn" })
end

---@param act Act
local function keepTheWish(act)
  SaveCampaignVar("Wish", "kept")
  act.say(pip, loc("I'm sorry, I promised her. Here: Gran's seed cake. It floats."))
  act.sprite("raft", { image = "Art/cake.svg", at = pip })
  act.tween("raft", 900, { to = { x = DIBBLES_ROCK.x + 50, y = WaterLine - 4 }, rotation = 360, arc = 70 })
  act.sfx(sndSplash)
  act.say(dibble, loc("So it does. What a terrible cake. Thank you."))
  act.turn(dibble, "Right")
  act.tween(dibble, 600, { offsetX = 50, offsetY = WaterLine - DIBBLES_ROCK.y - 8, arc = 24 })
  act.tween({ dibble, "raft" }, 2600, { offsetX = 130, alpha = -1, relative = true, ease = "sineIn" })
  act.dispose("raft")
  act.say(vesper, loc("Thank you, Pip. I do hope that he misses the waterfall."))
end

---@param act Act
local function theSergeant(act)
  act.camera(1400, { to = onBridge(115), y = 25, zoom = 0.85, wait = false })
  act.walk(pip, MID_BRIDGE.x)
  act.turn(pip, "Right")
  act.say(dibble, loc("Excuse me? Sorry. Down here. No hurry."))
  Star.stepOut(act, onBridge(105), "Right")
  act.say(dibble, loc("Sergeant Dibble, the Baron's gunner. The recoil blew me down a shaft."))
  act.shake("camera", 500, { wait = false })
  act.say(vesper, loc("GUNNER? You DENTED me!"), SAY_SHOUT)
  act.say(dibble, loc("Orders, ma'am. He's not slept since he bought the clockwork guards."))
  act.sfx("rumble")
  act.emote(dibble, "sweat")
  act.say(dibble, loc("That'll be the tide. I can't swim, but don't let me keep you."))
  act.focus({ pip, vesper }, 600, { wait = false })
  act.say(pip, loc("No rope. No boat. One wish."), SAY_THINK)
  act.turn(vesper, "Left")
  act.say(vesper, loc("That wish is my way home. But you are the one who has to make it."))
  act.focus(nil, 400)
  act.choice(loc("Who gets the wish?"), {
    { loc("Spend it on Dibble"), spendTheWish },
    { loc("Keep it for Vesper"), keepTheWish },
  })
  SaveMissionVar("Checkpoint", "bridge")
  act.exit(dibble)
  Star.stepIn(act)
end

---@param act Act
local function theRockfall(act)
  act.camera(900, { to = FAR_SHORE, x = 130, y = -55, wait = false })
  act.walk(pip, FAR_SHORE.x + 60)
  act.turn(pip, "Right")
  Star.stepOut(act, { x = FAR_SHORE.x + 120, y = FAR_SHORE.y }, "Left")
  act.say(pip, loc("A rockfall. Never mind, Gran packed dynamite."))
  act.say(vesper, loc("For moths?"))
  act.say(pip, loc("Big ones."))
  Star.stepIn(act)
end

---@param act Act
local function upTheLadder(act)
  act.walk(pip, LADDER.x)
  act.jingle("victory")
  act.tween(pip, 4500, { offsetY = -170, wait = false })
  act.caption(loc("Nine hundred rungs. Vesper counts them aloud."))
  act.fade("out", 700)
end

-- Play ----------------------------------------------------------------------------------------------------------------

---@param name string A key of `CHECKPOINTS`.
local function saveCheckpoint(name)
  if GetMissionVar("Checkpoint") == name then return end
  SaveMissionVar("Checkpoint", name)
  AddCaption(loc("Checkpoint"))
end

local function rockfallIsHit()
  local x, y = ROCKFALLS_HEART.x, ROCKFALLS_HEART.y
  return not TestRectForObstacle(x - 2, y - 2, x + 2, y + 2, true)
end

local function clearRockfall()
  Tale.blast(ROCKFALLS_HEART, 60)
  AnimDispose("Art/rockfall.svg")
  AddAmmo(pip, amDynamite, 0)
  Star.whisper(loc("That brought the house down."))
  Guide.from(FAR_SHORE.x - 70, loc("Climb out"), loc("The ladder is at the end of the tunnel."))
end

local function teachDynamite()
  Tale.equip(amDynamite)
  AddEvent(rockfallIsHit, {}, clearRockfall)
  Guide.from(FAR_SHORE.x - 70, loc("Blast the rockfall"), loc("Press {attack} right beside it.|Then get well away!"))
end

local function win()
  SaveMissionVar("Checkpoint", "")
  local spent = GetCampaignVar("Wish") == "spent"
  Tale.win(2, upTheLadder, spent and loc("One sergeant saved. No wishes left.") or loc("One wish kept. No cake left."))
end

function onGameInit()
  pip, vesper = Tale.setUp({ map = "Old_Mine", theme = "Cavern", start = start, flags = gfInfAttack })
  dibble = Cast.add("dibble")
end

function onGameStart()
  AnimMusic("cavern")
  AnimAmbience("drips")
  Star.carry()
  Tale.addProp("Art/ladder.svg", LADDER)
  Tale.addProp("Art/rockfall.svg", ROCKFALL)
  Lamps.add(GALLERY)
  Lamps.addWayside(NEAR_SHORE, FAR_SHORE)

  Guide.from(0, loc("Float down the shaft"), loc("Walk off the edge: the parachute opens by itself."))
  Guide.from(SHAFT.x, loc("Cross the lake"), loc("Press {longJump} to jump across.|Vesper will catch you if you fall."))

  if start == ENTRANCE then
    Tale.play(inTheDark, function() Tale.equip(amParachute) end)
  else
    Tale.play(backAtTheLamp())
  end
  if start.x < BRIDGE.x then
    Tale.whenPast(NEAR_SHORE.x - 18, saveCheckpoint, "nearShore")
    Tale.whenPast(NEAR_SHORE.x - 18, AddAmmo, pip, amParachute, 0)
    Tale.whenPast(NEAR_SHORE.x, AnimEnter, dibble, DIBBLES_ROCK, "Left")
    Tale.whenPast(BRIDGE.x - 10, Tale.play, theSergeant)
  end
  Tale.whenPast(FAR_SHORE.x - 18, saveCheckpoint, "farShore")
  Tale.whenPast(FAR_SHORE.x + 40, Tale.play, theRockfall, teachDynamite)
  Tale.whenPast(LADDER.x - 50, win)
end
