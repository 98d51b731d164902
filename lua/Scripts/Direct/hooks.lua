-- Hooks: many handlers for one event, be it a callback of the engine's or a signal of the script's.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")
local check = engine.require("Direct/check")
local flow = engine.require("Direct/flow")
local roster = engine.require("Direct/roster")
local direct = engine.direct

---@class HookOptions
---@field gear? Gear Hears only what concerns this gear, and goes when it does.
---@field team? string Hears only what concerns this team's hogs, and goes with the last of them.
---@field mission? string Is attached only in the mission whose script has this name.
---@field priority? number Higher runs first. 0 if left out.
---@field once? boolean
---@field region? {x: number, y: number, width: number, height: number} For "onRegionEnter", from its top left corner.

---@class Hook: HookOptions
---@field event string
---@field handler function
---@field serial? integer Nil unless it is attached.

local HOOK = { gear = "number", team = "string", mission = "string", priority = "number", once = "boolean" }
HOOK.region = "table"
--- The events that the engine looks out for only while they have hooks. A script has no callback for them.
local MOVES = { onGearBlocked = true, onRegionEnter = true }

local teamOf = {} ---@type table<Gear, string>
--- By callback: whether its first argument is the gear that it concerns. The others concern the current hog.
local namesGear = direct.callbacks()

local function subjectOf(event, first)
  if namesGear[event] == false then return not event:find("^onGame") and CurrentHedgehog or nil end
  return type(first) == "number" and first or nil
end

local function noteTeam(gear)
  if GetHogTeamName and GetGearType(gear) == gtHedgehog then teamOf[gear] = GetHogTeamName(gear) end
  return teamOf[gear]
end

local listen

local function detach(hook)
  if MOVES[hook.event] then direct.unwatchMoves(hook.serial) end
  roster.remove(hook)
  listen(hook.event)
end

local function detachAll(hooks)
  for _, hook in ipairs(hooks) do
    detach(hook)
  end
end

--- What a handler returned, if it overrides.
local function answerOf(...) return ... == true and { count = select("#", ...), ... } or nil end

--- Runs an event's hooks, and then the script's own callback.
---@param only? table<integer, boolean> The serials of the hooks to run, if not all.
---@return table? answer What the handler that overrode returned, with its `count`.
local function dispatch(event, only, ...)
  local subject = subjectOf(event, ...)
  for _, hook in ipairs(roster.hearing(event, subject, subject and noteTeam(subject))) do
    if hook.serial and (not only or only[hook.serial]) then
      if hook.once then detach(hook) end
      -- A handler is no part of the step that set it off, so its verbs must not make that step wait.
      local step = Runner.runningStep
      Runner.runningStep = nil
      local answer = answerOf(hook.handler(...))
      Runner.runningStep = step
      if answer then return answer end
    end
  end
  if namesGear[event] ~= nil and type(_G[event]) == "function" then _G[event](...) end
end

local function forget(gear)
  local team = teamOf[gear]
  teamOf[gear] = nil
  detachAll(roster.of(gear))
  direct.forget(gear)
  if not team then return end
  for _, other in pairs(teamOf) do
    if other == team then return end
  end
  detachAll(roster.ofTeam(team))
end

function listen(event)
  -- These two are always heard, to know who owns what.
  local heard = roster.has(event) or event == "onGearAdd" or event == "onGearDelete"
  if namesGear[event] == nil then return end
  direct.intercept(event, heard and function(...)
    local overridden = dispatch(event, nil, ...)
    if event == "onGearDelete" then forget(...) end
    -- No script can return `engine`, so the engine knows by it that a hook has overridden.
    return overridden and engine
  end)
end

listen("onGearAdd")
listen("onGearDelete")

local function checkEvent(event)
  if check.type("the event", event, "string"):find("^on%u") and namesGear[event] == nil and not MOVES[event] then
    check.noSuch("callback", event, check.merged(namesGear, MOVES))
  end
  return event
end

local function isThisMission(name)
  local path = "/" .. direct.script():gsub("%.lua$", "")
  local tail = "/" .. name:gsub("%.lua$", "")
  return path:sub(-#tail) == tail
end

--- Calls a handler on an event. If it returns true, later handlers and the default do not run.
--- What it returns after that goes back to the sender of a signal.
---@param event string A callback such as "onGearDamage", "onGearBlocked", "onRegionEnter", or any signal.
---@param handler fun(...): boolean?, ...
---@param options? HookOptions
---@return Hook hook For `RemoveHook`.
function AddHook(event, handler, options)
  local hook = check.merged({ priority = 0 }, check.options(options, HOOK))
  hook.event, hook.handler = checkEvent(event), check.type("the handler", handler, "function")
  if (event == "onRegionEnter") ~= (hook.region ~= nil) then
    engine.fail('"onRegionEnter" and the option region = {x = ..., y = ..., width = ..., height = ...} go together')
  end
  if hook.region then direct.checkRegion(hook.region) end
  if not hook.mission or isThisMission(hook.mission) then
    roster.add(hook)
    listen(event)
    if MOVES[event] then direct.watchMoves(hook.serial, hook.region) end
  end
  return hook
end

--- Detaches a hook, or every hook that has this handler.
---@param hook Hook|function
function RemoveHook(hook)
  if type(check.type("the hook", hook, "table or function")) == "function" then return detachAll(roster.of(hook)) end
  if hook.serial then detach(hook) end
end

--- Sends a signal to its hooks, and to the steps that await it.
---@param signal string
---@param ... any For the handlers. If the first is a number, the signal concerns that gear.
---@return true? overridden
---@return any ... What the handler returned after its true.
function AnimSignal(signal, ...)
  local step, memory = Runner.runningStep, Runner.active.memory
  local answer = dispatch(checkEvent(signal), nil, ...)
  -- A step has one result, which `act.signal` unpacks.
  if type(step) == "table" and step.func == AnimSignal then memory.result = answer end
  if not answer then return nil end
  return unpack(answer, 1, answer.count)
end

--- Waits for a signal or a callback, or until a function returns true. `act.await` returns false if time ran out.
---@param event string|fun(): boolean
---@param timeout? number In ms.
function AnimAwait(event, timeout)
  local limit = timeout and check.time("the timeout", timeout) or math.huge
  local heard, hasCome = false, check.type("what to await", event, "string or function")
  local function hear() heard = true end
  local function wait()
    if type(event) == "string" then
      AddHook(event, hear, { priority = math.huge })
      hasCome = function() return heard end
    end
    local waited = 0
    while not hasCome() do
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

-- What the engine calls.
return {
  blocked = function(gear) dispatch("onGearBlocked", nil, gear) end,
  entered = function(gear, serials) return dispatch("onRegionEnter", serials, gear) ~= nil end,
}
