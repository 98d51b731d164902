-- Tells the player what to do. Each stretch of the way has a hint, which comes back for as long as Pip stays there.

Guide = {}

local SHOWN_MS, REMINDER_MS = 7000, 20000

---@alias Hint {x: integer, goal: string, how: string}

local hints = {} ---@type Hint[]
local shown ---@type Hint?
local shownAt = 0

--- Gives a hint from `x` rightwards, in place of those that were added before it.
---@param x integer
---@param goal string
---@param how string `|` starts a new line, and `{longJump}` names that control on the device in use.
function Guide.from(x, goal, how) table.insert(hints, { x = x, goal = goal, how = how }) end

--- Takes the panel away. It comes back when no scene is playing.
function Guide.hide()
  HideMission()
  shown = nil
end

--- Drops every hint.
function Guide.clear()
  hints = {}
  Guide.hide()
end

---@return Hint?
local function hintHere()
  for index = #hints, 1, -1 do
    if GetX(Cast.pip) >= hints[index].x then return hints[index] end
  end
end

local function hintIsDue()
  local hint = IsHogAlive(Cast.pip) and not AnimInProgress() and hintHere()
  return hint and (hint ~= shown or GameTime - shownAt > REMINDER_MS)
end

local function showHint()
  shown, shownAt = hintHere(), GameTime
  ShowMission(shown.goal, "", shown.how, 0, SHOWN_MS)
end

AddHook("onGameStart", function() AddEvent(hintIsDue, {}, showHint, {}, 1) end)
