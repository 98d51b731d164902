-- Checks what authors pass to the verbs. Each error is raised at their own line.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")
local direct = engine.direct

local check = { noSuch = direct.noSuch }

---@generic T
---@param name string
---@param value T
---@param type string Lua's own, such as "number" or "table or function"; or "time", "color", "positive" or "any".
---@return T
function check.type(name, value, type)
  direct.checkType(name, value, type)
  return value
end

function check.time(name, ms) return check.type(name, ms, "time") end

function check.text(name, text) return tostring(check.type(name, text, "string or number")) end

--- A step, a list of steps or a function. A verb alone is a common slip, and would be given `act` as its target.
---@param name string
---@param body any
---@return Body
function check.body(name, body)
  if Runner.keepsControl[body] then
    engine.fail(name .. " is a verb: write it as a step, {func = ..., args = {...}}")
  end
  return check.type(name, body, "table or function")
end

---@param options? table
---@param types table<string, string> By option, as for `check.type`.
---@return table options Never nil.
function check.options(options, types)
  direct.checkOptions(options or {}, types)
  return options or {}
end

--- A new table with the fields of all of these. Later ones win.
---@param ... table?
---@return table
function check.merged(...)
  local all = {}
  for index = 1, select("#", ...) do
    for key, value in pairs(check.type("the options", select(index, ...) or {}, "table")) do
      all[key] = value
    end
  end
  return all
end

return check
