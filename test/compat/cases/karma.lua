-- gfKarma, and gfResetHealth with poison.
local turns = 0

function addHogs() EnableGameFlags(gfKarma) end

local function blast(gear) Explode(GetX(gear) - 10, GetY(gear), 25, EXPLDontDraw + EXPLDoNotTouchAny) end

local TURNS = {
  function() blast(rival) end,
  function() blast(rival) end,
  function()
    SetEffect(hero, heInvulnerable, 1)
    blast(rival)
  end,
  function()
    EnableGameFlags(gfResetHealth)
    SetHealth(hero, 130)
  end,
  function() SetEffect(rival, hePoisoned, 5) end,
  function() end,
  done,
}

function onGearDamage(gear, damage) say("damage", GetHogName(gear), damage) end

function onNewTurn()
  turns = turns + 1
  say(GetHogName(CurrentHedgehog), GetHealth(hero), GetHealth(rival))
  TURNS[turns]()
  EndTurn()
end
