-- The verbs that put steps together.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")
local check = engine.require("Direct/check")
local flow = engine.require("Direct/flow")

local function holds(condition)
  if type(condition) == "function" then return condition() end
  return condition
end

--- Queues a scene that is written as a function of blocking calls.
---@param body Body A function gets `act`, and then the other arguments.
---@param ... any
---@return Step[] scene For `AddSkipFunction` and `RemoveAnim`.
function AddScene(body, ...)
  local step = { func = AnimPlay, args = { check.body("the scene", body), ... } }
  local scene = { step }
  engine.placeStep(step)
  engine.placeStep(scene)
  AddAnim(scene)
  return scene
end

--- Plays a sub-scene.
---@param body Body A function gets `act`, and then the other arguments.
---@param ... any
function AnimPlay(body, ...)
  local args = { check.body("what to play", body), ... }
  flow.perform(function() return Runner.call(flow.play, args) end)
end

---@class ParallelOptions
---@field stagger? number The ms from the start of one to that of the next.
---@field over? number Spreads their starts evenly over this many ms, and lasts at least as long.
---@field race? boolean The first to end cuts the others short; `act.parallel` returns its index.

--- Plays bodies side by side, and waits for them all.
---@param bodies Body[]
---@param options? ParallelOptions
function AnimParallel(bodies, options)
  options = check.options(options, { stagger = "time", over = "time", race = "boolean" })
  if check.type("the bodies", bodies, "table").func then engine.fail("AnimParallel takes a list of steps, not one") end
  local count = table.maxn(bodies)
  if count == 0 then
    engine.warn("argument", "AnimParallel has nothing to play: wrap each call as function() ... end")
  end
  local gap = options.stagger or (options.over or 0) / math.max(1, count)
  local branches = {}
  for index = 1, count do
    local body = check.body("body " .. index, bodies[index])
    branches[index] = function()
      flow.sleep(gap * (index - 1))
      flow.play(body)
    end
  end
  if options.over then branches[count + 1] = function() flow.sleep(options.over) end end
  flow.perform(function() return flow.together(branches, options.race) end)
end

--- Plays a body a number of times, or for as long as a function returns true.
---@param times number|fun(): boolean
---@param body Body A function gets `act` and the round, counted from 1.
function AnimRepeat(times, body)
  check.type("times", times, "number or function")
  check.body("what to repeat", body)
  flow.perform(function()
    local round = 1
    while type(times) == "number" and round <= times or type(times) == "function" and times() do
      local startedAt = GameTime
      flow.play(body, round)
      if GameTime == startedAt then flow.sleep(1) end
      round = round + 1
    end
  end)
end

--- Plays the body after the first condition that holds: `condition, body, condition, body, ..., otherwise`.
---@param condition boolean|fun(): any
---@param body Body
---@param ... boolean|function|Body
function AnimIf(condition, body, ...)
  if holds(condition) then return AnimPlay(body) end
  if select("#", ...) > 1 then return AnimIf(...) end
  if ... then AnimPlay((...)) end
end

--- Plays the body that a value picks.
---@param value any A function is called for it.
---@param cases table<any, Body>
---@param otherwise? Body
function AnimCase(value, cases, otherwise)
  local body = check.type("the cases", cases, "table")[holds(value)] or otherwise
  if body then AnimPlay(body) end
end

flow.verbs(AnimPlay, AnimParallel, AnimRepeat, AnimIf, AnimCase)
