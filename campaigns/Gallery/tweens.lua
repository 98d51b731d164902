-- A tween takes any properties of a hog, a sprite or the camera to new values.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local juno, moss ---@type Gear, Gear

---@param act Act
local function leapfrog(act)
  act.announce("AnimTween: to a place, over an arc, and home again")
  act.camera(600, Theatre.CLOSE)
  act.tween(juno, 700, { to = moss, y = -21, arc = 36 })
  act.tween(moss, 110, { offsetY = 2, scaleY = 0.8, yoyo = true })
  act.tween(juno, 500, { to = moss, x = 34, arc = 22 })
  act.tween(juno, 900, { to = "home", arc = 60, rotation = -360, ease = "smooth" })
end

---@param act Act
local function squashAndStretch(act)
  act.announce("AnimSet an anchor at the feet, then tween the scale")
  act.set({ juno, moss }, { anchorY = 1, rotation = 0 })
  act.tween(juno, 220, { scaleX = 1.4, scaleY = 0.6, yoyo = true, times = 2 })
  act.tween(moss, 900, { scale = 2.4, ease = "elasticOut" })
  act.announce("AnimGet reads a property: Juno takes half of Moss's scale")
  act.tween(juno, 600, { scale = AnimGet(moss, "scaleX") / 2, ease = "backOut" })
  act.wait(900)
  act.tween({ juno, moss }, 700, { scale = 1, ease = "bounceOut" })
end

local function inFiveSteps(t) return math.floor(t * 5) / 5 end

---@param act Act
local function eases(act)
  act.announce("AnimTween: an ease is a name, or a function of your own")
  act.camera(600, Theatre.WIDE)
  act.sprite("lanes", { at = "stage", x = -35, y = -126 })
  for lane, ease in ipairs({ "linear", "smooth", "thereAndBack", "backOut", "bounceOut", inFiveSteps }) do
    local name, y = type(ease) == "string" and ease or "a function", 13 * lane
    act.sprite(name .. " label", { text = name, size = 8, parent = "lanes", x = -12, y = y, anchorX = 1 })
    act.sprite(name .. " lane", { shape = "rectangle", width = 120, height = 2, parent = "lanes", x = 60, y = y })
    act.sprite(name, { image = "Art/star.svg", scale = 0.6, parent = "lanes", y = y })
    act.tween(name, 1800, { x = 120, ease = ease, delay = 400, yoyo = true, wait = false })
  end
  act.wait(4400)
  act.dispose("lanes", 300)
end

---@param act Act
local function turns(act)
  act.announce("AnimTween: three ways to turn to 270 degrees")
  act.sprite("dials", { at = "stage", y = -85 })
  for index, turn in ipairs({ "clockwise", "counterclockwise", "closest" }) do
    act.sprite(turn, { shape = "ellipse", radius = 22, thickness = 1.5, parent = "dials", x = 80 * (index - 2) })
    act.label(turn, turn, 32)
    act.sprite(turn .. " hand", { image = "Art/arrow.svg", scale = 1.4, parent = turn })
    act.tween(turn .. " hand", 1800, { rotation = 270, turn = turn, ease = "sineInOut", delay = 400, wait = false })
  end
  act.wait(2800)
  act.dispose("dials", 300)
end

---@param act Act
local function colours(act)
  act.announce("AnimTween: colour and alpha, by a relative amount, for ever")
  act.sprite("balloon", { image = "Art/balloon.svg", at = "stage", y = -60 })
  act.tween("balloon", 900, { rotation = 6, from = { rotation = -6 }, ease = "smooth", yoyo = true, times = "forever" })
  act.tween("balloon", 600, { from = { alpha = 0, scale = 0.3 }, ease = "backOut" })
  act.tween("balloon", 800, { tint = 0x66AAFF, yoyo = true })
  act.tween("balloon", 1400, { x = 50, y = -40, alpha = -1, relative = true, ease = "quadIn" })
  act.dispose("balloon")
end

function onGameInit()
  Theatre.open("Dusk")
  juno = Theatre.cast("Juno", "TopHat", -45)
  moss = Theatre.cast("Moss", "Beanie", 25)
end

function onGameStart() Theatre.perform({ leapfrog, squashAndStretch, eases, turns, colours }) end
