-- A battle cuts away from the stage to two squads. Each of its phases has a built-in form, or takes a function.
HedgewarsScriptLoad("/Scripts/theatre.lua")

local ARCHER = { image = "Art/soldier.svg" }

local juno, moss ---@type Gear, Gear

---@param act Act
local function asItComes(act)
  act.announce("AnimBattle: as many stand as health allows")
  act.camera(600, Theatre.CLOSE)
  act.say(juno, "You and whose army?")
  act.battle({ gear = juno, damage = 45 }, { gear = moss, damage = 25 })
end

--- `side.each` gives each model an arrow, and `side.facing` mirrors its flight for the defender.
---@param act Act
---@param side Side
local function loose(act, side)
  local arrows = side.each("arrow", { image = "Art/arrow.svg", scale = 2.4, x = 20 })
  act.sfx("whoosh")
  act.tween(arrows, 550, { offsetX = 260 * side.facing, lift = 170, rotation = -25 * side.facing, alpha = 0 })
end

---@param act Act
---@param side Side
---@param other Side
local function rainDown(act, side, other)
  local arrows = other.each("hit", { image = "Art/arrow.svg", scale = 2.4, flipX = true, rotation = 35 * side.facing })
  act.tween(arrows, 230, { from = { offsetX = -220 * side.facing, lift = 150 } })
  act.sfx(sndFirePunchHit)
  act.flash(other.models, 300)
  act.tween(arrows, 200, { alpha = 0 })
end

---@param act Act
---@param side Side
local function salute(act, side) act.tween(side.models, 260, { arc = 18, times = 2 }) end

---@param act Act
local function withArchers(act)
  act.announce("AnimBattle: your own models and phases, in each team's colour")
  act.say(moss, "Fetch the tin archers.")
  local function archers(hog, damage)
    return {
      gear = hog,
      damage = damage,
      model = ARCHER,
      maxModels = 7,
      stand = salute,
      fire = loose,
      impact = rainDown,
    }
  end
  act.battle(archers(moss, 40), archers(juno, 20))
  act.say(juno, "Call it a draw?")
end

function onGameInit()
  Theatre.open("Frost")
  juno = Theatre.cast("Juno", "Pirate", -45)
  AddTeam("Rivals", 0x5B9DF0, "Simple", "Island", "Default")
  moss = Theatre.cast("Moss", "Helmet", 45)
end

function onGameStart() Theatre.perform({ asItComes, withArchers }) end
