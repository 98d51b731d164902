-- The verbs that wait for the player.
local engine = ... ---@type Engine
local check = engine.require("Direct/check")
local flow = engine.require("Direct/flow")
local direct = engine.direct

local asking = false
--- What the player has done since the prompt was shown.
local given = {} ---@type {dismissed: boolean?, option: integer?, control: string?}

--- Blocks until `answer` returns something. Of two prompts side by side, the second waits for the first.
---@param show fun()
---@param answer fun(waited: integer): any
local function ask(show, answer)
  while asking do
    flow.sleep(1)
  end
  local function close()
    asking = false
    direct.endPrompt()
  end
  return flow.ensure(close, function()
    asking, given = true, {}
    show()
    local waited, result = 0, answer(0)
    while result == nil do
      flow.sleep(1)
      waited = waited + 1
      result = answer(waited)
    end
    return result
  end)
end

--- Shows a bubble until the player dismisses it. In a skip, or with no player, it lasts as long as it takes to read.
---@param gear Gear
---@param text string
---@param manner? integer `SAY_SAY`, `SAY_THINK` or `SAY_SHOUT`.
function AnimLine(gear, text, manner)
  text = check.text("the line", text)
  if not GetX(gear) then return end
  local readingTime = flow.readingTime(text)
  local function show()
    HogSay(gear, text, manner)
    direct.askDismiss(gear)
  end
  flow.perform(function()
    ask(show, function(waited)
      local read = waited >= readingTime and (engine.unattended or direct.skipping())
      return (given.dismissed or read) and true or nil
    end)
  end)
end

---@class ChoiceOptions
---@field preset? integer The answer that is taken when time runs out, or there is no player. 1 if left out.
---@field timeout? number In ms.

--- Puts a choice to the player, and plays the body of the answer. A skip stops here.
---@param question string?
---@param answers (string|{[1]: string, [2]: Body?})[] `act.choice` returns the index of the one that was picked.
---@param options? ChoiceOptions
function AnimChoice(question, answers, options)
  options = check.options(options, { preset = "number", timeout = "time" })
  question = check.text("the question", question or "")
  local labels, preset = {}, options.preset or 1
  for index, answer in ipairs(check.type("the answers", answers, "table")) do
    labels[index] = check.text("answer " .. index, type(answer) == "table" and answer[1] or answer)
    if type(answer) == "table" and answer[2] then check.body("the body of answer " .. index, answer[2]) end
  end
  if not labels[preset] then engine.fail(("there is no answer %s: the choice has %d"):format(preset, #labels)) end
  local patience = options.timeout or engine.unattended and flow.readingTime(question .. table.concat(labels))

  local function show() given.option = direct.askChoice(question, labels, preset, options.timeout) end
  local function answer(waited)
    if direct.skipping() then SetAnimSkip(false) end
    local chosen = labels[given.option] and given.option or patience and waited >= patience and preset or nil
    if chosen then direct.endPrompt(chosen) end
    return chosen
  end
  flow.perform(function()
    local chosen = ask(show, answer)
    if type(answers[chosen]) == "table" then flow.play(answers[chosen][2]) end
    return chosen
  end)
end

---@class ButtonOptions
---@field text? string
---@field controls? string[] Any of these counts. `{"attack"}` if left out.
---@field hit? Body A function gets `act` and the control.
---@field miss? Body
---@field skipped? string The control that counts as pressed in a skip. It is a miss if left out.

--- Gives the player a moment to press a button. `act.button` returns the control, or false.
---@param ms number
---@param options? ButtonOptions
function AnimButton(ms, options)
  local body = "table or function"
  options = check.options(options, { text = "string", controls = "table", hit = body, miss = body, skipped = "string" })
  check.time("the time", ms)
  local controls, counts = options.controls or { "attack" }, {}
  for _, control in ipairs(controls) do
    counts[control] = true
  end
  if options.skipped and not counts[options.skipped] then check.noSuch("control", options.skipped, counts) end
  local function answer(waited)
    if direct.skipping() and options.skipped then return options.skipped end
    if given.control then return given.control end
    if waited >= ms then return false end
  end
  flow.perform(function()
    local pressed = ask(function() direct.askButton(options.text, controls, ms) end, answer)
    flow.play(options[pressed and "hit" or "miss"], pressed)
    return pressed
  end)
end

flow.verbs(AnimChoice, AnimButton)

-- The engine passes the player's inputs on through these.
return {
  dismiss = function() given.dismissed = true end,
  choose = function(option) given.option = option end,
  press = function(control) given.control = control end,
}
