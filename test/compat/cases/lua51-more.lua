-- More of each kind of difference between Lua 5.1 and Fengari.
local snippets = {
  [[return #"abc" * 1e9, ("a"):byte() * 1e9, select("#", 1) / 2, -0, 2^31, -2^31 - 1, 1e14, 123456789012345678]],
  [[local n for i = 2147483646, 2147483649 do n = i end return n]],
  [[return 1 / 0, -1 / 0, 1e-5, 0.1 + 0.2, 100 / 3, 1e308 * 10]],
  [[return -5 % 3, 5 % -3, -5.5 % 2, math.fmod(-5, 3), math.modf(-3.5)]],
  [[return math.ceil(3e10 + 0.5), math.abs(-2^31), math.max(1, 2^40), math.frexp(10)]],
  [[return ("%5s|%-5s|%.2s|%05d|%+d|% d|%x|%X|%o|%c"):format("a", "b", "xyz", -42, 1, 2, 2^32 - 1, 255, 8, 65)]],
  [[return ("%e|%.3e|%g|%g|%g|%.3g|%G"):format(12345.678, 0.00012, 1e20, 100000, 1e6, 1234.5, 1e-10)]],
  [[return ("%.0f %.0f %.1f %.2f %d %i %5.3d"):format(0.5, 1.5, 0.25, 1.005, -3.9, "12", 7)]],
  [[return ("%q"):format('a"b\\c')]],
  [[return (pcall(string.format, "%d", "x")), (pcall(string.format, "%s", {})), (pcall(string.format, "%y", 1))]],
  [[return ("hello"):sub(-3.7), ("hello"):sub(2, 1e9), ("x"):rep(-1), ("abc"):find("b", 1.5)]],
  [[return ("abc"):gsub("%w*", "x")]],
  [[return ("a b"):gsub("", "-")]],
  [[local s = "" for w in ("a,,b"):gmatch("[^,]*") do s = s .. "<" .. w .. ">" end return s]],
  [[local s = "" for w in string.gfind("a b", "%a") do s = s .. w end return s, ("a\0b"):find("%z")]],
  [[return "\x41\u{41}\z  \65\q"]],
  [[return 1 // 2]],
  [[return 1 & 2]],
  [[::a::]],
  [[local function f(...) return arg, ... end return f(1)]],
  [[local function f(a, ...) return #arg, arg.n end return f(1, 2, nil, 4)]],
  [[return #{1, nil, 3, nil}, #{nil, nil, 3}, #{1, 2, nil, 4, nil, nil, 7, nil}, #{n = 1}]],
  [[local t = {} for i = 1, 8 do t[i] = i end t[4] = nil t[7] = nil return #t]],
  [[local t = {} t[1] = 1 t[2] = 2 t[4] = 4 return #t]],
  [[return #setmetatable({}, {__len = function() return 5 end})]],
  [[local n = 0 for _ in ipairs(setmetatable({}, {__index = {1, 2}})) do n = n + 1 end return n]],
  [[local s = "" for k in pairs({red = 1, green = 2, blue = 3, cyan = 4, [10] = 5, [2.5] = 6}) do s = s .. k .. " " end return s]],
  [[local t, s = {}, "" for i = 1, 30 do t[i * 7 % 41] = i t["k" .. i] = i t["k" .. i - 3] = nil end for k in pairs(t) do s = s .. k .. " " end return s]],
  [[local t = {1, 2, 3} table.insert(t, 1, 0) table.insert(t, 9, 9) return t[1], t[4], t[9], table.remove(t, 0)]],
  [[local t, s = {}, "" for i = 1, 20 do t[i] = {i % 3, i} end table.sort(t, function(a, b) return a[1] < b[1] end) for i = 1, 20 do s = s .. t[i][2] .. " " end return s]],
  [[local s = 0 table.foreach({a = 1, b = 2}, function(_, v) s = s + v end) table.foreachi({5}, function(_, v) s = s + v end) return s]],
  [[local function f() return y end local function g() return y end setfenv(f, {y = 1}) return f(), g(), getfenv(g) == _G, getfenv(f).y]],
  [[setfenv(1, {z = 3}) return z]],
  [[return coroutine.running(), type(newproxy(true)), type(table.unpack), type(math.tointeger), type(utf8), type(bit32)]],
  [[return tonumber("1e3"), tonumber(" 7 "), tonumber("0xFFFFFFFFF"), tonumber("1 2"), "0x10" + 0, 10 .. 20]],
  [[return (select(2, pcall(function() local a = {} return a.b.c end)):gsub("^.*:1: ", ""))]],
  [[return (select(2, pcall(function() return missing + 1 end)):gsub("^.*:1: ", ""))]],
  [[return band(-1, -1), bor(2^31, 1), bnot(0), bnot(2^32 - 1), band(3.9, 7), div(-1, 2), div(7.9, 2)]],
}

function onGameStart()
  for index, source in ipairs(snippets) do
    local chunk = loadstring(source)
    if chunk then
      say(index, pcall(chunk))
    else
      say(index, "syntax")
    end
  end
  done()
end
