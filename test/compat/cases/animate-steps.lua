-- The engine calls that each step makes, and the parts of Animate that its manual leaves out.
HedgewarsScriptLoad("/Scripts/Animate.lua")

local began
for _, name in ipairs({
  "SetGearPosition",
  "SetGearVelocity",
  "HogSay",
  "HogTurnLeft",
  "AddCaption",
  "ShowMission",
  "PlaySound",
}) do
  local original = _G[name]
  _G[name] = function(...)
    if began then say(GameTime - began, name, ...) end
    return original(...)
  end
end

local function yes() return true end
local function note(what) return { func = say, args = { what }, swh = false } end

function onGameStart()
  AnimInit()
  local args = { "kept" }
  AddNewEvent(yes, args, say, args, 1)
  AddNewEvent(yes, args, say, args, 1)
  AddEvent(function() return 1 end, {}, say, { "truthy" })
  CheckEvents()
  RemoveEventFunc(yes, { "kept" })
  CheckEvents()
  RemoveEventFunc(yes, args)
  CheckEvents()

  local loose = { note("one"), note("two") }
  for _ = 1, 4 do
    say(Animate(loose))
  end
  AnimInit()
  AddSkipFunction(loose, say, { "skip function" })
  SkipAnimation(loose)
  AnimWait(nil, 5)
  say(ShowAnimation(), AnimWaitLeft(), AnimInProgress(), StoppedGear(999))
  AnimInit()
end

function onNewTurn()
  if began then return end
  began = GameTime
  AddAnim({
    { func = AnimSay, args = { hero, "No time", SAY_SAY } },
    { func = AnimSound, args = { hero, sndHello, 10 } },
    { func = AnimTurn, args = { hero, "Left" } },
    { func = AnimMove, args = { hero, "Left", 900, 1300, 50 } },
    { func = AnimSetGearPosition, args = { hero, 500, 1400 } },
    { func = AnimSetGearPosition, args = { hero, 500, 1400, false } },
    { func = AnimDisappear, args = { hero, 600, 1400 } },
    { func = AnimOutOfNowhere, args = { hero, 700, 1400 } },
    { func = AnimTeleportGear, args = { hero, 800, 1400 } },
    { func = AnimCaption, args = { hero, "Caption", 10 } },
    { func = AnimGearWait, args = { rival, 10 } },
    { func = AnimShowMission, args = { rival, "Title", "Subtitle", "Text", 1, 2 } },
  })
  AddFunction({
    func = function()
      say(GameTime - began, CurrentHedgehog == rival)
      done()
    end,
    args = {},
  })
end

function onGameTick()
  AnimUnWait()
  if ShowAnimation() then ExecuteAfterAnimations() end
end
