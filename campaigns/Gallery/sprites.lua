-- A sprite is made by name, can be attached to anything, and lasts until it is disposed of.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local GOLD, PINK, BLUE, WHITE = 0xFFC857, 0xF2566E, 0x66CCFF, 0xFFFFFF

local wren ---@type Gear

---@param act Act
local function kinds(act)
  act.announce("AnimSprite: pictures, shapes, text and doubles")
  act.sprite("shelf", { at = "stage", y = -85 })
  for index, sprite in ipairs({
    { image = "Art/balloon.svg", scale = 0.8 },
    { shape = "rectangle", width = 24, height = 24, color = PINK, rotation = 45 },
    { shape = "ellipse", radius = 20, color = BLUE, core = WHITE },
    { text = "Aa", size = 24, color = GOLD },
    { actor = wren },
  }) do
    local name = "sample " .. index
    act.sprite(name, sprite)
    act.set(name, { parent = "shelf", to = "shelf", x = 44 * (index - 3) })
    act.label(name, sprite.shape or sprite.text and "text" or sprite.image and "image" or "actor", 31)
    act.tween(name, 350, { from = { scale = 0 }, ease = "backOut" })
  end
  act.wait(1600)
  act.announce("AnimDispose: what is attached goes with its parent")
  act.dispose("shelf", 900)
  act.wait(1400)
end

---@param act Act
local function layers(act)
  act.announce("AnimSprite: attached to Wren, and in the layer behind or in front")
  act.camera(600, Theatre.CLOSE)
  act.sprite(
    "halo",
    { shape = "ellipse", width = 22, height = 7, thickness = 1.5, color = GOLD, parent = wren, y = -32 }
  )
  act.sprite("moon", { image = "Art/star.svg", scale = 0.7, parent = wren, x = -30, y = -4 })
  act.tween(wren, 1400, { lift = 26, ease = "smooth", yoyo = true, wait = false })
  for _ = 1, 2 do
    act.tween("moon", 700, { x = 30, arc = -6, layer = "front", ease = "sineInOut" })
    act.tween("moon", 700, { x = -30, arc = 6, layer = "behind", ease = "sineInOut" })
  end
  act.dispose("halo", 200)
  act.dispose("moon", 200)
end

---@param act Act
local function emotes(act)
  act.announce("AnimEmote: ten balloons")
  for emote in ("surprise question love anger sweat idea music sleep silence gloom"):gmatch("%a+") do
    act.label(wren, emote, -68)
    act.emote(wren, emote, 750)
  end
  act.dispose("label of " .. wren)
end

---@param act Act
local function costume(act)
  act.announce("AnimSet: any hog can wear a sheet of your own")
  local poses = { idle = { 0, 0, 1, 1 }, walk = { 6, 7, 7, 0 }, say = { 4, 5, 4, 0 } }
  act.set(wren, { sheet = { image = "Art/frog.svg", width = 48, height = 32, fps = 7, poses = poses } })
  act.flash(wren, 400)
  act.walk(wren, Theatre.X + 35)
  act.say(wren, "Nobody kiss me. I like it.")
  act.walk(wren, Theatre.X)
  act.set(wren, { sheet = false })
  act.flash(wren, 400)
end

local FOUNTAIN = { count = 2, every = 25, life = 1100, speed = { 150, 190 }, angle = { 260, 280 }, gravityY = 300 }
FOUNTAIN.size, FOUNTAIN.colors = { 2, 4 }, { WHITE, GOLD, PINK }
local ROCKET = { count = 70, bursts = 1, life = { 900, 1400 }, speed = { 50, 130 }, speedCurve = { 1, 0.2, 0 } }
ROCKET.size, ROCKET.core, ROCKET.gravityY = { 5, 8 }, WHITE, 25
local STARS = { every = 110, life = 1500, speed = 0, driftY = { 50, 70 }, spin = { -200, 200 }, scale = { 0.3, 0.6 } }
STARS.zone = { kind = "box", width = 200, height = 0 }

---@param act Act
local function fireworks(act)
  act.announce("AnimSprite: particles, and a line that is lightning")
  act.camera(600, Theatre.WIDE)
  act.sprite("left", { particles = FOUNTAIN, at = "stage", x = -85, y = -4, blend = "add" })
  act.sprite("right", { particles = FOUNTAIN, at = "stage", x = 85, y = -4, blend = "add" })
  for index, color in ipairs({ PINK, GOLD, BLUE }) do
    act.sprite("rocket " .. index, { particles = ROCKET, color = color, at = "stage", x = 50 * (index - 2), y = -90 })
    act.sfx(sndExplosion, { volume = 0.3 })
    act.wait(550)
  end
  act.sprite("stars", { particles = STARS, image = "Art/star.svg", at = "stage", y = -125 })
  act.wait(1600)
  local bolt = { shape = "line", at = "stage", y = -138, to = wren, jag = 9, color = BLUE, core = WHITE, lasts = 700 }
  act.sprite("bolt", bolt)
  act.sfx("thunder")
  act.shake(wren, 700, { x = 3 })
  for _, name in ipairs({ "left", "right", "stars" }) do
    act.dispose(name, 500)
  end
  act.emote(wren, "gloom")
end

function onGameInit()
  Theatre.open("Moonlit")
  wren = Theatre.cast("Wren", "Feather", 0)
end

function onGameStart() Theatre.perform({ kinds, layers, emotes, costume, fireworks }) end
