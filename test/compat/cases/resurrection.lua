-- Hogs that come back from the sea and from death, and the computer's with gfAISurvival.
local bot, turns, began = nil, 0, 0

function addHogs()
  EnableGameFlags(gfAISurvival)
  bot = AddHog("Bot", 5, 70, "NoHat")
  SetGearPosition(bot, 2000, 1400)
  say("effects", GetEffect(bot, heResurrectable), GetEffect(hero, heResurrectable))
end

function onGearResurrect(gear, puff)
  say("back", GetHogName(gear), GetHealth(gear), GetEffect(gear, hePoisoned), puff ~= nil)
  say("drowned", band(GetState(gear), gstDrowning), "time left", TurnTimeLeft > 0, GetGearVelocity(gear))
  near("after", GameTime - began, 5)
end

function onGearDelete(gear)
  if GetGearType(gear) == gtHedgehog then say("lost", GetHogName(gear)) end
end

local function drop(gear)
  SetEffect(gear, hePoisoned, 5)
  SetHealth(gear, 40)
  SetGearPosition(gear, 1000, 2000)
  SetState(gear, bor(GetState(gear), gstMoving))
end

function onNewTurn()
  turns, began = turns + 1, GameTime
  say("turn", GetHogName(CurrentHedgehog), GetHealth(hero), GetHealth(bot), GetState(bot))
  if turns == 1 then
    SetEffect(hero, heResurrectable, 1)
    drop(hero)
  elseif turns == 2 then
    SetHealth(bot, 0)
    EndTurn()
  else
    drop(bot)
  end
end

function onGameTick()
  if turns == 3 and GameTime == began + 1000 then
    say("at last", GetHealth(bot), GetState(bot), TurnTimeLeft > 0)
    done()
  end
end
