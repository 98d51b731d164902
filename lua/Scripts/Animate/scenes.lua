-- The queue of scenes: playing them, locking the controls, and skipping.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")
local Queue = engine.require("Animate/queue")
local events = engine.require("Animate/events")

---@class Scene
---@field steps Step[]
---@field size integer How many steps it had when it was queued.
---@field skipped? boolean

--- Direct sets these.
---@class SceneHooks
---@field beforeScene? fun()
---@field afterScene? fun()
---@field skipPlan? fun(): "wait"|"steps"|"function" What a skipped scene with a skip function does on this tick.
---@field beforeSkipFunction? fun()
local hooks = {}

--- For the engine and Direct. `queued` counts the scenes that are playing or waiting to.
local exports = { queued = 0, hooks = hooks }

local LOCKED = bnot(0x1EFF) -- Every control but gmPrecise.
local UNLOCKED = 0xFFFFFFFF
local LONG_TURN = MAX_TURN_TIME - 1000

local scenes, followUps = Queue.new(), Queue.new()
local skipFunctions = {} ---@type table<Step[], {func: function, args: any[]?}>
local playing ---@type Scene?
local runner = Runner.active
local lockMask, scriptMask = UNLOCKED, UNLOCKED
local queuedSteps = 0
local inSkipFunction = false
--- Each scene takes the letterbox away, as in Hedgewars. For a queued scene it comes back at once, with no flicker.
local betweenScenes = false

local function setLocked(locked)
  lockMask = locked and LOCKED or UNLOCKED
  SetInputMask(band(lockMask, scriptMask))
  betweenScenes = not locked and scenes:size() > (playing and 1 or 0)
  SetCinematicMode(locked)
  if betweenScenes then SetCinematicMode(true) end
end

local function setRunner(steps)
  runner = Runner.new(steps)
  Runner.active = runner
end

local function forget(scene)
  queuedSteps = queuedSteps - scene.size
  exports.queued = scenes:size()
end

local function begin(scene)
  local pendingWait = runner.wait
  playing = scene
  setRunner(scene.steps)
  runner.wait = pendingWait
  if hooks.beforeScene then hooks.beforeScene() end
  local skip = skipFunctions[scene.steps]
  if engine.sceneStarted(scene.steps, skip and skip.func) then SetAnimSkip(true) end
  engine.fastForward(scene.skipped)
end

local function finish(scene)
  runner:interrupt()
  playing = nil
  setRunner({})
  forget(scenes:pop())
  if lockMask == LOCKED then setLocked(false) end
  if hooks.afterScene then hooks.afterScene() end
  engine.sceneEnded(scene.skipped)
  engine.fastForward(scenes:size() > 0 and scenes:peek().skipped)
end

local function skipPlan(scene)
  if not skipFunctions[scene.steps] then return "steps" end
  return hooks.skipPlan and hooks.skipPlan() or "function"
end

local function skipByFunction(scene)
  runner:interrupt()
  if hooks.beforeSkipFunction then hooks.beforeSkipFunction() end
  engine.clearWords()
  -- Unlocked first, so that a mask that the skip function sets outlasts the scene.
  setLocked(false)
  inSkipFunction = true
  SkipAnimation(scene.steps)
  inSkipFunction = false
  if playing == scene then finish(scene) end
end

--- Forgets every scene, skip function, follow-up function and event. Call it in `onGameInit`.
---@param startLocked? boolean Show the letterbox and lock the controls at once, ahead of the first scene.
function AnimInit(startLocked)
  if playing then finish(playing) end
  scenes, followUps, skipFunctions = Queue.new(), Queue.new(), {}
  queuedSteps, exports.queued = 0, 0
  setRunner({})
  engine.fastForward(false)
  events.clear()
  if startLocked then setLocked(true) end
end

--- Queues a scene.
---@param steps Step[]
function AddAnim(steps)
  if type(steps) ~= "table" then engine.fail("AddAnim takes a list of steps, not " .. tostring(steps)) end
  engine.limitSteps(queuedSteps + #steps)
  queuedSteps = queuedSteps + #steps
  -- A skip covers what the skipped scene itself queues, but never what an event or a follow-up adds.
  local skipped = playing and playing.skipped and (inSkipFunction or Runner.runningStep ~= nil)
  scenes:push({ steps = steps, size = #steps, skipped = skipped })
  exports.queued = scenes:size()
end

--- Takes a scene off the queue, even if it is playing.
---@param steps? Step[] The first scene if left out.
function RemoveAnim(steps)
  local first = scenes:peek()
  if playing and (steps == nil or steps == playing.steps) then return finish(playing) end
  local removed = scenes:removeFirst(function(scene) return scene.steps == (steps or first.steps) end)
  if removed then forget(removed) end
end

--- Plays the queued scenes: call it on every tick, after `AnimUnWait`.
---@return boolean idle True if there is no scene.
function ShowAnimation()
  local scene = playing
  if not scene then
    if exports.queued == 0 then
      if betweenScenes then setLocked(false) end
      return true
    end
    scene = scenes:peek()
    begin(scene)
  end
  if TurnTimeLeft and TurnTimeLeft < LONG_TURN then SetTurnTimeLeft(MAX_TURN_TIME) end

  local plan = scene.skipped and skipPlan(scene) or "steps"
  if plan == "function" then
    skipByFunction(scene)
  elseif plan == "steps" and runner.wait <= 0 then
    -- The script may have changed the mask or the letterbox since the last step.
    if not runner.step then setLocked(true) end
    if runner:run() then finish(scene) end
  end
  return false
end

--- Takes a millisecond off the wait: call it on every tick.
function AnimUnWait()
  local wait = runner.wait
  if wait > 0 then runner.wait = wait - 1 end
end

--- How many ms are left before the next step.
---@return number
function AnimWaitLeft() return Runner.active.wait end

--- Whether a scene is playing or queued.
---@return boolean
function AnimInProgress() return exports.queued > 0 end

--- Runs a step next, before the rest of the scene. Of several, the last inserted runs first.
---@param step Step
function AnimInsertStepNext(step)
  local inserted = Runner.active.inserted
  engine.limitSteps(queuedSteps + #inserted + 1)
  inserted[#inserted + 1] = step
end

local looseRunners = setmetatable({}, { __mode = "k" }) ---@type table<Step[], Runner>

--- Runs one step of a list that is not queued, with no letterbox or lock.
---@param steps Step[]
---@return boolean finished
function Animate(steps)
  local loose = looseRunners[steps] or Runner.new(steps)
  local finished = loose:run()
  looseRunners[steps] = not finished and loose or nil
  runner.wait, loose.wait = runner.wait + loose.wait, 0
  return finished
end

--- Allows the player only these controls, without upsetting a scene's lock.
---@param mask integer
function AnimSetInputMask(mask)
  scriptMask = mask
  SetInputMask(band(lockMask, scriptMask))
end

--- Gives a scene a function to run in its place when it is skipped. Without one, a skip plays it out unseen.
---@param steps Step[]
---@param func function
---@param args? any[]
function AddSkipFunction(steps, func, args)
  if type(func) ~= "function" then
    return engine.warn("argument", "AddSkipFunction: the skip function is " .. tostring(func))
  end
  skipFunctions[steps] = { func = func, args = args }
end

--- Another name for `AddSkipFunction`.
---@param steps Step[]
---@param func function
---@param args? any[]
function AddSkipFunc(steps, func, args) AddSkipFunction(steps, func, args) end

--- Takes away a scene's skip function.
---@param steps Step[]
function RemoveSkipFunction(steps) skipFunctions[steps] = nil end

--- Runs a scene's skip function, and nothing more.
---@param steps Step[]
function SkipAnimation(steps)
  local skip = skipFunctions[steps]
  if skip then Runner.call(skip.func, skip.args) end
end

--- Skips the scenes that are queued now, as Esc does; with false, stops skipping them.
---@param skip boolean
function SetAnimSkip(skip)
  skip = skip and true or false
  for scene in scenes:each() do
    scene.skipped = skip
  end
  if playing then engine.fastForward(skip) end
end

--- Queues a function to run when no scene is left.
---@param followUp {func: function, args: any[]?}
function AddFunction(followUp)
  if type(followUp) ~= "table" then
    engine.fail("AddFunction takes {func = ..., args = {...}}, not " .. tostring(followUp))
  end
  followUps:push(followUp)
end

--- Drops the oldest function that `AddFunction` queued.
function RemoveFunction() followUps:pop() end

--- Runs the oldest function that `AddFunction` queued: call it on every tick on which `ShowAnimation` returns true.
function ExecuteAfterAnimations()
  local followUp = followUps:pop()
  if not followUp then return end
  if type(followUp.func) ~= "function" then
    engine.fail("a function given to AddFunction is " .. tostring(followUp.func))
  end
  Runner.call(followUp.func, followUp.args)
end

function exports.skip()
  SetAnimSkip(true)
  -- Asked ahead of the tick, Direct has its plan ready in time.
  if playing then skipPlan(playing) end
end

function exports.cancelSkip() SetAnimSkip(false) end

--- Whether a follow-up function or an event is waiting.
function exports.hasWork() return followUps:size() > 0 or events.any() end

--- The usual `onGameTick`, for a script on the plain stage that has none.
function exports.tick()
  AnimUnWait()
  if not ShowAnimation() then return end
  ExecuteAfterAnimations()
  CheckEvents()
end

return exports
