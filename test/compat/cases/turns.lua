-- Who plays when, how rounds are counted, each team's tallies, and the end of the game.
local hogs = {}

local function addTeam(name, color)
  AddTeam(name, color, "Simple", "Island", "Default")
  for index = 1, 3 do
    local hog = AddHog(name .. index, 0, 20, "NoHat")
    hogs[name .. index] = hog
    SetGearPosition(hog, 1000 + hog * 150, 1400)
  end
end

function addHogs()
  addTeam("Green", -3)
  addTeam("Pink", -1)
  addTeam("Navy", -2)
end

local function wound(hog, damage) Explode(GetX(hog), GetY(hog), damage, EXPLDontDraw + EXPLDoNotTouchAny) end

local deeds = {
  function()
    wound(hogs.Green3, 30)
    wound(hogs.Pink3, 30)
    wound(hogs.Navy3, 10)
    SetGearPosition(hogs.Green2, 4050, 1500)
  end,
  SkipTurn,
  function()
    SetEffect(hogs.Green1, heResurrectable, 1)
    wound(hogs.Green1, 40)
  end,
  function() SwitchHog(hero) end,
  function() wound(CurrentHedgehog, 100) end,
  function() SetTeamPassive("Green", true) end,
  [9] = function() DismissTeam("Green") end,
  [13] = function()
    DismissTeam("Red")
    DismissTeam("Pink")
  end,
}

local turns, began = 0, nil
function onNewTurn()
  turns, began = turns + 1, GameTime
  say("turn", turns, GetHogName(CurrentHedgehog), TotalRounds)
  for index = 0, TeamsCount - 1 do
    local stats = GetTeamStats(GetTeamName(index))
    say(stats.Kills, stats.Suicides, stats.AIKills, stats.TeamKills, stats.TurnSkips, stats.TeamDamage)
  end
end

function onGearResurrect(hog) SetGearPosition(hog, 300, 1430) end
function onGameResult(clan) say("won by", clan) end
function onAchievementsDeclaration() done() end

function onGameTick()
  if not began then return end
  if GameTime == began + 10 and deeds[turns] then deeds[turns]() end
  if GameTime == began + 11 then EndTurn(true) end
end
