-- The hooks that are attached. Each is filed under its event, its owner and its handler, so that an event or a
-- removal costs nothing for the hooks that it does not concern.

local roster = {}

local NONE = {}

local files = {} ---@type table<any, table<Hook, boolean>>
local sizes = {} ---@type table<any, integer>
--- By event, for those such as `onGameTick` that concern no gear and come often.
local everyHookOf = {} ---@type table<string, Hook[]>
local lastSerial = 0

local function file(hook, filed)
  local owner = hook.gear or hook.team and "team " .. hook.team or "anyone " .. hook.event
  for _, key in ipairs({ "event " .. hook.event, owner, hook.handler }) do
    local hooks, size = files[key] or {}, (sizes[key] or 0) + (filed and 1 or -1)
    hooks[hook] = filed
    files[key], sizes[key] = size > 0 and hooks or nil, size > 0 and size or nil
  end
  everyHookOf[hook.event] = nil
end

local function runsBefore(a, b)
  if a.priority ~= b.priority then return a.priority > b.priority end
  return a.serial < b.serial
end

--- A new list, so that a handler may add and remove hooks while it is being run.
local function inOrder(keys, matches)
  local list = {}
  for _, key in ipairs(keys) do
    for hook in pairs(files[key] or NONE) do
      if not matches or matches(hook) then list[#list + 1] = hook end
    end
  end
  table.sort(list, runsBefore)
  return list
end

---@param hook Hook
function roster.add(hook)
  lastSerial = lastSerial + 1
  hook.serial = lastSerial
  file(hook, true)
end

---@param hook Hook
function roster.remove(hook)
  hook.serial = nil
  file(hook, nil)
end

function roster.has(event) return files["event " .. event] ~= nil end

---@param gearOrHandler Gear|function
---@return Hook[]
function roster.of(gearOrHandler) return inOrder({ gearOrHandler }) end

---@return Hook[]
function roster.ofTeam(team) return inOrder({ "team " .. team }) end

--- The hooks that hear an event, in the order in which they run. With no gear, it concerns them all.
---@param event string
---@param gear? Gear
---@param team? string That of the gear.
---@return Hook[]
function roster.hearing(event, gear, team)
  if not roster.has(event) then return NONE end
  if not gear then
    everyHookOf[event] = everyHookOf[event] or inOrder({ "event " .. event })
    return everyHookOf[event]
  end
  local function hears(hook) return hook.event == event and (hook.team or team) == team end
  return inOrder({ "anyone " .. event, gear, team and "team " .. team }, hears)
end

return roster
