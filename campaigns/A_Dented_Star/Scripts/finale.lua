-- The last scene. There are two ways home, and the choice in the mine picks one.

---@param dx integer
---@return Spot
local function onTerrace(dx) return { x = Peak.TERRACE.x + dx, y = Peak.TERRACE.y } end

---@param act Act
local function silence(act)
  local pip, vesper, baron = Cast.pip, Cast.vesper, Cast.baron
  act.music(nil, { fade = 1200 })
  act.ambience(nil)
  act.fade("out", 900)
  act.enter(pip, onTerrace(-70), "Right")
  act.enter(baron, Peak.TOWER, "Left")
  act.camera(0, { to = onTerrace(45), y = -60 })
  act.fade("in", 900, { wait = false })
  Star.stepOut(act, onTerrace(-15), "Right")
  act.walk(baron, Peak.TOWER.x - 35)
  act.say(baron, loc("My guards! You vandals! You... What is that noise?"), SAY_SHOUT)
  act.say(pip, loc("I can't hear anything, sir."))
  act.say(baron, loc("Exactly. Where has the ticking gone?"))
  act.emote(pip, "idea")
  act.say(pip, loc("You kept two alarm clocks under your bedroom window?"))
  act.say(baron, loc("Oh. Oh, I see. Madam, I have been a perfect f..."))
  act.tween(baron, 700, { rotation = 90, ease = "bounceOut" })
  act.emote(baron, "sleep", 90000, { wait = false })
  act.wait(1200)
  act.say(vesper, loc("I was shot down over a CLOCK."))
end

---@param act Act
local function relighting(act)
  local pip, vesper = Cast.pip, Cast.vesper
  act.sprite("dawn", { image = "Art/dawn.svg", fit = "cover", layer = "backdrop", alpha = 0 })
  act.tween("dawn", 6000, { alpha = 1, wait = false })
  act.turn(vesper, "Left")
  act.camera(2500, { to = onTerrace(-35), y = -40, zoom = 1.5, wait = false })
  act.tween("halo", 3500, { alpha = 0, wait = false })
  act.tween(vesper, 3500, { grayscale = 1, wait = false })
  act.set(vesper, { frame = Star.FACES.sad })
  act.say(vesper, loc("Oh. Is that the dawn? Pip, darling, I think that I am going out."))
  act.say(pip, loc("No, you're not. Hold still. I've been trained."))
  act.walk(pip, Peak.TERRACE.x - 44)
  act.jump(pip, "high")

  act.music("finale", { fade = 1500 })
  act.sparkle(vesper)
  act.set(vesper, { grayscale = 0, frame = false })
  act.tween("halo", 900, { alpha = 1, scale = 2, ease = "backOut" })
  act.say(pip, loc("I always wondered who lights you."))
  act.say(vesper, loc("Now you know. Leave the dent, darling. It catches the light."))
  act.camera(900, { to = onTerrace(15), y = -60, zoom = 1 })
end

---@param act Act
local function byCannon(act)
  local pip, vesper, dibble = Cast.pip, Cast.vesper, Cast.dibble
  act.say(pip, loc("But I spent your wish. How will you get home?"))
  act.enter(dibble, Peak.GUNNERS_POST, "Left")
  act.tween(dibble, 400, { from = { alpha = 0 }, alpha = 1 })
  act.say(dibble, loc("If I may. I hit that spot once, and I can hit it again."))
  act.turn(vesper, "Right")
  act.say(vesper, loc("Out of a CANNON? At last, somebody who understands an exit."))
  Star.takeOff()
  act.tween("star", 800, { to = Peak.MUZZLE, scale = 0.6, arc = 50 })
  act.say(dibble, loc("Sorry in three! Two! One!"), SAY_SHOUT)
  act.sfx(sndExplosion)
  act.shake("camera", 600, { wait = false })
end

---@param act Act
local function byWish(act)
  act.say(Cast.pip, loc("I kept it safe all the way. Vesper, I wish you home."))
  Star.takeOff()
  act.jingle("discovery")
  act.flash("screen", 600, { color = 0xFFE9A8 })
end

---@param act Act
local function starrise(act)
  local pip, gran = Cast.pip, Cast.gran
  act.set("star", { trail = 300, trailGap = 30 })
  act.camera(2600, { to = Peak.SKY, y = 10, wait = false })
  act.tween("star", 2600, { to = Peak.SKY, scale = 0.9, rotation = -720, ease = "cubicOut" })
  act.sparkle("star")
  act.tween("halo", 600, { scale = 1.6, ease = "sineInOut", yoyo = true, times = "forever", wait = false })
  act.caption(loc("She has twinkled ever since. It is the dent that does it."))
  if not Peak.wishIsSpent then
    act.caption(loc("Sergeant Dibble washed ashore on Thursday, and apologised to the beach."))
  end

  act.enter(gran, onTerrace(-135), "Right")
  act.camera(2000, { to = onTerrace(-30), y = -105, zoom = 0.85, wait = false })
  act.walk(gran, Peak.TERRACE.x - 90)
  act.turn(pip, "Left")
  act.say(gran, loc("There are stairs round the back, you know. Well? How many did you light?"))
  act.say(pip, loc("Nine lamps. And a star."))
  act.say(gran, loc("I said one."))
  act.say(gran, loc("Best I ever trained."), SAY_THINK)
  act.camera(3000, { to = Peak.SKY, y = -10, zoom = 1 })
  act.sprite("title", { text = loc("The End"), at = Peak.SKY, y = -52, size = 26, color = 0xFFF3C4, alpha = 0 })
  act.tween("title", 1200, { alpha = 1 })
  act.wait(2000)
end

---@param act Act
function Peak.finale(act)
  silence(act)
  relighting(act)
  act.play(Peak.wishIsSpent and byCannon or byWish)
  starrise(act)
end
