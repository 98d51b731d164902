-- The commands of a cue sheet that handle objects: the script's sprites, crates, and a hog's weapons.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")
local flow = engine.require("Direct/flow")
local direct = engine.direct

local REACH_PX = 48
local SHUFFLE_MS = 2
local ENDLESS_AMMO = 100

--- The names of the sprites that each gear has picked up.
local pockets = {} ---@type table<Gear, string[]>

---@type table<string, fun(performance: Performance, move: Move)>
local actions = {}

local function plain(name) return (name:lower():gsub("[%s_]", "")) end

local function nameOf(thing)
  if type(thing) == "string" then return thing end
  return GetGearType and GetGearType(thing) == gtCase and "crate" or nil
end

--- The nearest sprite or crate within reach: of that name, unless it is empty.
local function onGround(victim, wanted)
  for _, thing in ipairs(direct.around(victim, REACH_PX)) do
    local name = nameOf(thing)
    if name and (wanted == "" or plain(name) == plain(wanted)) then return thing end
  end
end

---@return string? name
---@return integer? index
local function inPocket(victim, wanted)
  for index, name in ipairs(pockets[victim] or {}) do
    if plain(name) == plain(wanted) and direct.hasProp(name) then return name, index end
  end
end

--- The `am` constant of a weapon that a hog has.
local function weaponOf(victim, wanted)
  if not GetAmmoCount or GetGearType(victim) ~= gtHedgehog then return nil end
  for weapon = amNothing + 1, AmmoTypeMax do
    if plain(GetAmmoName(weapon)) == plain(wanted) and GetAmmoCount(victim, weapon) > 0 then return weapon end
  end
end

--- Having nothing to act on is no error in a sheet: it may well depend on how the game has gone.
local function findsNothing(performance, move, where)
  local what = move.text == "" and "nothing" or ('no "%s"'):format(move.text)
  direct.complain(performance.sheet.file, move.line, ("%s finds %s %s"):format(move.command, what, where))
end

--- Only the hog in control collects a crate, and only by moving into it.
local function openCrate(victim, crate)
  Runner.giveControl(victim)
  SetGearPosition(crate, GetGearPosition(victim))
  SetGearMessage(victim, GetGearVelocity(victim) < 0 and gmLeft or gmRight)
  flow.ensure(function() SetGearMessage(victim, 0) end, flow.sleep, SHUFFLE_MS)
end

function actions.pickup(performance, move)
  local victim = performance.victim
  local thing = onGround(victim, move.text)
  if not thing then return findsNothing(performance, move, "within reach") end
  if type(thing) == "number" then return openCrate(victim, thing) end
  pockets[victim] = pockets[victim] or {}
  table.insert(pockets[victim], thing)
  direct.tween(thing, 0, { visible = false })
end

function actions.drop_object(performance, move)
  local victim = performance.victim
  local name, index = inPocket(victim, move.text)
  if name then
    table.remove(pockets[victim], index)
    return direct.tween(name, 0, { to = victim, visible = true })
  end

  local weapon = weaponOf(victim, move.text)
  if not weapon then return findsNothing(performance, move, "to drop") end
  local count, behind = GetAmmoCount(victim, weapon), GetGearVelocity(victim) < 0 and 1 or -1
  if count < ENDLESS_AMMO then AddAmmo(victim, weapon, count - 1) end
  SpawnSupplyCrate(GetX(victim) + behind * REACH_PX, GetY(victim) - REACH_PX / 2, weapon, 1)
end

function actions.apply(performance, move)
  local victim = performance.victim
  local thing = onGround(victim, move.text) or inPocket(victim, move.text)
  if thing then
    local overridden = AnimSignal("apply", victim, thing)
    if type(thing) == "number" and not overridden then openCrate(victim, thing) end
    return
  end

  local weapon = weaponOf(victim, move.text)
  if not weapon then return findsNothing(performance, move, "to use") end
  Runner.giveControl(victim)
  -- A scene locks the weapon keys, and with them `SetWeapon`.
  local mask = GetInputMask()
  SetInputMask(bor(mask, gmWeapon))
  SetWeapon(weapon)
  SetInputMask(mask)
end

actions.pickup_object, actions.apply_object = actions.pickup, actions.apply

return actions
