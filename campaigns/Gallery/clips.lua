-- A clip is a named run of frames, with rules for how it starts, repeats and gives way.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local FROG = { image = "Art/frog.svg", width = 48, height = 32 }
local CHOIR = { "bass", "tenor", "treble" }

AddClip("croak", { frames = { 4, 5, 5, 5, 4 }, fps = 8 })
AddClip("hop", { frames = { 6, 7, 7, 7, 6 }, ms = 500, mode = "loop" })
AddClip("bow", { frames = { 10, 11 }, fps = 6, mode = "hold" })
AddClip("sleep", { frames = { 3 }, mode = "hold", blendIn = 900, priority = 1 })
AddClip("solo", {
  frames = { 4, 5, 5, 4 },
  variants = { bass = { stretch = 4 }, treble = { frames = { 8, 9, 8, 0, 8, 9, 8 } } },
})
AddClip("fidget", {
  idle = true,
  redraw = true,
  choices = {
    { frames = { 0, 1 }, fps = 3, weight = 3 },
    { frames = { 0, 2, 0, 2, 0 }, weight = 2 },
    { frames = { 0, 8, 9, 8, 0 }, weight = 1 },
  },
})

local juno ---@type Gear

---@param act Act
local function modes(act)
  for index, name in ipairs(CHOIR) do
    act.sprite(name, { sheet = FROG, at = "stage", x = 42 * index - 104, anchorY = 1, shadow = 0.3 })
    act.set(name, { scale = 1.45 - 0.2 * index, hue = 40 * (index - 2), shadowScaleX = 0.7 })
  end
  act.announce("AddClip names a clip, and AnimClip plays it once")
  act.camera(600, Theatre.CLOSE)
  for index, name in ipairs(CHOIR) do
    act.sfx("say", { pitch = 0.3 * index })
    act.clip(name, "croak")
  end

  act.announce("AnimClip: in a loop, and held on its last frame")
  act.clip(CHOIR, "hop")
  act.tween(CHOIR, 500, { arc = 18, times = 3 })
  act.clip(CHOIR, "bow")
  act.wait(1000)
  act.clip(CHOIR, nil)
end

---@param act Act
local function idling(act)
  act.announce("AnimClip: an idle that draws a weighted choice on each loop")
  act.clip(CHOIR, "fidget")
  act.wait(3500)
  act.announce("AnimClip: one clip, with a variant for each singer")
  act.clip(CHOIR, "solo")
  act.wait(500)
end

---@param act Act
local function priorities(act)
  act.announce("AnimClip: sleep blends in, and has priority over a croak")
  act.clip("bass", "sleep")
  act.emote("bass", "sleep", 3000, { wait = false })
  act.say(juno, "All together, now!")
  act.clip(CHOIR, "croak")
  act.announce("AnimClip: a plain hog's frames are its poses")
  act.clip(juno, { frames = { "loser", "crouch", "winner" }, fps = 1.2, walk = false })
end

function onGameInit()
  Theatre.open("Moonlit")
  juno = Theatre.cast("Juno", "TopHat", 62)
end

function onGameStart() Theatre.perform({ modes, idling, priorities }) end
