-- After EndGame the world ticks on for 3 s, in which no turn ends. A second call does not put the end off.
local ended

function onNewTurn()
  ended = GameTime
  EndGame()
  say("time left", TurnTimeLeft)
  EndTurn()
end

function onEndTurn() say("the turn ends") end
function onGameResult() say("a result") end

function onGameTick()
  local since = ended and GameTime - ended
  if since == 500 then AddGear(2000, 1400, gtGrenade, 0, 0, 0, 1000) end
  if since == 1500 then EndGame() end
  if since == 2999 then
    say("dug", not TestRectForObstacle(2000, 1460, 2001, 1461, true))
    done()
  end
end
