-- Special points, and the callbacks of things that are built or shown.
local drawStage = onGameInit
function onGameInit()
  ParseCommand("draw \2\1\2\2\99\2\1\2\9\1")
  drawStage()
end

function onSpecialPoint(x, y, flags) say("point", x, y, flags) end
function onSpritePlacement(sprite) say("sprite", sprite) end
function onGirderPlacement(frame) say("girder", frame) end
function onRubberPlacement(frame) say("rubber", frame) end

local circle, added
function onVisualGearAdd(gear) added = gear end
function onVisualGearDelete(gear)
  if gear == circle then say("circle gone") end
end

function onGameTick()
  if GameTime == 100 then
    say(PlaceRubber(500, 1000, 1), PlaceGirder(800, 1000, 5), PlaceGirder(800, 1000, 2))
    say(PlaceSprite(1100, 1000, sprAmGirder, 3))
    circle = AddVisualGear(1, 1, vgtCircle, 0, true)
    say(added == circle)
    DeleteVisualGear(circle)
  elseif GameTime == 110 then
    done()
  end
end
