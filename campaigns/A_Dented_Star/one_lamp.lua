-- Mission 1. A star falls on Wick Hill, and Pip learns to walk, jump and fire on the way to the mine.
HedgewarsScriptLoad("/Missions/Campaign/A_Dented_Star/common.lua")

local COTTAGE, DOORSTEP, GATE = { x = 200, y = 838 }, { x = 285, y = 841 }, { x = 330, y = 846 }
local FIRST_LAMP, CRATER, SKY = { x = 420, y = 857 }, { x = 530, y = 860 }, { x = 500, y = 640 }
local BROOK, LEDGE, CLIFF = { x = 740, y = 858 }, { x = 950, y = 868 }, { x = 1110, y = 838 }
local LOOKOUT, MINE_ROAD = { x = 1310, y = 762 }, { x = 1630, y = 850 }
local BOULDER, INSIDE_MINE = { x = 1828, y = 815 }, 1880

local pip, vesper, gran ---@type Gear, Gear, Gear

-- Scenes -------------------------------------------------------------------------------------------------------------

---@param act Act
local function lightingUp(act)
  act.camera(0, { to = SKY, x = -90, y = 20 })
  act.fade("in", 700, { wait = false })
  act.camera(3200, { x = 345, y = 790, wait = false })
  act.parallel({
    function() act.narrate(loc("Wick Hill, at lighting-up time.")) end,
    function()
      act.wait(1000)
      act.walk(pip, FIRST_LAMP.x - 14)
    end,
  })
  act.talk(gran, loc("One lamp, Pip. Light that, and nothing else."))
  act.parallel({
    function() act.jump(pip, "high") end,
    function() Tale.light(FIRST_LAMP) end,
  }, { stagger = 600 })
  act.turn(pip, "Left")
  act.shout(pip, loc("I did it! I'm a lamplighter!"))
  act.talk(gran, loc("And nobody hurt. Better than my first night."))
  act.turn(pip, "Right")
  act.camera(1800, { x = 450, y = 750, zoom = 0.85, wait = false })
  act.think(pip, loc("There's the Evening Star. I wonder who lights her?"))
end

---@param act Act
local function starfall(act)
  act.music(nil, { fade = 400 })
  act.sfx("thunder")
  act.projectile({ x = 900, y = 700 }, "star", 900, { arc = 60 })
  Tale.sparkle("star")
  act.emote({ pip, gran }, "surprise", 1200, { wait = false })
  act.shake("star", 800, { x = 5 })
  act.sfx("whoosh")
  act.set("star", { trail = 240, trailGap = 30 })
  act.camera(1000, { x = 450, y = 795, zoom = 1, wait = false })
  act.tween("star", 1000, { to = CRATER, rotation = 500, ease = "cubicIn" })

  Explode(CRATER.x, CRATER.y - 32, 44, EXPLNoDamage + EXPLDoNotTouchAny + EXPLAutoSound)
  act.flash("screen", 500, { wait = false })
  act.shake("camera", 900, { wait = false })
  act.starOut(CRATER, "Left")
  act.wait(700)
end

---@param act Act
local function meetingVesper(act)
  act.shout(vesper, loc("WHO did that?"))
  act.parallel({
    function() act.talk(pip, loc("Not me! I only lit the one!")) end,
    function() act.walk(gran, GATE.x + 20) end,
  })
  act.music("journey", { fade = 2000 })
  act.camera(900, { to = vesper, x = -30, y = -45, zoom = 1.35, wait = false })
  act.talk(vesper, loc("Four billion years on stage, darling, and never once heckled."))
  act.shout(vesper, loc("Is that a DENT?"))
  act.camera(900, { x = 440, y = 795, zoom = 1, wait = false })
  act.talk(gran, loc("Baron Snuff's cannon. He can't sleep, so he blames the sky."))
  act.talk(vesper, loc("If I am not back up there by dawn, I go out. For good."))
  act.talk(pip, loc("Don't fallen stars come with a wish?"))
  act.talk(vesper, loc("Just one. And to reach the sky, it must start somewhere high."))
  act.talk(gran, loc("Snuff Peak, then. Pip will take you. I've packed a bag."))
  act.starIn()
  act.parallel({
    function() act.think(pip, loc("I was told there would be one lamp.")) end,
    function()
      act.walk(gran, DOORSTEP.x)
      act.tween(gran, 300, { alpha = 0 })
    end,
  })
  act.exit("gran")
end

---@param act Act
local function theView(act)
  act.camera(900, { to = LOOKOUT, x = 30, y = -60, wait = false })
  act.starOut({ x = GetX(pip) + 50, y = LOOKOUT.y }, "Left")
  act.talk(vesper, loc("So this is the ground. Is it all so... lumpy?"))
  act.talk(pip, loc("I don't know. I've never been past the brook."))
  act.talk(vesper, loc("Then it is opening night for us both. Chin up, and sparkle."))
  act.starIn()
end

---@param act Act
local function theBoulder(act)
  act.camera(900, { to = MINE_ROAD, x = 70, y = -60, wait = false })
  act.starOut({ x = GetX(pip) + 60, y = MINE_ROAD.y }, "Left")
  act.talk(vesper, loc("Somebody has left a rock in the road."))
  act.talk(pip, loc("It's all right. Gran packed a bazooka."))
  act.emote(vesper, "silence")
  act.talk(pip, loc("It's for moths."))
  act.starIn()
end

---@param act Act
local function intoTheMine(act)
  act.jingle("victory")
  act.think(pip, loc("A short cut through a dark mine. What could go wrong?"))
  act.fade("out", 900, { wipe = "circle" })
end

-- Play ---------------------------------------------------------------------------------------------------------------

local function clearBoulder()
  Explode(BOULDER.x, BOULDER.y, 70, EXPLNoDamage + EXPLDoNotTouchAny + EXPLAutoSound)
  Tale.whisper(loc("Bravo! I almost pity the moths."))
  Tale.hint(loc("Into the mine"), loc("The way is clear. Walk on in."))
end

local function teachBazooka()
  local target = AddGear(BOULDER.x - 55, BOULDER.y + 18, gtTarget, 0, 0, 0, 0)
  AddHook("onGearDelete", clearBoulder, { gear = target })
  Tale.equip(amBazooka)
  Tale.hint(loc("Hit the target"), loc("Aim: Up and Down|Fire: hold Space for power, then let go"))
end

local function teachWalking() Tale.hint(loc("Take Vesper to the mine"), loc("Walk: Left and Right|Head to the right.")) end
local function win() Tale.win(1, loc("Five lamps lit, which is four more than Gran asked for.")) end

function onGameInit()
  Tale.setUp({ map = "Wick_Hill", theme = "Moonlit", start = GATE, flags = gfInfAttack + gfInvulnerable })
  Tale.addTeam(loc("Home"), 0x9C7BD6)
  Cast.gran = Tale.addHog({ name = loc("Gran"), hat = "Spectacles", at = DOORSTEP, facing = "Right" })
  pip, vesper, gran = Cast.pip, Cast.vesper, Cast.gran
end

function onGameStart()
  AnimAmbience("crickets")
  AnimSprite("star", { image = "Art/star.svg", at = SKY })
  Tale.addProp("cottage", COTTAGE)
  Tale.addLamp(FIRST_LAMP)
  for _, lamp in ipairs({ BROOK, CLIFF, LOOKOUT, MINE_ROAD }) do
    Tale.addWaysideLamp(lamp)
  end

  Tale.play(function(act)
    lightingUp(act)
    starfall(act)
    meetingVesper(act)
  end, teachWalking)
  Tale.whenPast(BROOK.x, Tale.hint, loc("Cross the brook"), loc("Long jump: Enter|Go close to the edge first."))
  Tale.whenPast(LEDGE.x, Tale.hint, loc("Hop up the step"), loc("High jump: Backspace|Stand right against it."))
  Tale.whenPast(CLIFF.x, Tale.hint, loc("Climb the cliff"), loc("Back jump: Backspace twice|Stand with your back to it."))
  Tale.whenPast(LOOKOUT.x - 16, Tale.play, theView)
  Tale.whenPast(MINE_ROAD.x - 16, Tale.play, theBoulder, teachBazooka)
  Tale.whenPast(INSIDE_MINE, Tale.play, intoTheMine, win)
end
