-- What becomes of the picture and the sound when a scene ends, or a skip function takes its place.
local host = ... ---@type Host
local Runner = host.require("Animate/runner")
local flow = host.require("Direct/flow")
local direct = host.direct

local CAMERA_RETURN_MS = 600

local function setOf(...)
  local set = {}
  for _, member in ipairs({ ... }) do
    set[member] = true
  end
  return set
end

local LASTING = setOf(AnimTween, AnimSet, AnimSprite, AnimDispose, AnimClip, AnimCamera, AnimFade, AnimFocus)
LASTING[AnimMusic], LASTING[AnimAmbience] = true, true
--- What these play is not known until they run.
local OPEN_ENDED = setOf(AnimIf, AnimCase, AnimRepeat, AnimButton, AnimChoice)

local serialAtStart = 0

--- The scene's steps from the one that is running on.
local function stepsLeft(runner)
  local steps = { runner.step }
  for index = #runner.inserted, 1, -1 do
    steps[#steps + 1] = runner.inserted[index]
  end
  for index = runner.taken + 1, table.maxn(runner.steps) do
    steps[#steps + 1] = runner.steps[index]
  end
  return steps
end

local function bodiesOf(step)
  local args = type(step.args) == "table" and step.args or {}
  if step.func == AnimPlay then return { args[1] } end
  if step.func == AnimCrossFade then return { args[2] } end
  return step.func == AnimParallel and type(args[1]) == "table" and args[1] or {}
end

--- Does at once what a step would have left behind.
---@param begun table<Step, boolean>
---@return boolean known False if some of it cannot be told without running it.
local function settle(step, begun)
  if type(step) ~= "table" then return true end
  local known = not OPEN_ENDED[step.func]
  if LASTING[step.func] and not begun[step] then
    -- It may name a sprite that an open-ended step would have made. A real mistake shows when the scene is watched.
    known = pcall(function() Runner.call(step.func, (Runner.resolve and Runner.resolve(step) or step).args) end)
    direct.finish()
  end
  for _, body in ipairs(bodiesOf(step)) do
    known = known and type(body) == "table"
    for _, inner in ipairs(flow.stepsOf(body) or {}) do
      known = settle(inner, begun) and known
    end
  end
  return known
end

local function holdsChoice(value, begun, seen)
  if type(value) ~= "table" or seen[value] then return false end
  seen[value] = true
  if value.func == AnimChoice and not begun[value] then return true end
  for _, inner in pairs(value) do
    if holdsChoice(inner, begun, seen) then return true end
  end
  return false
end

local function begunIn(step, runner)
  if step ~= runner.step then return {} end
  flow.begun[step] = true
  return flow.begun
end

function host.choiceAhead(runner)
  for _, step in ipairs(stepsLeft(runner)) do
    if holdsChoice(step, begunIn(step, runner), {}) then return true end
  end
  return direct.choosing()
end

function host.cutScene(runner)
  local steps, running, known = stepsLeft(runner), runner.step, true
  local begun = running and begunIn(running, runner)
  runner:interrupt()
  direct.finish()
  for _, step in ipairs(steps) do
    known = settle(step, step == running and begun or {}) and known
  end
  if known then return end
  -- The steps that would have cleared up may be among those that will never run.
  direct.disposeAfter(serialAtStart)
  AnimSet("screen", { fade = 0, dim = 0, tone = 0, grayscale = 0 })
end

function host.beforeScene()
  serialAtStart = direct.lastSerial()
  direct.forgetHomes()
end

function host.afterScene()
  local moved = AnimGet("camera", "hold") ~= 0 or AnimGet("camera", "zoom") ~= 1 or AnimGet("camera", "rotation") ~= 0
  if moved and host.queuedScenes == 0 then
    direct.tween("camera", CAMERA_RETURN_MS, { hold = 0, zoom = 1, rotation = 0, ease = "sineInOut" })
  end
end
