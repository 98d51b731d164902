-- Cue sheets in the format of Crossfire's CFAnim plugin. See docs/cue-sheets.md.
local engine = ... ---@type Engine
local check = engine.require("Direct/check")
local flow = engine.require("Direct/flow")
local moves = engine.require("Direct/cue-sheet-moves")
local objects = engine.require("Direct/cue-sheet-objects")
local direct = engine.direct

---@class Move
---@field line integer
---@field ms integer After the start of the move before it.
---@field command string
---@field text string All that follows the command.
---@field action string The command; "step", "fire" or "turn" for one with a direction, which is then `x` and `y`.
---@field x? integer
---@field y? integer
---@field on? boolean

---@class CueSheet
---@field file string
---@field config table<string, string|boolean>
---@field victimLine integer
---@field moves Move[]

--- One playing of a sheet.
---@class Performance
---@field sheet CueSheet
---@field victim Gear
---@field wizard? boolean
---@field veiled? boolean It is invisible only until the sheet ends.
---@field body? {name: string, x: integer, y: integer} What a ghost has left behind.

local ACTIONS = check.merged(moves.actions, objects)
local GIVEN = { who = true, activator = true, who_owner = true, activator_owner = true }

--- The files that are not to play again.
local spent = {} ---@type table<string, boolean>
--- How many sheets each gear is acting in.
local engagements = {} ---@type table<Gear, integer>

---@return Gear? victim Nil if it is gone, or if there is none and errors are allowed.
local function victimOf(sheet, actor)
  local config = sheet.config
  local function refuse(reason) direct.complain(sheet.file, sheet.victimLine, reason, not config.errors_allowed) end

  local name = config.victim
  if name and (config.victimtype == "byname" or not GIVEN[name:lower()]) then
    actor = direct.actorNamed(name)
    if not actor then return refuse(('there is no one called "%s" on the stage'):format(name)) end
  end
  if not GetX(check.type("the actor", actor, "number")) then return nil end
  if config.victimtype == "player" and not moves.canWalk(actor) then
    return refuse("victimtype is player, but the victim is not a hog")
  end
  return actor
end

local function playMoves(performance)
  local sheet, victim = performance.sheet, performance.victim
  local startedAt = GameTime
  for _, move in ipairs(sheet.moves) do
    moves.linger(performance, startedAt + move.ms - GameTime)
    if not GetX(victim) then return end
    startedAt = GameTime
    if sheet.config.verbose then
      print(("%s, line %d: %s %s"):format(sheet.config.name or sheet.file, move.line, move.command, move.text))
    end
    if not AnimSignal("cue", victim, move.command, move.text) then ACTIONS[move.action](performance, move) end
    -- A moveto is many moves, and the next time counts from the last of them.
    if move.action == "moveto" then startedAt = GameTime end
  end
end

local function perform(sheet, victim)
  local config = sheet.config
  while not config.parallel and engagements[victim] do
    flow.sleep(1)
  end
  local performance = { sheet = sheet, victim = victim, wizard = config.wizard }
  local mask = config.paralyzed and GetInputMask()
  engagements[victim] = (engagements[victim] or 0) + 1
  if config.invisible then moves.veil(performance) end
  if mask then
    SetGearMessage(victim, 0)
    SetInputMask(band(mask, gmPrecise))
  end

  flow.ensure(function()
    engagements[victim] = engagements[victim] > 1 and engagements[victim] - 1 or nil
    -- A scene that has locked or freed the controls since then has the last word.
    if mask and GetInputMask() == band(mask, gmPrecise) then SetInputMask(mask) end
    moves.release(performance)
  end, playMoves, performance)
end

--- Has an actor play a cue sheet, and waits for its last move.
---@param actor Gear? Nil will do if the sheet names its victim.
---@param path string From the script's folder.
function AnimCueSheet(actor, path)
  local sheet = direct.cueSheet(path)
  flow.perform(function()
    if spent[sheet.file] then return end
    spent[sheet.file] = sheet.config.always_delete
    local victim = victimOf(sheet, actor)
    if not victim then return end
    spent[sheet.file] = spent[sheet.file] or sheet.config.unique
    perform(sheet, victim)
  end)
end

flow.verbs(AnimCueSheet)
