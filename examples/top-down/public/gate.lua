-- `wren`, `guard` and `SetGateOpen` come from game.js.
HedgewarsScriptLoad("/Scripts/Direct.lua")

local function arrival(act)
  act.caption("The north gate, at dusk")
  act.walk(wren, 480)
  act.say(wren, "Shut already. I had better talk to the guard.", SAY_THINK)
  act.caption("Walk with the arrow keys")
end

local function challenge(act)
  act.emote(guard, "surprise")
  act.camera(700, { to = { wren, guard }, zoom = 1.4 })
  act.say(guard, "Halt! What do you carry?", SAY_SHOUT)
  local answer = act.choice("What do you carry?", { "A letter for the mayor", "Half a plum cake" })
  SaveCampaignVar("Carried", answer == 1 and "letter" or "cake")
  act.say(guard, answer == 1 and "Then do not keep her waiting." or "A quarter, you mean. In you go.")
  act.walk(guard, 850)
  act.turn(guard, "Left")
  SetGateOpen(true)
  act.walk(wren, 760)
  act.move(wren, "Up", 760, 240)
  act.tween(wren, 500, { y = 190, alpha = 0 })
end

local function isNearGuard() return math.abs(GetX(wren) - GetX(guard)) + math.abs(GetY(wren) - GetY(guard)) < 170 end

function onGameStart()
  AddScene(arrival)
  AddEvent(isNearGuard, {}, AddScene, { challenge })
end
