-- Runs one list of steps, at most one step a tick. A scene has one runner; steps side by side have one each.
local engine = ... ---@type Engine

---@class Step
---@field func function Done unless it returns exactly false.
---@field args? any[]
---@field swh? boolean False keeps control from passing to `args[1]`.

---@class Runner
---@field steps Step[] Read as it goes, so a script may add to a scene that is playing.
---@field taken integer How many of `steps` have begun.
---@field inserted Step[] The steps to run before the rest, last first.
---@field wait number The ms before the next step.
---@field step? Step The step that has begun and is not done.
---@field nested? integer The number of its latest step, if that is inside another, until it and its wait are over.
---@field id? integer What the engine knows it by, once it has waited on words.
---@field memory table What that step remembers from tick to tick.
local Runner = {}
Runner.__index = Runner

---@param steps Step[]
---@return Runner
function Runner.new(steps)
  return setmetatable({ steps = steps, taken = 0, inserted = {}, wait = 0, memory = {} }, Runner)
end

--- The runner that `AnimWait` and its like act on: the one that is running a step, and otherwise the scene's.
Runner.active = Runner.new({})

--- The step whose function is on the stack, or true for one that is no table. The engine reads it to place errors.
Runner.runningStep = nil ---@type Step|true?

--- Step functions whose first argument never takes control.
Runner.keepsControl = {} ---@type table<function, boolean>

--- Direct sets this: it gives the step to run in place of one that is starting.
Runner.resolve = nil ---@type (fun(step: Step): Step)?

---@param func function
---@param args? any[]
function Runner.call(func, args)
  local count = args and table.maxn(args) or 0
  if count == 0 then return func() end
  return func(unpack(args, 1, count))
end

---@param gear Gear
function Runner.giveControl(gear)
  SetGearMessage(gear, 0)
  SwitchHog(gear)
  FollowGear(gear)
end

---@param step Step
local function passControl(step)
  local gear = step.args and step.args[1]
  if step.swh == false or Runner.keepsControl[step.func] or gear == CurrentHedgehog then return end
  if type(gear) == "number" then Runner.giveControl(gear) end
end

local function endNested(runner)
  engine.stepEnded(runner.nested)
  runner.nested = nil
end

---@return Step?
function Runner:begin()
  if self.nested then endNested(self) end
  local step = table.remove(self.inserted)
  if step == nil then
    if self.steps[self.taken + 1] == nil and self.taken >= table.maxn(self.steps) then return nil end
    self.taken = self.taken + 1
    step = self.steps[self.taken]
  end
  self.step, self.memory = step, {}
  self.nested = engine.stepStarted(step)
  Runner.runningStep = step or true
  if type(step) ~= "table" then
    engine.fail("a step should be a table such as {func = AnimSay, args = {...}}, not " .. tostring(step))
  end
  if type(step.func) ~= "function" then engine.fail("the step has no function: its func is " .. tostring(step.func)) end
  if step.args ~= nil and type(step.args) ~= "table" then engine.fail("the step's args should be a table") end
  if Runner.resolve then self.step = Runner.resolve(step) end
  return self.step
end

--- Gives the current step a turn, whatever the wait.
--- A step that sets `memory.rest` is not called again: that function is, until it returns true.
---@return boolean finished True if there was no step left.
function Runner:run()
  local outerRunner, outerStep = Runner.active, Runner.runningStep
  local step = self.step or self:begin()
  if not step then return true end

  Runner.active, Runner.runningStep = self, step
  local memory = self.memory
  local resumed, done = memory.rest ~= nil, nil
  if not resumed then
    passControl(step)
    done = Runner.call(step.func, step.args) ~= false
  end
  if memory.rest and self.step then done = memory.rest() end
  local cutShort = not self.step
  if done then self.step = nil end
  -- A step may have ended its own scene, and so changed the active runner.
  if Runner.active == self then Runner.active = outerRunner end
  Runner.runningStep = outerStep
  -- The rest of a step ends as its last wait does, so the next step is due on this very tick.
  if resumed and done and not cutShort then return self:run() end
  return false
end

local lastId = 0

--- Tells the engine that this runner's wait is for the words that have just been shown, so the player may pass it.
---@param ms number
---@param whose Gear|"caption"
function Runner:holdWords(ms, whose)
  if not self.id then
    lastId = lastId + 1
    self.id = lastId
  end
  engine.holdWords(self.id, ms, whose)
end

--- Cuts the current step short. A step that has left something going sets `memory.interrupt` to stop it.
function Runner:interrupt()
  local interrupt = self.step and self.memory.interrupt
  self.step, self.wait = nil, 0
  if interrupt then interrupt() end
  if self.id then engine.releaseWords(self.id) end
  if self.nested then endNested(self) end
end

return Runner
