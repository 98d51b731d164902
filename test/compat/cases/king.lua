-- gfKing: each team's first hog is crowned, declines when alone, and takes its team with it.
local hogs, turns = {}, 0

local function add(x, hat)
  hogs[#hogs + 1] = AddHog("Hog", 0, 70, hat)
  SetGearPosition(hogs[#hogs], x, 1400)
end

function addHogs()
  EnableGameFlags(gfKing)
  hogs = { hero, rival }
  add(2000, "crown")
  AddTeam("Navy", -2, "Simple", "Island", "Default")
  add(2400, "NoHat")
  add(2700, "Bandit")
end

function onNewTurn()
  turns = turns + 1
  for _, hog in ipairs(hogs) do
    say(turns, GetHealth(hog) or "dead", GetHealth(hog) and GetHogHat(hog))
  end
  if turns == 1 then SetHealth(rival, 0) end
  if turns == 3 then return done() end
  EndTurn()
end
