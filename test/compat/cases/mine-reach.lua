-- How near a hog must be to light a mine, in each direction.
local mines, began = {}, nil

function onNewTurn()
  began = GameTime
  for _, dx in ipairs({ 0, 20, 30, 40, 44, 47 }) do
    for _, dy in ipairs({ 0, 14, 20, 26, 30, 34, 40 }) do
      local mine = AddGear(GetX(rival) + dx, GetY(rival) - dy, gtMine, gsttmpFlag + gstNoGravity, 0, 0, 0)
      SetGearCollisionMask(mine, 0)
      mines[#mines + 1] = { mine, dx, dy }
    end
  end
end

function onGameTick()
  if not began or GameTime ~= began + 40 then return end
  for _, each in ipairs(mines) do
    say(each[2], each[3], band(GetState(each[1]), gstAttacking) ~= 0)
  end
  done()
end
