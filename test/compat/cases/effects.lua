-- Which effects pass with a turn, and what ice does. With gfDivideTeams, each clan starts in its own strip.
local third, turns = nil, 0

function addHogs()
  EnableGameFlags(gfDivideTeams)
  AddTeam("Green", -3, "Simple", "Island", "Default")
  third = AddHog("Third", 0, 100, "NoHat")
end

function onGameStart() say("in the last third", GetX(third) > 2700) end
function onGearDamage(gear, damage) say("damage", GetHogName(gear), damage) end

function onNewTurn()
  turns = turns + 1
  say(GetHogName(CurrentHedgehog), GetHealth(rival), GetEffect(rival, heFrozen) > 255 and GetEffect(rival, heFrozen))
  for _, hog in ipairs({ hero, third }) do
    say(GetEffect(hog, heInvulnerable), GetEffect(hog, heArtillery))
  end
  if turns == 1 then
    SetEffect(hero, heInvulnerable, 1)
    SetEffect(hero, heArtillery, 1)
    SetEffect(third, heInvulnerable, 1)
    SetEffect(third, heArtillery, 2)
    SetEffect(rival, heFrozen, 120000)
    Explode(GetX(rival) - 10, GetY(rival), 25, EXPLDontDraw + EXPLDoNotTouchAny + EXPLPoisoned)
    say("poisoned", GetEffect(rival, hePoisoned))
    SetEffect(rival, hePoisoned, 5)
  end
  if turns == 6 then return done() end
  EndTurn()
end
