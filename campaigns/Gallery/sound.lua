-- Music, ambience, jingles and effects each have a channel. Skip or scrub, and the right music still plays.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local NOTES = { every = 350, life = 1800, speed = { 25, 35 }, angle = { 300, 335 }, scale = { 0.3, 0.5 }, spin = 60 }
local RAIN = { count = 3, every = 20, life = 620, speed = 420, angle = 98, rotation = 8, alphaCurve = { 0.7, 0.7 } }
RAIN.zone = { kind = "box", width = 640, height = 0 }

local wren ---@type Gear

---@param act Act
local function music(act)
  act.sprite("gramophone", { image = "Art/gramophone.svg", at = "stage", x = -75, anchorY = 1, shadow = 0.3 })
  act.announce("AnimMusic: fades in, and plays until it is changed")
  act.music("journey", { fade = 1500 })
  act.sprite("notes", { particles = NOTES, image = "Art/star.svg", parent = "gramophone", x = 12, y = -36 })
  act.tween("gramophone", 250, { scaleY = 1.07, yoyo = true, times = "forever" })
  act.tween(wren, 500, { arc = 8, times = 7 })
  act.announce("AnimMusic: the same tune goes on, at a new pitch and volume")
  act.music("journey", { pitch = 1.4, volume = 0.6 })
  act.tween(wren, 300, { arc = 12, times = 9 })
end

---@param act Act
local function ambience(act)
  act.announce("AnimAmbience: rain, under the music")
  act.music("moonlit", { fade = 1500, volume = 0.5 })
  act.ambience("rain", { fade = 1000 })
  act.sprite("rain", { particles = RAIN, image = "Art/drop.svg", at = "stage", y = -240, layer = "behind", depth = -1 })
  act.tween("scenery", 1000, { grayscale = 0.7, tone = 0.3 })
  act.sfx("thunder", { delay = 600 })
  act.emote(wren, "gloom", 2800)
  act.ambience(nil, { fade = 1000 })
  act.dispose("rain", 1000)
  act.tween("scenery", 1000, { grayscale = 0, tone = 0 })
end

---@param act Act
local function effects(act)
  act.announce("AnimSfx: one sound at three pitches, and then as an echo")
  for index, pitch in ipairs({ 1, 1.25, 1.5 }) do
    local bell = "bell " .. index
    act.sprite(
      bell,
      { image = "Art/bell.svg", at = "stage", x = 34 * index - 24, y = -134, anchorY = 0, layer = "behind" }
    )
    act.set(bell, { scale = 1.2 / pitch, depth = -1 })
    act.sfx("bell", { pitch = pitch })
    act.tween(bell, 700, { from = { rotation = 22 }, rotation = 0, ease = "elasticOut" })
  end
  act.sfx("bell", { pitch = 1.5, times = 5, every = 300, fade = 1500 })
  act.tween("bell 3", 1800, { from = { rotation = 35 }, rotation = 0, ease = "elasticOut" })

  act.announce("AnimJingle turns the music down while it plays")
  act.jingle("discovery")
  act.emote(wren, "idea", 2400)
  act.music(nil, { fade = 800 })
end

function onGameInit()
  Theatre.open("Dusk")
  wren = Theatre.cast("Wren", "Flower", -10)
end

function onGameStart() Theatre.perform({ music, ambience, effects }) end
