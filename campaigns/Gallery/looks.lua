-- A look is a set of properties. Any hog or sprite can have any of them, and most can be tweened.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local moss ---@type Gear

--- Shows a row of balloons, and takes each to a look.
---@param act Act
---@param looks {[1]: string, [2]: table}[] A label and properties for each.
local function compare(act, looks)
  act.sprite("row", { at = "stage", y = -88 })
  for index, look in ipairs(looks) do
    local name, label, properties = "balloon " .. index, unpack(look)
    act.sprite(name, { image = "Art/balloon.svg", parent = "row", x = 44 * (index - 3) })
    act.label(name, label, 36)
    act.tween(name, 200, { from = { scale = 0 }, ease = "backOut" })
    act.tween(name, 450, properties)
  end
  act.wait(1500)
  act.dispose("row", 250)
end

---@param act Act
local function colours(act)
  act.announce("AnimTween: colours, laid over a picture")
  act.play(compare, {
    { "plain", {} },
    { "tint", { tint = 0x66DD88 } },
    { "glow", { glow = 0x606060 } },
    { "tone", { tone = 0.75, toneColor = 0x7A5FD0 } },
    { "alpha", { alpha = 0.35 } },
  })
  act.announce("AnimTween: colours, worked out anew")
  act.play(compare, {
    { "grayscale", { grayscale = 1 } },
    { "hue", { hue = 140 } },
    { "levels", { levelsMin = 0.45, levelsMax = 0.9, gamma = 0.7 } },
    { "colorize", { colorize = 1, colorizeColor = 0x7FD4FF } },
    { "flame", { flame = 1 } },
  })
end

---@param act Act
local function blends(act)
  act.announce("AnimSet: blend modes")
  act.sprite("cloth", { shape = "rectangle", width = 226, height = 28, color = 0x9088B8, at = "stage", y = -100 })
  local looks = {}
  for index, blend in ipairs({ "normal", "add", "screen", "multiply", "subtract" }) do
    looks[index] = { blend, { blend = blend } }
  end
  act.play(compare, looks)
  act.dispose("cloth", 250)
end

---@param act Act
local function blinkAndShake(act)
  act.announce("AnimFlash, once and as a blink, and AnimShake")
  act.camera(600, Theatre.CLOSE)
  act.flash(moss, 600)
  act.flash(moss, 1200, { color = 0xFF4040, strength = 0.8, times = 3 })
  act.shake(moss, 900, { x = 5 })
  act.announce("AnimSet: flipX and flipY")
  act.tween(moss, 300, { lift = 20 })
  for _, flip in ipairs({ { flipX = true }, { flipY = true }, { flipX = false, flipY = false } }) do
    act.set(moss, flip)
    act.wait(600)
  end
  act.tween(moss, 300, { lift = 0 })
end

---@param act Act
local function shadowAndTrail(act)
  act.announce("AnimTween: a shadow stays on the ground, and a trail stays behind")
  act.set(moss, { shadow = 0.7 })
  act.tween(moss, 700, { lift = 50, ease = "sineOut", yoyo = true })
  act.set(moss, { trail = 400, trailGap = 80 })
  act.tween(moss, 450, { offsetX = -60, arc = 25 })
  act.tween(moss, 800, { offsetX = 60, arc = 55, rotation = 360 })
  act.set(moss, { trailBlend = "add" })
  act.tween(moss, 450, { offsetX = 0, arc = 25 })
  act.wait(400)
  act.set(moss, { trail = 0, shadow = 0 })
end

---@param act Act
local function scroll(act)
  act.announce("AnimSprite: a picture that scrolls within its bounds")
  act.camera(600, Theatre.WIDE)
  act.sprite("sea", { at = "stage" })
  act.sprite("far", { image = "Art/waves.svg", parent = "sea", y = -24, layer = "behind", scrollSpeedX = -18 })
  act.sprite("near", { image = "Art/waves.svg", parent = "sea", y = -10, glow = 0x182830, scrollSpeedX = 30 })
  act.tween({ "far", "near" }, 500, { from = { alpha = 0 }, wait = false })
  act.tween(moss, 750, { lift = 20, ease = "smooth", yoyo = true, times = 2 })
  act.dispose("sea", 400)
end

function onGameInit()
  Theatre.open("Cavern")
  moss = Theatre.cast("Moss", "Goggles", 0)
end

function onGameStart() Theatre.perform({ colours, blends, blinkAndShake, shadowAndTrail, scroll }) end
