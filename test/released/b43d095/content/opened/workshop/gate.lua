HedgewarsScriptLoad("/Scripts/Animate.lua")
HedgewarsScriptLoad("/Scripts/Tracker.lua")
HedgewarsScriptLoad("/Scripts/Direct.lua")

local pip, moss

local function opening(act)
  act.say(pip, "Knock, knock.", SAY_SAY, 1000)
  act.parallel({
    function() act.walk(pip, 1040) end,
    function() act.say(moss, "Who is there?", SAY_SAY, 2000) end,
  })
  if GetCampaignVar("Mood") == "cross" then act.say(moss, "Go away.", SAY_SAY, 1000) end
  local answer = act.choice("Tell him?", { "Yes", "No" })
  act.say(pip, answer == 1 and "It is Pip." or "Nobody.", SAY_SAY, 1000)
  act.switchHog(pip)
end

local function isAtGate() return GetX(pip) > 1060 end

local function openGate()
  SaveCampaignVar("Gate", "open")
  HogSay(moss, "Come in, then.", SAY_SAY)
end

function onGameInit()
  MapGen, GameFlags, Ready = mgDrawn, gfOneClanMode, 0
  MinesNum, Explosives, CaseFreq, TurnTime = 0, 0, 0, MAX_TURN_TIME
  AddPoint(100, 1500, 10)
  AddPoint(3900, 1500)
  FlushPoints()
  AddTeam("Friends", -1, "Simple", "Island", "Default")
  pip = AddHog("Pip", 0, 100, "NoHat")
  moss = AddHog("Moss", 0, 100, "NoHat")
  SetGearPosition(pip, 1000, 1435)
  SetGearPosition(moss, 1150, 1435)
  AnimInit(true)
end

function onGameStart()
  trackGear(moss)
  setGearValue(moss, "keys", 3)
  AddScene(opening)
  AddEvent(isAtGate, {}, openGate, {})
end

function onGameTick()
  AnimUnWait()
  if ShowAnimation() then CheckEvents() end
end
