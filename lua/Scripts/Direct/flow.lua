-- Lets a verb be written as blocking code. A task is a coroutine that yields how many ms it sleeps,
-- so a scene that is only waiting costs no more than `AnimWait` does.
local host = ... ---@type Host
local Runner = host.require("Animate/runner")
local check = host.require("Direct/check")

--- One step, a list of steps, or a function of blocking calls.
---@alias Body Step|Step[]|fun(act: Act, ...): any

--- Each `AnimName` verb as a call that returns when it is done: `act.say(hog, "Hello", SAY_SAY, 2000)`.
---@alias Act table<string, fun(...): any>

local flow = {
  --- The nested steps that have begun within the scene's current step.
  begun = {}, ---@type table<Step, boolean>
}

---@class Task
---@field resume fun(): number?
---@field runner Runner Takes the waits of verbs that are called directly.
---@field held {interrupt: fun(self: any)}[] What to stop if it is cut short, outermost first.
---@field result any
---@field stopped? boolean
local Task = {}
Task.__index = Task

local current ---@type Task?

function Task.new(func)
  local task = setmetatable({ runner = Runner.new({}), held = {} }, Task)
  task.resume = coroutine.wrap(function() task.result = func() end)
  return task
end

---@return number? ms Until its next turn; nil once it is done.
function Task:turn()
  local outerTask, outerRunner = current, Runner.active
  current, Runner.active = self, self.runner
  local ms = self.resume()
  current = outerTask
  if Runner.active == self.runner then Runner.active = outerRunner end
  return ms
end

function Task:interrupt()
  self.stopped = true
  while #self.held > 0 do
    table.remove(self.held):interrupt()
  end
end

local function holding(thing, func, ...)
  local held = current.held
  held[#held + 1] = thing
  local result = func(...)
  held[#held] = nil
  return result
end

--- Blocks for a time.
---@param ms number
function flow.sleep(ms)
  if ms > 0 or current.stopped then coroutine.yield(math.ceil(ms)) end
end

--- Runs `func`, and then `cleanUp`, even if the scene is cut short.
function flow.ensure(cleanUp, func)
  local result = holding({ interrupt = cleanUp }, func)
  cleanUp()
  return result
end

local function sitOut(runner, least)
  local ms = math.max(least, runner.wait)
  runner.wait = 0
  flow.sleep(ms)
end

local function runToEnd(runner)
  sitOut(runner, 0)
  while not runner:run() do
    flow.begun[runner.steps[runner.taken] or runner] = true
    sitOut(runner, 1)
  end
  return runner.memory.result
end

local function drain(runner) return holding(runner, runToEnd, runner) end

local function verbNamed(name)
  local verb = _G["Anim" .. tostring(name):gsub("^%l", string.upper)]
  if type(verb) == "function" then return verb end
  local verbs = {}
  for global, value in pairs(_G) do
    local rest = type(value) == "function" and tostring(global):match("^Anim(%u.*)")
    if rest then verbs[rest:gsub("^%u", string.lower)] = true end
  end
  check.noSuch("verb", name, verbs)
end

--- Runs a verb as a step, and blocks until it is done.
---@return any result
function flow.call(verb, ...)
  if not current or Runner.active ~= current.runner then
    host.fail("act can only be used by the function that it was given to, while its scene is playing")
  end
  local step = { func = verb, args = { ... } }
  host.placeStep(step)
  drain(current.runner)
  return drain(Runner.new({ step }))
end

---@type Act
flow.act = setmetatable({
  wait = function(ms) flow.call(AnimWait, nil, check.time("the time", ms)) end,
  walk = function(hog, x, timeLimit)
    local from = GetX(hog)
    if from then flow.call(AnimMove, hog, x < from and "Left" or "Right", x, timeLimit and GetY(hog), timeLimit) end
  end,
}, {
  __index = function(_, name)
    local verb = verbNamed(name)
    return function(...) return flow.call(verb, ...) end
  end,
})

---@param body Body
---@return Step[]? steps Nil for a function.
function flow.stepsOf(body)
  if type(body) ~= "table" then return nil end
  return (body.func or body.args) and { body } or body
end

--- Blocks while a body plays.
---@param body Body?
---@return any result What a function returned, or the result of the last step.
function flow.play(body, ...)
  if body == nil then return nil end
  local steps = flow.stepsOf(check.type("what to play", body, "table or function"))
  if steps then return drain(Runner.new(steps)) end
  local result = body(flow.act, ...)
  drain(current.runner)
  return result
end

--- Blocks while functions run side by side.
---@param funcs function[]
---@param race? boolean The first to end cuts the others short.
---@return integer? winner
function flow.together(funcs, race)
  local owner, tasks, naps = current, {}, {}
  for index, func in ipairs(funcs) do
    tasks[index], naps[index] = Task.new(func), 0
  end

  local function stopAll()
    for _, task in ipairs(tasks) do
      task:interrupt()
    end
  end

  return flow.ensure(stopAll, function()
    local slept = 0
    repeat
      local shortest = math.huge
      for index, task in ipairs(tasks) do
        local nap = naps[index] - slept
        if nap <= 0 and not owner.stopped then nap = task:turn() end
        if race and not nap then return index end
        naps[index] = nap or math.huge
        shortest = math.min(shortest, naps[index])
      end
      slept = shortest
      if slept < math.huge then flow.sleep(slept) end
    until slept == math.huge
  end)
end

--- Makes blocking code the rest of the step that is running.
---@param func fun(): any
function flow.perform(func)
  local runner = Runner.active
  local memory = runner.memory
  if not host.runningStep then host.fail("this verb takes time, so it must be a step of a scene: see AddScene") end
  if not runner.step or memory.rest then
    -- It was called by a function, which cannot wait for it: it follows as a step of its own.
    local step = { func = flow.perform, args = { func } }
    host.placeStep(step)
    return table.insert(runner.inserted, 1, step)
  end

  if not current then flow.begun = {} end
  local task = Task.new(func)
  function memory.interrupt() task:interrupt() end
  function memory.rest()
    local ms = task:turn()
    runner.wait, memory.result = runner.wait + (ms or 0), task.result
    return ms == nil
  end
end

--- Makes the step that is running wait. Outside a scene, and with `wait = false`, a verb only starts things.
---@param ms number
---@param options? {wait: boolean?, unslowed: boolean?}
function flow.wait(ms, options)
  if not host.runningStep or ms == 0 or ms == math.huge or (options and options.wait == false) then return end
  if options and options.unslowed then
    local due = host.direct.unslowedTime() + ms
    return flow.perform(function()
      while host.direct.unslowedTime() < due do
        flow.sleep(1)
      end
    end)
  end
  Runner.active.wait = Runner.active.wait + ms
end

--- Direct's verbs never pass control to the gear that they name.
---@param ... function
function flow.keepControl(...)
  for _, verb in ipairs({ ... }) do
    Runner.keepsControl[verb] = true
  end
end

return flow
