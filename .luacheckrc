-- The engine's own names are read from the generated LuaLS definitions, so that they are listed in one place.
local function namesIn(file, pattern)
  local names = {}
  for line in io.lines(file) do
    names[#names + 1] = line:match(pattern)
  end
  return names
end

std = "lua51"
max_line_length = 120
exclude_files = { "node_modules", "dist", ".cache", "test-results", "lua/types" }
