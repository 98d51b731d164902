-- What Direct does for every step as it starts, Animate's own too.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")
local Task = engine.require("Direct/task")
local check = engine.require("Direct/check")

local Later = {}
--- An argument, an option, or a field of an option.
local DEEPEST = 3

local anyLater = false

--- Stands for an argument or an option of any step, and is worked out each time that the step starts.
---@param func function
---@param ... any Passed to `func`.
---@return any
function AnimLater(func, ...)
  anyLater = true
  return setmetatable({ compute = check.type("what to call", func, "function"), args = { ... } }, Later)
end

--- The table with each `AnimLater` in it worked out; the very same table if it has none.
local function resolved(values, depth)
  local result = values
  for key, value in pairs(values) do
    local new = value
    if getmetatable(value) == Later then
      new = Runner.call(value.compute, value.args)
    elseif type(value) == "table" and depth < DEEPEST and not rawget(value, "func") then
      new = resolved(value, depth + 1)
    end
    if type(value) == "table" and not rawequal(new, value) then
      if result == values then result = check.merged(values) end
      result[key] = new
    end
  end
  return result
end

local function setDriven(hog, driven)
  local state = GetState(hog)
  if not state or hog == CurrentHedgehog then return end
  -- A hog at rest looks at its state again only when it is given a speed.
  if driven and band(state, gstHHDriven) == 0 then SetGearVelocity(hog, GetGearVelocity(hog)) end
  SetState(hog, driven and bor(state, gstHHDriven) or band(state, bnot(gstHHDriven)))
end

--- Only one hog has control, so those that walk or jump side by side are driven without it.
local function withoutControl(verb, hog)
  local function release()
    SetGearMessage(hog, 0)
    setDriven(hog, false)
  end
  FollowGear(hog)
  return function(...)
    local done = verb(...) ~= false
    Runner.active.memory.interrupt = release
    setDriven(hog, not done)
    return done
  end
end

function Runner.resolve(step)
  local args = anyLater and step.args and resolved(step.args, 1) or step.args
  local gear = args and type(args[1]) == "number" and args[1]
  if gear then engine.direct.noteHome(gear) end
  local shares = gear and (step.func == AnimMove or step.func == AnimJump) and Task.current and Task.current.alongside
  if args == step.args and not shares then return step end

  local copy = { func = step.func, args = args, swh = step.swh }
  if shares then
    copy.func, copy.swh = withoutControl(step.func, gear), false
  end
  engine.placeStep(copy, step)
  return copy
end
