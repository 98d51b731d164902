-- Mission 1. A star falls on Wick Hill, and Pip learns to walk, jump and fire on the way to the mine.
HedgewarsScriptLoad("/Scripts/tale.lua")

local COTTAGE, DOOR, DOORSTEP = { x = 250, y = 840 }, { x = 272, y = 840 }, { x = 318, y = 844 }
local GATE, FIRST_LAMP = { x = 350, y = 849 }, { x = 425, y = 858 }
local SKY, CRATER = { x = 450, y = 640 }, { x = 490, y = 860 }
local BROOK, FAR_BANK = { x = 770, y = 861 }, { x = 865, y = 868 }
local CLIFF_FOOT, CLIFF_TOP = { x = 1130, y = 838 }, { x = 1230, y = 764 }
local LOOKOUT, MINE_ROAD = { x = 1310, y = 762 }, { x = 1630, y = 850 }
local BOULDER, MINE = { x = 1827, y = 850 }, { x = 1920, y = 850 }

local PATIENCE_MS = 35000

local pip, vesper, gran ---@type Gear, Gear, Gear

-- The opening ---------------------------------------------------------------------------------------------------------

---@param act Act
local function lightingUp(act)
  act.camera(0, { to = SKY, y = 50, zoom = 1.25 })
  act.sprite("title", { text = loc("A Dented Star"), at = SKY, y = 50, size = 26, color = 0xFFF3C4 })
  act.fade("in", 900)
  act.wait(1100)
  act.dispose("title", 1200)
  act.camera(2800, { to = GATE, x = 20, y = -55, zoom = 1, wait = false })
  act.caption(loc("Wick Hill, at lighting-up time."))
  act.parallel({
    function() act.say(gran, loc("One lamp, Pip. Light that, and nothing else.")) end,
    function() act.walk(pip, FIRST_LAMP.x - 22) end,
  })
  act.parallel({
    function() act.jump(pip, "high") end,
    function() Lamps.light(FIRST_LAMP) end,
  }, { stagger = 400 })
  act.turn(pip, "Left")
  act.say(pip, loc("I did it! I'm a lamplighter!"), SAY_SHOUT)
  act.say(gran, loc("And nobody hurt. Better than my first night."))
  act.turn(pip, "Right")
  act.camera(1800, { to = FIRST_LAMP, y = -112, zoom = 0.8, wait = false })
  act.say(pip, loc("There's the Evening Star. I wonder who lights her?"), SAY_THINK)
end

---@param act Act
local function starfall(act)
  act.music(nil, { fade = 400 })
  act.sfx("thunder")
  act.projectile({ x = SKY.x + 420, y = SKY.y + 60 }, "star", 900, { arc = 50, sprite = { image = "Art/ball.svg" } })
  act.set("star", { frame = Star.FACES.cross })
  act.sparkle("star")
  act.emote({ pip, gran }, "surprise", 1500, { wait = false })
  act.shake("star", 800, { x = 5 })

  act.sfx("whoosh")
  act.set("star", { trail = 240, trailGap = 30 })
  act.camera(1000, { to = FIRST_LAMP, y = -55, zoom = 1, wait = false })
  act.tween("star", 1000, { to = CRATER, y = -16, scale = 1, rotation = 720, ease = "cubicIn" })
  Tale.blast({ x = CRATER.x, y = CRATER.y - 34 }, 44)
  Star.land(CRATER, "Left")
  act.flash("screen", 500, { wait = false })
  act.shake("camera", 1200)
end

---@param act Act
local function meetingVesper(act)
  act.say(vesper, loc("WHO did that?"), SAY_SHOUT)
  act.parallel({
    function() act.say(pip, loc("Not me! I only lit the one!")) end,
    function() act.walk(gran, GATE.x + 15) end,
  })
  act.music("journey", { fade = 2000 })
  act.camera(900, { to = vesper, x = -20, y = -40, zoom = 1.5, wait = false })
  act.say(vesper, loc("Four billion years on stage, darling, and never once heckled."))
  act.shake("camera", 400, { wait = false })
  act.say(vesper, loc("Is that a DENT?"), SAY_SHOUT)
  act.camera(900, { to = FIRST_LAMP, y = -55, zoom = 1, wait = false })
  act.say(gran, loc("Baron Snuff's cannon. He can't sleep, so he blames the sky."))
  act.say(vesper, loc("If I am not back up there by dawn, I go out. For good."))
  act.say(pip, loc("Don't fallen stars come with a wish?"))
  act.say(vesper, loc("Just one. And to reach the sky, it must start somewhere high."))
  act.say(gran, loc("Snuff Peak, then. Pip will take you. I've packed a bag."))
  Star.stepIn(act)
  act.parallel({
    function() act.say(pip, loc("I was told there would be one lamp."), SAY_THINK) end,
    function()
      act.walk(gran, DOOR.x)
      act.tween(gran, 300, { alpha = 0 })
    end,
  })
  act.exit(gran)
end

---@param act Act
local function opening(act)
  lightingUp(act)
  starfall(act)
  meetingVesper(act)
end

-- On the way ----------------------------------------------------------------------------------------------------------

--- For a player who cannot get the back jump to work.
---@param act Act
local function aLift(act)
  act.caption(loc("Vesper has never waited for anyone."))
  act.sparkle(pip)
  act.tween(pip, 1600, { to = CLIFF_TOP, y = -12, arc = 70, ease = "sineInOut" })
  Star.whisper(loc("We shall tell them that you jumped, darling."))
end

---@param act Act
local function theLookout(act)
  act.camera(900, { to = LOOKOUT, x = 10, y = -55, wait = false })
  act.walk(pip, LOOKOUT.x - 16)
  act.turn(pip, "Right")
  Star.stepOut(act, { x = LOOKOUT.x + 45, y = LOOKOUT.y + 2 }, "Left")
  act.say(vesper, loc("So this is the ground. Is it all so... lumpy?"))
  act.say(pip, loc("I don't know. I've never been past the brook."))
  act.say(vesper, loc("Then it is opening night for us both. Chin up, and sparkle."))
  Star.stepIn(act)
end

---@param act Act
local function theBoulder(act)
  act.camera(900, { to = MINE_ROAD, x = 85, y = -55, wait = false })
  act.walk(pip, MINE_ROAD.x + 16)
  act.turn(pip, "Right")
  Star.stepOut(act, { x = MINE_ROAD.x + 80, y = MINE_ROAD.y }, "Left")
  act.say(vesper, loc("Somebody has left a rock in the road."))
  act.say(pip, loc("It's all right. Gran packed a bazooka."))
  act.emote(vesper, "silence")
  act.say(pip, loc("It's for moths."))
  Star.stepIn(act)
end

---@param act Act
local function intoTheMine(act)
  act.jingle("victory")
  act.say(pip, loc("A short cut through a dark mine. What could go wrong?"), SAY_THINK)
  act.parallel({
    function() act.walk(pip, MINE.x + 15) end,
    function() act.fade("out", 1200, { wipe = "circle" }) end,
  })
end

-- Play ----------------------------------------------------------------------------------------------------------------

local function offerLift()
  local due = GameTime + PATIENCE_MS
  local function isStuck()
    local x = GetX(pip)
    return GameTime > due and x > CLIFF_FOOT.x and x < CLIFF_TOP.x and GetY(pip) > CLIFF_TOP.y and StoppedGear(pip)
  end
  AddEvent(isStuck, {}, Tale.play, { aLift }, 1)
end

local function clearBoulder()
  Tale.blast({ x = BOULDER.x, y = BOULDER.y - 35 }, 70)
  AnimDispose("Art/boulder.svg")
  Star.whisper(loc("Bravo! I almost pity the moths."))
  Guide.from(MINE_ROAD.x - 100, loc("Into the mine"), loc("The way is clear. Walk on in."))
end

local function teachBazooka()
  local target = AddGear(BOULDER.x - 54, BOULDER.y - 17, gtTarget, 0, 0, 0, 0)
  AddHook("onGearDelete", clearBoulder, { gear = target })
  Tale.equip(amBazooka)
  Guide.from(
    MINE_ROAD.x - 100,
    loc("Hit the target"),
    loc("Aim with {up} and {down}.|Hold {attack} for power, then let go.")
  )
end

local function win() Tale.win(1, intoTheMine, loc("Five lamps lit, which is four more than Gran asked for.")) end

function onGameInit()
  pip, vesper = Tale.setUp({ map = "Wick_Hill", theme = "Moonlit", start = GATE, flags = gfInfAttack + gfInvulnerable })
  gran = Cast.add("gran", DOORSTEP)
end

function onGameStart()
  AnimAmbience("crickets")
  Star.show({ at = SKY, scale = 0.8, frame = Star.FACES.undented })
  Tale.addProp("Art/cottage.svg", COTTAGE)
  Tale.addProp("Art/mine.svg", MINE)
  Tale.addProp("Art/boulder.svg", BOULDER)
  Lamps.add(FIRST_LAMP)
  Lamps.addWayside(BROOK, CLIFF_FOOT, LOOKOUT, MINE_ROAD)

  Guide.from(0, loc("Take Vesper to the mine"), loc("Walk with {left} and {right}.|Follow the lamps to the right."))
  Guide.from(BROOK.x - 40, loc("Cross the brook"), loc("Go close to the edge.|Press {longJump} to jump across."))
  Guide.from(FAR_BANK.x, loc("Take Vesper to the mine"), loc("Keep going right."))
  Guide.from(
    CLIFF_FOOT.x,
    loc("Climb the cliff"),
    loc("Stand with your back to it.|Press {highJump} twice for a back jump.")
  )
  Guide.from(CLIFF_TOP.x - 20, loc("Take Vesper to the mine"), loc("It is just down the hill."))

  Tale.play(opening)
  Tale.whenPast(CLIFF_FOOT.x, offerLift)
  Tale.whenPast(LOOKOUT.x - 18, Tale.play, theLookout)
  Tale.whenPast(MINE_ROAD.x - 18, Tale.play, theBoulder, teachBazooka)
  Tale.whenPast(MINE.x - 40, win)
end
