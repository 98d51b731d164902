-- Steps follow one another, unless a verb puts them together in some other way.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local juno, moss, wren ---@type Gear, Gear, Gear

--- A sub-scene. It takes arguments after `act`.
---@param act Act
local function bow(act, hog, degrees) act.tween(hog, 350, { rotation = degrees, ease = "smooth", yoyo = true }) end

--- A step as a table, which is how Animate writes them.
local function hop(hog) return { func = AnimTween, args = { hog, 420, { arc = 26 } } } end

---@param act Act
local function inSequence(act)
  act.announce("AddScene: each call returns when it is done")
  act.camera(600, Theatre.CLOSE)
  act.say(juno, "Good evening! Places, please.")
  act.walk(moss, Theatre.X + 16)
  act.announce("AnimPlay: a sub-scene, with arguments")
  act.play(bow, juno, 25)
  act.play(bow, moss, -40)
  act.play(bow, wren, -70)
end

---@param act Act
local function sideBySide(act)
  local hops = { hop(juno), hop(moss), hop(wren) }
  act.announce("AnimParallel: all at once")
  act.parallel(hops)
  act.parallel(hops)
  act.announce("AnimParallel: staggered, then spread over 2 seconds")
  act.parallel(hops, { stagger = 130 })
  act.parallel(hops, { over = 2000 })
end

---@param act Act
local function race(act)
  act.announce("AnimParallel as a race: the first to end stops the rest")
  act.sprite("prize", { image = "Art/star.svg", at = "stage", x = -22, y = -45, scale = 0.7 })
  local runners = { juno, moss }
  local first = act.parallel({
    function() act.walk(juno, Theatre.X - 34) end,
    function() act.walk(moss, Theatre.X - 10) end,
  }, { race = true })
  act.tween("prize", 400, { to = runners[first], y = -36, ease = "backOut" })
  act.say(runners[first], "Mine!", SAY_SHOUT, 1200)
  act.dispose("prize", 200)
end

-- A scene can also be a list of steps. Lua's own `if` and `for` cannot go in one, so there are verbs for them.
local function inLists()
  local hops = 0
  local countedHop = { hop(wren), { func = function() hops = hops + 1 end } }
  local function hasBreath() return hops < 5 end
  local function boast() return hops .. " hops. A record!" end
  local function emote(hog, name) return { func = AnimEmote, args = { hog, name } } end

  return {
    { func = AnimAnnounce, args = { "AnimRepeat: twice, and then while a function says so" } },
    { func = AnimRepeat, args = { 2, countedHop } },
    { func = AnimRepeat, args = { hasBreath, countedHop } },
    { func = AnimAnnounce, args = { "AnimLater: an argument that is worked out as its step starts" } },
    { func = AnimSay, args = { wren, AnimLater(boast), SAY_SAY, 2000 } },
    { func = AnimAnnounce, args = { "AnimIf and AnimCase: one branch or another" } },
    { func = AnimIf, args = { hasBreath, emote(wren, "music"), emote(wren, "sweat") } },
    { func = AnimCase, args = { function() return hops end, { [5] = emote(moss, "love") }, emote(moss, "sleep") } },
  }
end

---@param act Act
local function onCue(act)
  act.announce("AnimAwait: Wren waits for Juno's AnimSignal")
  act.parallel({
    function()
      act.emote(wren, "silence", 1500, { wait = false })
      act.await("cue")
      act.tween(wren, 800, { arc = 55, rotation = 360 })
    end,
    function()
      act.say(juno, "Wait for it...", SAY_SAY, 1600)
      act.signal("cue")
      act.say(juno, "Now!", SAY_SHOUT, 900)
    end,
  })
end

function onGameInit()
  Theatre.open("Moonlit")
  juno = Theatre.cast("Juno", "TopHat", -66)
  moss = Theatre.cast("Moss", "Beanie", 34)
  wren = Theatre.cast("Wren", "Feather", 64)
end

function onGameStart() Theatre.perform({ inSequence, sideBySide, race, inLists(), onCue }) end
