-- Keeps track of gears, and stores values for gears, teams and clans. See docs/animate.md.
local engine = ... ---@type Engine

---@class Tracked
---@field gear Gear
---@field gone? boolean
---@field team? string Hogs only. Remembered, because a hidden hog cannot be asked.
---@field clan? integer

local order = {} ---@type Tracked[]
local tracked = {} ---@type table<Gear, Tracked>
local goneCount = 0
local tracksTeams = false
local values = { gear = {}, team = {}, clan = {} }

local function noteTeam(entry)
  local team = GetHogTeamName and GetGearType(entry.gear) == gtHedgehog and GetHogTeamName(entry.gear)
  if team then
    entry.team, entry.clan = team, GetHogClan(entry.gear)
  end
end

-- Builds a new list, so that a walk over the old one is not disturbed.
local function sweep()
  local remaining = {}
  for _, entry in ipairs(order) do
    if not entry.gone then remaining[#remaining + 1] = entry end
  end
  order, goneCount = remaining, 0
end

--- Starts tracking a gear: call it in `onGearAdd`.
---@param gear Gear
function trackGear(gear)
  if gear == nil or tracked[gear] then return end
  tracked[gear] = { gear = gear }
  order[#order + 1] = tracked[gear]
end

--- Stops tracking a gear and drops its values: call it in `onGearDelete`.
---@param gear Gear
function trackDeletion(gear)
  if gear == nil then return end
  values.gear[gear] = nil
  if not tracked[gear] then return end
  tracked[gear].gone, tracked[gear] = true, nil
  goneCount = goneCount + 1
  if goneCount * 2 > #order then sweep() end
end

--- Keeps a hog and its values while it is hidden: call it in `onHogHide`.
---@param gear Gear
function trackHiding(gear)
  if tracked[gear] then noteTeam(tracked[gear]) end
end

--- Takes up a hog that is no longer hidden: call it in `onHogRestore`.
---@param gear Gear
function trackRestoring(gear) trackGear(gear) end

--- Starts tracking the teams and clans of the tracked hogs: call it in `onGameStart`.
function trackTeams()
  tracksTeams = true
  for _, entry in ipairs(order) do
    noteTeam(entry)
  end
end

local function runOn(func, wanted)
  local entries = order
  for index = 1, #entries do
    local entry = entries[index]
    if not entry.gone and wanted(entry) then func(entry.gear) end
  end
end

local function runOnHogsThat(func, wanted)
  if not tracksTeams then return end
  runOn(func, function(entry)
    noteTeam(entry)
    return entry.team ~= nil and wanted(entry)
  end)
end

local function always() return true end

--- Calls a function with each tracked gear.
---@param func fun(gear: Gear)
function runOnGears(func) runOn(func, always) end

--- Calls a function with each tracked hog.
---@param func fun(gear: Gear)
function runOnHogs(func) runOnHogsThat(func, always) end

--- Calls a function with each tracked hog of a team.
---@param func fun(gear: Gear)
---@param team string
function runOnHogsInTeam(func, team)
  runOnHogsThat(func, function(hog) return hog.team == team end)
end

--- Calls a function with each tracked hog outside a team.
---@param func fun(gear: Gear)
---@param team string
function runOnHogsInOtherTeams(func, team)
  runOnHogsThat(func, function(hog) return hog.team ~= team end)
end

--- Calls a function with each tracked hog of a clan.
---@param func fun(gear: Gear)
---@param clan integer
function runOnHogsInClan(func, clan)
  runOnHogsThat(func, function(hog) return hog.clan == clan end)
end

--- Calls a function with each tracked hog outside a clan.
---@param func fun(gear: Gear)
---@param clan integer
function runOnHogsInOtherClans(func, clan)
  runOnHogsThat(func, function(hog) return hog.clan ~= clan end)
end

--- The first tracked hog of a clan.
---@param clan integer
---@return Gear?
function getFirstHogOfClan(clan)
  local first
  runOnHogsInClan(function(gear) first = first or gear end, clan)
  return first
end

local function get(store, owner, key) return store[owner] and store[owner][key] end

local function set(store, owner, key, value)
  if owner == nil then return end
  store[owner] = store[owner] or {}
  store[owner][key] = value
end

local function add(store, owner, key, amount)
  local value = get(store, owner, key)
  if not tonumber(value) then
    engine.fail(("cannot count %q up or down: its value is %s"):format(tostring(key), tostring(value)))
  end
  set(store, owner, key, value + amount)
end

--- A value stored for a gear.
---@param gear Gear
---@param key any
---@return any
function getGearValue(gear, key) return get(values.gear, gear, key) end

--- Stores a value for a gear.
---@param gear Gear
---@param key any
---@param value any
function setGearValue(gear, key, value) set(values.gear, gear, key, value) end

--- Adds 1 to a number stored for a gear.
---@param gear Gear
---@param key any
function increaseGearValue(gear, key) add(values.gear, gear, key, 1) end

--- Takes 1 from a number stored for a gear.
---@param gear Gear
---@param key any
function decreaseGearValue(gear, key) add(values.gear, gear, key, -1) end

--- A value stored for a team.
---@param team string
---@param key any
---@return any
function getTeamValue(team, key) return get(values.team, team, key) end

--- Stores a value for a team.
---@param team string
---@param key any
---@param value any
function setTeamValue(team, key, value) set(values.team, team, key, value) end

--- Adds 1 to a number stored for a team.
---@param team string
---@param key any
function increaseTeamValue(team, key) add(values.team, team, key, 1) end

--- Takes 1 from a number stored for a team.
---@param team string
---@param key any
function decreaseTeamValue(team, key) add(values.team, team, key, -1) end

--- A value stored for a clan.
---@param clan integer
---@param key any
---@return any
function getClanValue(clan, key) return get(values.clan, clan, key) end

--- Stores a value for a clan.
---@param clan integer
---@param key any
---@param value any
function setClanValue(clan, key, value) set(values.clan, clan, key, value) end

--- Adds 1 to a number stored for a clan.
---@param clan integer
---@param key any
function increaseClanValue(clan, key) add(values.clan, clan, key, 1) end

--- Takes 1 from a number stored for a clan.
---@param clan integer
---@param key any
function decreaseClanValue(clan, key) add(values.clan, clan, key, -1) end

-- For the studio's inspector.
return { values = values }
