HedgewarsScriptLoad("/Scripts/Animate.lua")

local pip, moss

local function opening()
  return {
    { func = AnimCaption, args = { pip, "One quiet night...", 2000 } },
    { func = AnimMove, args = { pip, "Right", 1960, 0 } },
    { func = AnimSay, args = { pip, "Hello, Moss!", SAY_SAY, 2000 } },
    { func = AnimTurn, args = { moss, "Left" } },
    { func = AnimSay, args = { moss, "Hello, Pip. You are late.", SAY_SAY, 2500 } },
  }
end

function onGameInit()
  Theme, MapGen = "Moonlit", mgDrawn
  GameFlags = gfOneClanMode + gfDisableGirders + gfDisableLandObjects
  MinesNum, Explosives, CaseFreq, TurnTime = 0, 0, 0, MAX_TURN_TIME

  -- The land: one thick stroke of the pen.
  AddPoint(1400, 1950, 40)
  AddPoint(2700, 1950)
  FlushPoints()

  AddTeam("Friends", -1, "Simple", "Island", "Default")
  pip = AddHog("Pip", 0, 100, "NoHat")
  moss = AddHog("Moss", 0, 100, "NoHat")
  SetGearPosition(pip, 1880, 1730)
  SetGearPosition(moss, 2040, 1730)
  AnimInit(true)
end

function onGameStart() AddAnim(opening()) end

function onGameTick()
  AnimUnWait()
  if ShowAnimation() then
    ExecuteAfterAnimations()
    CheckEvents()
  end
end
