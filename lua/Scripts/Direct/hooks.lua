-- Hooks: many handlers for one event, be it a callback of the engine's or a signal of the script's.
local host = ... ---@type Host
local check = host.require("Direct/check")
local flow = host.require("Direct/flow")
local direct = host.direct

---@class HookOptions
---@field gear? Gear Hears only what concerns this gear, and goes when it does.
---@field team? string Hears only what concerns this team's hogs, and goes with the last of them.
---@field mission? string Is attached only in the mission whose script has this name.
---@field priority? number Higher runs first. 0 if left out.
---@field once? boolean

---@class Hook: HookOptions
---@field event string
---@field handler function
---@field removed? boolean

local ABOUT_CURRENT_HOG =
  { onNewTurn = true, onEndTurn = true, onHogAttack = true, onHogSwitch = true, onAttack = true }
local ABOUT_FIRST_ARGUMENT = { onHogHide = true, onHogRestore = true, onCaseDrop = true }

--- A list is replaced, never changed, so a handler may add and remove hooks while it is being run.
local hooks = {} ---@type table<string, Hook[]>
local teamOf = {} ---@type table<Gear, string>
local callbacks = {} ---@type table<string, boolean>
for _, name in ipairs({ direct.callbacks() }) do
  callbacks[name] = true
end

local function subjectOf(event, first)
  if ABOUT_CURRENT_HOG[event] then return CurrentHedgehog end
  local aboutFirst = ABOUT_FIRST_ARGUMENT[event] or not callbacks[event] or event:find("^onGear")
  return aboutFirst and type(first) == "number" and first or nil
end

local function concerns(hook, subject)
  return not subject or (hook.gear or subject) == subject and (not hook.team or hook.team == teamOf[subject])
end

local listen

local function removeWhere(matches)
  for event, list in pairs(hooks) do
    local kept = {}
    for _, hook in ipairs(list) do
      hook.removed = matches(hook)
      if not hook.removed then kept[#kept + 1] = hook end
    end
    hooks[event] = kept[1] and kept
    if not kept[1] then listen(event) end
  end
end

--- Runs an event's hooks, and then the script's own callback.
---@return boolean overridden
local function dispatch(event, ...)
  local subject = subjectOf(event, ...)
  for _, hook in ipairs(hooks[event] or {}) do
    if not hook.removed and concerns(hook, subject) then
      if hook.once then RemoveHook(hook) end
      -- A handler is no part of the step that set it off, so its verbs must not make that step wait.
      local step = host.runningStep
      host.runningStep = nil
      local overrides = hook.handler(...) == true
      host.runningStep = step
      if overrides then return true end
    end
  end
  if callbacks[event] and type(_G[event]) == "function" then _G[event](...) end
  return false
end

--- These two are always heard, to know who owns what.
local KEEPERS = {}

function KEEPERS.onGearAdd(gear)
  if GetHogTeamName and GetGearType(gear) == gtHedgehog then teamOf[gear] = GetHogTeamName(gear) end
  dispatch("onGearAdd", gear)
end

function KEEPERS.onGearDelete(gear)
  dispatch("onGearDelete", gear)
  local goneTeam = teamOf[gear]
  teamOf[gear] = nil
  for _, team in pairs(goneTeam and teamOf or {}) do
    if team == goneTeam then goneTeam = nil end
  end
  removeWhere(function(hook) return hook.gear == gear or goneTeam ~= nil and hook.team == goneTeam end)
end

function listen(event)
  if callbacks[event] then
    direct.intercept(event, KEEPERS[event] or hooks[event] and function(...) dispatch(event, ...) end)
  end
end

listen("onGearAdd")
listen("onGearDelete")

local function checkEvent(event)
  if check.type("the event", event, "string"):find("^on%u") and not callbacks[event] then
    check.noSuch("callback", event, callbacks)
  end
  return event
end

local function isThisMission(name)
  local path = "/" .. direct.script():gsub("%.lua$", "")
  local tail = "/" .. name:gsub("%.lua$", "")
  return path:sub(-#tail) == tail
end

--- Calls a handler on an event. If it returns true, later handlers and the default do not run.
---@param event string A callback such as "onGearDamage", whose default is the script's own function; or any signal.
---@param handler fun(...): boolean?
---@param options? HookOptions
---@return Hook hook For `RemoveHook`.
function AddHook(event, handler, options)
  local types = { gear = "number", team = "string", mission = "string", priority = "number", once = "boolean" }
  local hook = check.merged({ priority = 0 }, check.options(options, types))
  hook.event, hook.handler = checkEvent(event), check.type("the handler", handler, "function")
  if hook.mission and not isThisMission(hook.mission) then return hook end

  local list = check.merged(hooks[event])
  local at = #list + 1
  while at > 1 and list[at - 1].priority < hook.priority do
    at = at - 1
  end
  table.insert(list, at, hook)
  hooks[event] = list
  listen(event)
  return hook
end

--- Detaches a hook, or every hook that has this handler.
---@param hook Hook|function
function RemoveHook(hook)
  removeWhere(function(other) return other == hook or other.handler == hook end)
end

--- Sends a signal to its hooks, and to the steps that await it.
---@param signal string
---@param ... any For the handlers. If the first is a gear, the signal concerns it.
---@return true? overridden
function AnimSignal(signal, ...) return dispatch(checkEvent(signal), ...) or nil end

--- Waits for a signal or a callback, or until a function returns true. `act.await` returns false if time ran out.
---@param event string|fun(): boolean
---@param timeout? number In ms.
function AnimAwait(event, timeout)
  local limit = timeout and check.time("the timeout", timeout) or math.huge
  local heard = false
  local function hear() heard = true end
  local function wait()
    if type(event) ~= "function" then AddHook(event, hear, { priority = math.huge }) end
    local waited = 0
    while not (heard or type(event) == "function" and event()) do
      if waited >= limit then return false end
      flow.sleep(1)
      waited = waited + 1
    end
    return true
  end
  flow.perform(function()
    return flow.ensure(function() RemoveHook(hear) end, wait)
  end)
end
