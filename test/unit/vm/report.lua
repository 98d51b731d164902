-- Runs on both sides of lua51.test.js. `report` gives all that an expression does as one line of ASCII.
-- luacheck: ignore 111 112 113 121 122

string.dump = nil
NAN, MINUS_ZERO = 0 / 0, -1 / math.huge

local function object(metatable) return setmetatable({}, metatable) end
local function yes() return 1 end
local function second(_, other) return other end
local shared = { __eq = yes, __lt = yes, __add = second, __concat = second, __call = second, __len = yes }
A, A2, B = object(shared), object(shared), object({ __eq = yes, __lt = yes, __le = function() end })
C = object({ __eq = second, __lt = second, __le = second, __tostring = yes, __mod = yes, __pow = yes })
PLAIN, NAMED, LOCKED = {}, object({ __name = "Named" }), object({ __metatable = "locked" })
PROXY, THREAD = newproxy(true), coroutine.create(yes)
coroutine.resume(THREAD)

function id(value) return value end

function guarded(list) return setmetatable(list, { __index = yes, __newindex = yes, __len = yes }) end

function reader(...)
  local pieces = { ... }
  return function() return table.remove(pieces, 1) end
end

-- These stand in for functions whose results cannot be the same.
function randomFits(...)
  local low, high = ...
  local number = math.random(...)
  return number >= math.min(low or 0, 1) - 1 and number <= math.max(high or low or 1, 1) + 1
end

function seed(...) return math.randomseed(...) end

function collect(...) return type(collectgarbage(...)) end

function printed(value)
  local real = tostring
  tostring = function() return type(value) == "table" and value or nil end
  local _, message = pcall(print, value)
  tostring = real
  return message
end

local digits

local function show(value, depth)
  if type(value) == "number" then
    return value ~= value and "nan" or ("%." .. digits .. "g"):format(value)
  elseif type(value) == "string" then
    local text = value:gsub("(%l: )0x%x+", "%1address"):gsub("%-nan", "nan")
    -- Syntax errors keep 5.3's words, and 5.1 takes a thread and a string for two of a kind.
    text = text
      :gsub("(:%d+: ).* near .*", "%1syntax error")
      :gsub("compare .*thread.*", "compare")
      :gsub("compare two string.*", "compare")
    return '"' .. text:gsub("[^ -~]", function(byte) return "\\" .. byte:byte() end) .. '"'
  elseif type(value) == "table" and value ~= _G and depth < 2 then
    local entries = {}
    for key, item in pairs(value) do
      entries[#entries + 1] = show(key, 2) .. "=" .. show(item, depth + 1)
    end
    table.sort(entries)
    return "{" .. table.concat(entries, ",") .. "}"
  end
  return type(value) == "boolean" and tostring(value) or type(value)
end

local function showAll(...)
  local shown = {}
  for index = 1, select("#", ...) do
    shown[index] = show(select(index, ...), 0)
  end
  return table.concat(shown, " ")
end

-- A function among the results, such as an iterator or a chunk, is called a few times too.
local function follow(ok, step, ...)
  local text = showAll(ok, step, ...)
  local state, key = ...
  for _ = 1, type(step) == "function" and 4 or 0 do
    local results = { pcall(step, state, key) }
    key = results[2]
    text = text .. " > " .. showAll(unpack(results, 1, 4))
  end
  return text
end

local function counted(...) return select("#", ...) .. ": " .. follow(...) end

function report(expression)
  -- The last digits of these depend on the C library.
  digits = (expression:find("^math%.a?[celpst]") or expression:find(" ^ ", 1, true)) and 12 or 17
  -- The first argument is kept, to show what the call did to it.
  local call = expression:gsub("^(table%.%a+%()(%b{})", "%1keep(%2)")
  local kept
  function keep(list)
    kept = list
    return list
  end
  return counted(pcall(assert(loadstring("return " .. call, "=case")))) .. " | " .. show(kept, 0)
end
