-- A task is a coroutine that yields how many ms it sleeps, so a scene that is only waiting costs no more than
-- `AnimWait` does. All but `new`, `turn` and `interrupt` are called from within one.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")

--- How far `together` looks ahead for the next task that is due.
local LOOK_AHEAD_MS = 500

---@class Task
---@field resume fun(): number?
---@field thread thread
---@field runner Runner Takes the waits of verbs that are called directly.
---@field cleanUps function[] What to do if it is cut short, outermost first.
---@field alongside? boolean It is one of several that run side by side, or a part of one.
---@field over? boolean It has ended, or been cut short.
---@field result any
---@field current? Task Of the class: the one that is running.
local Task = {}
Task.__index = Task

---@param func fun(): any
---@param alongside? boolean
---@return Task
function Task.new(func, alongside)
  local task = setmetatable({ runner = Runner.new({}), cleanUps = {} }, Task)
  task.alongside = alongside or Task.current and Task.current.alongside
  task.resume = coroutine.wrap(function()
    task.thread = coroutine.running()
    task.result = func()
    task.over = true
  end)
  return task
end

---@return number? ms Until its next turn; nil once it is over.
function Task:turn()
  local outerTask, outerRunner = Task.current, Runner.active
  Task.current, Runner.active = self, self.runner
  local ms = self.resume()
  Task.current = outerTask
  if Runner.active == self.runner then Runner.active = outerRunner end
  -- A scene's own `coroutine.yield()` waits for a tick.
  return not self.over and math.max(1, math.ceil(tonumber(ms) or 1)) or nil
end

function Task:interrupt()
  self.over = true
  while #self.cleanUps > 0 do
    table.remove(self.cleanUps)()
  end
end

--- Blocks for a time. A task that has been cut short never wakes.
---@param ms number
function Task.sleep(ms)
  if ms > 0 or Task.current.over then coroutine.yield(ms) end
end

--- Runs `func`, and then `cleanUp`, even if the task is cut short.
---@param cleanUp function
---@param func function
---@return any result
function Task.ensure(cleanUp, func, ...)
  local cleanUps = Task.current.cleanUps
  cleanUps[#cleanUps + 1] = cleanUp
  local result = func(...)
  if table.remove(cleanUps) then cleanUp() end
  return result
end

--- Gives the tasks their turns. They are filed by when they are due, so those that sleep cost nothing.
local function runAll(tasks, race)
  local owner, left, now, dueAt = Task.current, #tasks, 0, { [0] = {} }
  for index = 1, left do
    dueAt[0][index] = index
  end
  while true do
    local due = dueAt[now] or {}
    dueAt[now] = nil
    if due[2] then table.sort(due) end
    for _, index in ipairs(due) do
      local ms = tasks[index]:turn()
      if owner.over then return Task.sleep(0) end
      if ms then
        dueAt[now + ms] = dueAt[now + ms] or {}
        table.insert(dueAt[now + ms], index)
      elseif race then
        return index
      else
        left = left - 1
      end
    end
    if left == 0 then return nil end

    local nap = 1
    while not dueAt[now + nap] and nap < LOOK_AHEAD_MS do
      nap = nap + 1
    end
    Task.sleep(nap)
    now = now + nap
  end
end

--- Blocks while functions run side by side. Within a tick they take their turns in order.
---@param funcs function[]
---@param race? boolean The first to end cuts the others short.
---@return integer? winner
function Task.together(funcs, race)
  local tasks = {}
  for index, func in ipairs(funcs) do
    tasks[index] = Task.new(func, true)
  end
  local function stopAll()
    for _, task in ipairs(tasks) do
      task:interrupt()
    end
  end
  return Task.ensure(stopAll, runAll, tasks, race)
end

return Task
