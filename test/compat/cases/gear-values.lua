-- The values that gears start with and keep, and the world's own: gravity, water and the clock.
local gears = {}

local function describe(gear)
  local angle, power, _, radius, density, karma, _, glances, _, _, tint, damage, boom = GetGearValues(gear)
  say(GetGearType(gear), angle, power, radius, density, karma, glances, tint, damage, boom)
  say(GetGearFriction(gear), GetGearElasticity(gear), GetGearCollisionMask(gear), GetGearRadius(gear))
  say(GetHealth(gear), GetTimer(gear), GetState(gear), GetFlightTime(gear), GetGearTarget(gear))
end

local function usualValues()
  gears = { hero, rival, SpawnHealthCrate(1500, 1400), SpawnAmmoCrate(1550, 1400, amBazooka, 3) }
  local types = { gtMine, gtSMine, gtExplosives, gtTarget, gtGrave, gtShell, gtGrenade, gtDynamite, gtGenericFaller }
  for index, type in ipairs(types) do
    table.insert(gears, AddGear(1600 + index * 100, 1000, type, 0, 0, 0, 0))
  end
  for _, gear in ipairs(gears) do
    describe(gear)
  end
end

local function keptValues(mine, shell)
  SetGearValues(mine, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)
  say(GetGearValues(mine))
  SetGearValues(mine, nil, nil, nil, nil, nil, nil, 0.5, 1500)
  say(GetGearValues(mine))
  SetGearFriction(mine, 1234)
  SetGearElasticity(mine, 4321)
  SetGearCollisionMask(mine, lfAllObjMask)
  SetFlightTime(mine, 77)
  SetGearTarget(mine, 5, 6)
  describe(mine)
  SetGearVelocity(shell, -20000, 30000)
  CopyPV(shell, mine)
  say(GetX(mine), GetY(mine), GetGearVelocity(mine))
  say((GetGearValues(999)), GetFlightTime(999), GetGearFriction(999), GetGearCollisionMask(999), (GetGearTarget(999)))
  for index = 3, #gears do
    DeleteGear(gears[index])
  end
end

local ghost, grave, faller
local cues = {
  [4000] = function()
    usualValues()
    keptValues(gears[5], gears[10])
    say(INTERFACE, type(LandDigest), IsHogLocal(hero), IsHogLocal(999))
    say(GetTeamName(0), GetTeamName(1), GetTeamName(2), GetTeamName(-1), GetTeamIndex("Blue"), GetTeamIndex("None"))
  end,
  [4100] = function()
    for _, percent in ipairs({ 100, -33, 250, 50 }) do
      SetGravity(percent)
      say(GetGravity())
    end
    grave = AddGear(2000, 1000, gtGrave, 0, 0, 0, 0)
    faller = AddGear(2400, 1000, gtGenericFaller, 0, 0, 0, 1200)
    ghost = AddGear(2200, 1400, gtGrenade, 0, 0, 0, 0)
    SetGearCollisionMask(ghost, lfAllObjMask)
    say(GetTurnTimePaused())
    SetTurnTimePaused(true)
    SetTurnTimeLeft(5000)
    SetReadyTimeLeft(100)
  end,
  [5100] = function()
    say(GetY(grave), GetY(ghost), GetY(faller), GetTurnTimePaused(), TurnTimeLeft, ReadyTimeLeft)
    SetTurnTimePaused(false)
    SetWaterLine(1900)
  end,
  [5600] = function()
    say(TurnTimeLeft, ReadyTimeLeft, WaterLine, GetY(faller))
    done()
  end,
}

function onGameTick()
  if cues[GameTime] then cues[GameTime]() end
end
