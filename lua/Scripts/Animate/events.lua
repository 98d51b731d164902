-- Events: a condition that is checked on every free tick, and what to do when it holds.
local engine = ... ---@type Engine
local call = engine.require("Animate/runner").call

---@class Event
---@field condition function
---@field conditionArgs? any[]
---@field action function
---@field actionArgs? any[]
---@field repeats boolean
---@field removed? boolean

local events = {} ---@type Event[]
-- The same in plain lists, which every tick reads: that is quicker than reading each event.
local conditions, argLists = {}, {}
local removals, sweptRemovals = 0, 0

local function add(event)
  local index = #events + 1
  events[index], conditions[index], argLists[index] = event, event.condition, event.conditionArgs or false
end

-- Removing only marks an event, so that a check in progress neither skips nor repeats one.
local function remove(event)
  event.removed, removals = true, removals + 1
end

local function sweep()
  if removals == sweptRemovals then return end
  local all = events
  events, conditions, argLists, sweptRemovals = {}, {}, {}, removals
  for _, event in ipairs(all) do
    if not event.removed then add(event) end
  end
end

--- Calls `action` when `condition` returns true.
---@param condition function
---@param conditionArgs? any[]
---@param action function
---@param actionArgs? any[]
---@param repeats? integer 1 keeps the event after it fires; otherwise it fires once.
function AddEvent(condition, conditionArgs, action, actionArgs, repeats)
  if type(condition) ~= "function" then engine.fail("AddEvent: the condition is " .. tostring(condition)) end
  if type(action) ~= "function" then return engine.warn("argument", "AddEvent: the action is " .. tostring(action)) end
  add({
    condition = condition,
    conditionArgs = conditionArgs,
    action = action,
    actionArgs = actionArgs,
    repeats = repeats == 1,
  })
end

--- As `AddEvent`, unless the very same event is pending already.
---@param condition function
---@param conditionArgs? any[]
---@param action function
---@param actionArgs? any[]
---@param repeats? integer
function AddNewEvent(condition, conditionArgs, action, actionArgs, repeats)
  for _, event in ipairs(events) do
    local sameCondition = event.condition == condition and event.conditionArgs == conditionArgs
    local sameAction = event.action == action and event.actionArgs == actionArgs
    if sameCondition and sameAction and event.repeats == (repeats == 1) and not event.removed then return end
  end
  AddEvent(condition, conditionArgs, action, actionArgs, repeats)
end

--- Removes one pending event.
---@param index integer Counted from the oldest.
function RemoveEvent(index)
  sweep()
  if events[index] then remove(events[index]) end
end

--- Removes the events that have this condition.
---@param condition function
---@param conditionArgs? any[] If given, only those that were added with this very table.
function RemoveEventFunc(condition, conditionArgs)
  for _, event in ipairs(events) do
    if event.condition == condition and (conditionArgs == nil or event.conditionArgs == conditionArgs) then
      remove(event)
    end
  end
end

--- Checks each pending event once: call it on every tick on which `ShowAnimation` returns true.
function CheckEvents()
  sweep()
  local checked, tests, args, removalsBefore = events, conditions, argLists, removals
  for index = 1, #checked do
    local event = checked[index]
    if (removals == removalsBefore or not event.removed) and call(tests[index], args[index]) then
      if not event.repeats then remove(event) end
      call(event.action, event.actionArgs)
    end
  end
end

return {
  --- For the studio's inspector.
  pending = function()
    sweep()
    return events
  end,
  any = function()
    sweep()
    return events[1] ~= nil
  end,
  clear = function()
    for _, event in ipairs(events) do
      remove(event)
    end
  end,
}
