-- The steps that wait, speak, show and switch.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")

local function toMs(time)
  local ms = tonumber(time or 0)
  if not ms then engine.warn("argument", "a time should be a number of ms, not " .. tostring(time)) end
  return math.max(0, ms or 0)
end

local function holdWords(whose, time)
  local ms = toMs(time)
  if ms > 0 then Runner.active:holdWords(ms, whose) end
  AnimWait(nil, ms)
end

--- Waits.
---@param _ Gear? Unused.
---@param time number In ms.
function AnimWait(_, time) Runner.active.wait = Runner.active.wait + toMs(time) end
Runner.keepsControl[AnimWait] = true

--- Waits, with control and the camera on a gear.
---@param gear Gear
---@param time number In ms.
function AnimGearWait(gear, time) AnimWait(gear, time) end

--- Shows a bubble, and waits while it is read.
---@param gear Gear
---@param text string
---@param manner integer `SAY_SAY`, `SAY_THINK` or `SAY_SHOUT`.
---@param time? number In ms.
function AnimSay(gear, text, manner, time)
  HogSay(gear, text, manner, 2)
  holdWords(gear, time)
end

--- Shows a caption, and waits while it is read.
---@param _ Gear? Takes control.
---@param text string
---@param time? number In ms.
function AnimCaption(_, text, time)
  AddCaption(text)
  holdWords("caption", time)
end

--- Shows the mission panel.
---@param _ Gear? Takes control.
---@param title string
---@param subtitle string
---@param text string
---@param icon integer
---@param time number In ms. The scene does not wait for it.
function AnimShowMission(_, title, subtitle, text, icon, time) ShowMission(title, subtitle, text, icon, time) end

--- Plays a sound in a hog's voice, and waits.
---@param gear Gear?
---@param sound integer An `snd` constant.
---@param time? number In ms.
function AnimSound(gear, sound, time)
  PlaySound(sound, gear)
  AnimWait(gear, time)
end

--- Adds a visual gear.
---@param _ Gear? Takes control.
---@param x integer
---@param y integer
---@param kind integer A `vgt` constant.
---@param state integer
---@param critical boolean
---@param follow? boolean Turn the camera to it.
function AnimVisualGear(_, x, y, kind, state, critical, follow)
  local visualGear = AddVisualGear(x, y, kind, state, critical)
  if follow and visualGear then engine.followVisualGear(visualGear) end
end

--- Passes control and the camera to a hog.
---@param gear Gear
function AnimSwitchHog(gear) Runner.giveControl(gear) end

--- Turns the camera to a gear.
---@param gear Gear
function AnimFollowGear(gear) FollowGear(gear) end

--- Adds `gst` flags to a gear.
---@param gear Gear
---@param state integer 0 clears them all, which reveals an invisible hog.
function AnimGiveState(gear, state) SetState(gear, state == 0 and 0 or bor(GetState(gear) or 0, state)) end

--- Takes `gst` flags from a gear.
---@param gear Gear
---@param state integer
function AnimRemoveState(gear, state) SetState(gear, band(GetState(gear) or 0, bnot(state))) end

--- Calls a function, and again on each tick for as long as it returns false.
---@param _ Gear? Takes control.
---@param func function
---@param args? any[]
function AnimCustomFunction(_, func, args)
  if type(func) ~= "function" then engine.fail("AnimCustomFunction: the function is " .. tostring(func)) end
  return Runner.call(func, args)
end
