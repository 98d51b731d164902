-- Joins blocking code to Animate: it can play steps, and be the rest of a step.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")
local Task = engine.require("Direct/task")
local check = engine.require("Direct/check")

--- One step, a list of steps, or a function of blocking calls.
---@alias Body Step|Step[]|fun(act: Act, ...): any

--- Each `AnimName` verb as a call that returns when it is done: `act.say(hog, "Hello")`.
---@alias Act table<string, fun(...): any>

local flow = {
  sleep = Task.sleep,
  ensure = Task.ensure,
  together = Task.together,
}

--- Declares Direct's verbs. They never pass control to the gear that they name.
---@param ... function
function flow.verbs(...)
  for _, verb in ipairs({ ... }) do
    Runner.keepsControl[verb] = true
  end
end

---@param text any
---@return number ms
function flow.readingTime(text) return engine.readingTime(tostring(text)) end

local function sitOut(runner, least)
  local ms = math.max(least, runner.wait)
  runner.wait = 0
  Task.sleep(ms)
end

local function runToEnd(runner)
  sitOut(runner, 0)
  while not runner:run() do
    sitOut(runner, 1)
  end
  return runner.memory.result
end

local function drain(runner)
  return Task.ensure(function() runner:interrupt() end, runToEnd, runner)
end

--- Runs a verb as a step, and blocks until it is done.
---@return any result
function flow.call(verb, ...)
  local task = Task.current
  local isOwn = task and coroutine.running() == task.thread
  -- A scene that has removed itself goes no further.
  if isOwn and task.over then Task.sleep(0) end
  if not isOwn or Runner.active ~= task.runner then
    engine.fail("act can only be used by the function that it was given to, while its scene is playing")
  end
  local step = { func = verb, args = { ... } }
  engine.placeStep(step)
  drain(task.runner)
  return drain(Runner.new({ step }))
end

local function verbNamed(name)
  local verb = _G["Anim" .. tostring(name):gsub("^%l", string.upper)]
  if type(verb) == "function" then return verb end
  local verbs = { walk = true }
  for global, value in pairs(_G) do
    local rest = type(value) == "function" and tostring(global):match("^Anim(%u.*)")
    if rest then verbs[rest:gsub("^%u", string.lower)] = true end
  end
  check.noSuch("verb", name, verbs)
end

local act = setmetatable({}, {
  __index = function(_, name)
    local verb = verbNamed(name)
    return function(...) return flow.call(verb, ...) end
  end,
})

function act.wait(ms) flow.call(AnimWait, nil, check.time("the time", ms)) end
function act.say(gear, text, manner, ms) flow.call(AnimSay, gear, text, manner, ms or flow.readingTime(text)) end
function act.caption(text, ms)
  flow.call(AnimCaption, nil, check.text("the caption", text), ms or text == "" and 0 or flow.readingTime(text))
end
function act.signal(...)
  local answer = flow.call(AnimSignal, ...)
  if answer then return unpack(answer, 1, answer.count) end
end
function act.get(target, property) return AnimGet(target, property) end

function act.walk(hog, x)
  check.type("x", x, "number")
  flow.call(AnimMove, hog, x < (GetX(hog) or x) and "Left" or "Right", math.floor(x))
end

--- Blocks while a body plays.
---@param body Body?
---@return any result What a function returned, or the result of the last step.
function flow.play(body, ...)
  if body == nil then return nil end
  if type(check.body("what to play", body)) == "table" then
    return drain(Runner.new((body.func or body.args) and { body } or body))
  end
  local result = body(act, ...)
  drain(Task.current.runner)
  return result
end

--- Makes blocking code the rest of the step that is running.
---@param func fun(): any
function flow.perform(func)
  local runner = Runner.active
  local memory = runner.memory
  if not Runner.runningStep then engine.fail("this verb takes time, so it must be a step of a scene: see AddScene") end
  if not runner.step or memory.rest or runner.wait > 0 then
    -- It was called by a function, which cannot wait for it: it follows as a step of its own.
    local step = { func = flow.perform, args = { func } }
    engine.placeStep(step)
    return table.insert(runner.inserted, 1, step)
  end

  local task = Task.new(func)
  function memory.interrupt() task:interrupt() end
  function memory.rest()
    local ms = task:turn()
    runner.wait, memory.result = runner.wait + (ms or 0), task.result
    return ms == nil
  end
end
flow.verbs(flow.perform)

--- Makes the step that is running wait. Outside a scene, and with `wait = false`, a verb only starts things.
---@param ms number
---@param options? {wait: boolean?, unslowed: boolean?}
---@param clock? integer Waits for the tween that this clock drives, however long that takes.
function flow.wait(ms, options, clock)
  if not Runner.runningStep or ms == 0 or ms == math.huge or (options and options.wait == false) then return end
  if not (clock or options and options.unslowed) then return AnimWait(nil, ms) end
  local due = engine.direct.unslowedTime() + ms
  flow.perform(function()
    while clock and engine.direct.clockRuns(clock) or not clock and engine.direct.unslowedTime() < due do
      Task.sleep(1)
    end
  end)
end

return flow
