-- The globals come from the generated LuaLS definitions, so that they are listed in one place.
local function namesIn(file)
  local functions, values = {}, {}
  for line in io.lines("lua/types/" .. file) do
    local writable = line:match("^([%w_]+) = ") or line:match("^function (on%u%w*)")
    values[#values + 1] = writable
    functions[#functions + 1] = not writable and line:match("^function ([%w_]+)") or nil
  end
  return functions, values
end

local function joined(...)
  local all = {}
  for _, names in ipairs({ ... }) do
    for _, name in ipairs(names) do
      all[#all + 1] = name
    end
  end
  return all
end

local engineFunctions, settingsAndCallbacks = namesIn("engine.lua")
local libraryNames = joined(namesIn("libraries.lua"))

std = "lua51"
max_line_length = 120
read_globals = joined(engineFunctions, libraryNames, joined(namesIn("constants.lua")))
globals = joined(settingsAndCallbacks, { "locale" })
exclude_files = { "node_modules", "dist", ".cache", "test-results", "lua/types" }

files["lua/Scripts"] = { globals = libraryNames }
-- The scripts of a campaign share their tables, and a scene calls `AnimVerb` as `act.verb`.
files["campaigns"] = { allow_defined_top = true, ignore = { "131/Anim.*", "131/on.*", "131/locale" } }
files["examples"] = { read_globals = { "wren", "guard", "SetGateOpen" } }
-- A translation is one line, however long.
files["**/Locale"] = { max_line_length = false }
-- The runner joins a case to stage.lua, and a mission to the probes, so they share globals.
files["test/compat"] = {
  globals = joined(engineFunctions, { "say", "near", "done", "hero", "rival", "drawLand", "addHogs" }, {
    "PROBE",
    "PROBE_VARS",
    "PROBE_SCENES",
    "PROBE_FIRE",
    "AddEvent",
    "RemoveEventFunc",
    "PROBE_SKIP_AT",
  }),
  max_line_length = false,
}
