-- Checks what authors pass to the verbs. Each error is raised at their own line.
local engine = ... ---@type Engine
local Runner = engine.require("Animate/runner")

local check = {}

local function describe(value)
  if type(value) == "string" then return '"' .. value .. '"' end
  return (type(value) == "table" or type(value) == "function") and "a " .. type(value) or tostring(value)
end

--- Raises an error that suggests the nearest key of `known`.
---@param kind string
---@param name any
---@param known table<string, any>
function check.noSuch(kind, name, known)
  local names = {}
  for key in pairs(known) do
    names[#names + 1] = key
  end
  if #names == 0 then engine.fail("there is no " .. kind .. " " .. describe(name)) end
  engine.direct.noSuch(kind, tostring(name), names)
end

---@generic T
---@param name string
---@param value T
---@param types string Such as "number" or "table or function".
---@return T
function check.type(name, value, types)
  if not types:find(type(value), 1, true) then
    engine.fail(("%s should be a %s, not %s"):format(name, types, describe(value)))
  end
  return value
end

---@param name string
---@param ms any
---@return number
function check.time(name, ms)
  local isTime = check.type(name, ms, "number") >= 0
  if not isTime then engine.fail(name .. " should be a number that is not negative, not " .. ms) end
  return ms
end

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
---@param types table<string, string> By option: Lua types, "time", "color", "positive" or "any".
---@return table options Never nil.
function check.options(options, types)
  for name, value in pairs(check.type("the options", options or {}, "table")) do
    local wanted = types[name] or check.noSuch("option", name, types)
    if wanted == "time" then
      check.time(name, value)
    elseif wanted == "color" or wanted == "positive" then
      engine.direct.checkOption(wanted, name, value)
    elseif wanted ~= "any" then
      check.type(name, value, wanted)
    end
  end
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
