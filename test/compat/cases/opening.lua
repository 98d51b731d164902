-- Deaths and wounds are counted before the first turn, and poison is not.
local spare

function addHogs()
  spare = AddHog("Spare", 0, 100, "NoHat")
  SetGearPosition(spare, 2000, 1400)
end

function onGameStart()
  SetHealth(spare, 0)
  SetEffect(rival, hePoisoned, 5)
  Explode(990, 1400, 20, EXPLDontDraw + EXPLDoNotTouchAny)
end

function onGearDelete(gear)
  if gear == spare then near("dead at", GameTime, 100) end
end

function onNewTurn()
  say("health", GetHealth(hero), GetHealth(rival), GetHealth(spare))
  done()
end
