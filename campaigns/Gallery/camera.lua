-- The camera and the screen are targets like any other. These verbs are short ways to tween them.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local juno, moss, wren ---@type Gear, Gear, Gear

---@param act Act
local function moves(act)
  act.announce("AnimCamera: pan, zoom, tilt and follow")
  act.camera(900, { to = juno, y = -16, zoom = 2.6 })
  act.camera(900, { to = { moss, wren }, y = -20, zoom = 1.9, rotation = -9 })
  act.wait(400)
  act.camera(500, { follow = wren, y = -20, rotation = 0 })
  act.tween(wren, 1300, { to = juno, x = -32, arc = 70 })
  act.tween(wren, 1300, { to = "home", arc = 70 })
  act.camera(800, Theatre.WIDE)
end

---@param act Act
local function storm(act)
  act.announce("AnimFlash the screen, AnimShake the camera, and tween a tone")
  act.tween("screen", 700, { tone = 0.45, toneColor = 0x141A50 })
  act.sfx("thunder")
  act.flash("screen", 350, { wait = false })
  act.shake("camera", 1000, { x = 7, y = 4 })
  act.tween("screen", 700, { tone = 0 })
  act.announce("AnimTween: a look for the whole screen, or for the scenery alone")
  act.tween("screen", 900, { colorize = 1, colorizeColor = 0xFFDDA8, ease = "quartOut", yoyo = true })
  act.tween("scenery", 900, { hue = 150, ease = "quartOut", yoyo = true })
end

---@param act Act
local function fades(act)
  act.announce("AnimFade: plain, with a wipe, and with a picture for a wipe")
  for _, options in ipairs({
    { color = 0xFFFFFF },
    { wipe = "right" },
    { wipe = "circle", softness = 0 },
    { wipe = { image = "Art/diamonds.svg" }, softness = 0.02, color = 0x8F2347 },
  }) do
    act.fade("out", 700, options)
    act.fade("in", 700, options)
    act.wait(250)
  end
end

---@param act Act
local function backdrops(act)
  act.announce("AnimCrossFade to a backdrop")
  act.crossFade(1200, function() act.sprite("sky", { image = "Art/space.svg", fit = "cover", layer = "backdrop" }) end)
  act.wait(900)
  act.announce("AnimCrossFade with a wipe, to planes that scroll")
  act.crossFade(1200, function()
    act.dispose("sky")
    act.sprite("far", { image = "Art/clouds.svg", fit = "tile", layer = "backdrop", scale = 0.6, scrollSpeedX = -90 })
    act.sprite("near", { image = "Art/clouds.svg", fit = "tile", layer = "screen", scale = 1.6, scrollSpeedX = -160 })
    act.set("near", { alpha = 0.45 })
  end, { wipe = "left" })
  act.wait(1800)
  act.dispose("far", 500)
  act.dispose("near", 500)
end

---@param act Act
local function specialMove(act)
  act.announce("AnimFocus dims the rest, and AnimCutIn brings on a portrait")
  act.focus(moss, 500)
  act.wait(700)
  act.sfx("whoosh")
  act.cutIn(moss, 1700, { text = "The Triple Prickle", color = 0x8F2347 })
  act.focus(nil, 300)

  act.announce("AnimSlowMotion: a quarter of the speed, and then a stop")
  act.set(moss, { trail = 200, trailGap = 40 })
  act.tween(moss, 1200, { arc = 85, rotation = -1080, wait = false })
  act.wait(300)
  act.slowMotion(0.25, 1200)
  act.wait(300)
  -- No step starts while time stands still, so the camera sets off first.
  act.camera(700, { to = moss, y = -92, zoom = 2.4, unslowed = true, wait = false })
  act.slowMotion(0, 1100)
  act.wait(1)
  act.camera(600, Theatre.WIDE)
  act.emote({ juno, wren }, "love")
end

function onGameInit()
  Theatre.open("Meadow")
  juno = Theatre.cast("Juno", "TopHat", -60)
  moss = Theatre.cast("Moss", "Bandana", 10)
  wren = Theatre.cast("Wren", "Feather", 65)
end

function onGameStart() Theatre.perform({ moves, storm, fades, backdrops, specialMove }) end
