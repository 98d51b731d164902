// Random Lua programs that mean the same in Lua 5.1 and 5.3. So all their numbers are floats, no number becomes a string,
// and they depend neither on the order of `pairs` nor on the length of a table with holes.

/** Each `<name>` is replaced by one of that name's forms. The first forms end the nesting soonest. */
const GRAMMAR = {
  literal: ["0.0", "1.0", "2.0", "3.0", "0.5", "-7.0", "1e15"],
  counter: ["a", "b", "i", "Global"],
  number: [
    "<literal>",
    "<counter>",
    "(<number> <arithmetic> <number>)",
    "(<number> <arithmetic> <number>)",
    "(- <number>)",
    "((i - 5.0) % 3.0 + 0.0)",
    "(#list + 0.0)",
    "(select('#', <values>) + 0.0)",
    "(<condition> and <number> or <number>)",
  ],
  arithmetic: ["+", "-", "*", "/"],
  order: ["<", "<=", ">", ">=", "==", "~="],
  condition: [
    "<variable>",
    "(<number> <order> <number>)",
    "(<value> == <value>)",
    "(not <value>)",
    "(<table> <order> <table>)",
    "(<text> <order> <text>)",
  ],
  text: ["'p'", "'q'", "(<text> .. <text>)"],
  table: ["t", "u", "class", "object"],
  name: ["p", "q", "r", "s", "method"],
  field: ["<table>.<name>", "<table>[<text>]", "<table>[i]", "<table>[<literal>]", "<table>[<table>]", "<table>[true]"],
  variable: ["x", "y", "Other", "<field>", "<field>"],
  value: [
    "<variable>",
    "<number>",
    "<variable>",
    "<condition>",
    "nil",
    "false",
    "<text>",
    "<table>",
    "(<value> and <value>)",
    "(<value> or <value>)",
    "(<table> <arithmetic> <value>)",
    "(<call>)",
    "<constructor>",
  ],
  constructor: ["{}", "{ <values> }", "{ p = <value>, q = <value> }"],
  values: ["<value>", "<value>, <value>", "<value>, <call>", "<call>", "..."],
  callee: ["f", "g"],
  call: [
    "<callee>()",
    "<callee>(<values>)",
    "<callee>(<values>)",
    "object:method(<values>)",
    "unpack({ <values> }, 1, 2)",
  ],
  function: [
    "function(x, y) spend() return <plainValues> end",
    "function(x, y) spend() local a = <counter> <counter> = a + 1.0 return <callee>(y, a, x) end",
    "function(x, ...) spend() <block> return <values> end",
    "function(...) spend() local y, x = ... <block> end",
  ],
  plainValues: ["x", "y, x", "<field>, a, y", "<callee>(y)", "<callee>(x), <counter>", "x and <field> or y"],
  // 5.1 and 5.3 choose a comparison's metamethod differently, so those are left to lua51.test.js.
  event: ["__index", "__newindex", "__add", "__mul", "__call"],
  block: ["<statement>", "<statement>\n<statement>", "<statement>\n<statement>\n<statement>"],
  statement: [
    "emit(<values>)",
    "<variable> = <value>",
    "<field> = nil",
    "<field> = <number> emit(t.p, u.q, object.p, object.r, Other)",
    "<counter> = <number> i = 2.0",
    "x, <variable>, y = <values>",
    "do local x, y, z <block> emit(x, y, z) end",
    "list[#list + 1] = <number>",
    "t, u = u, <constructor>",
    "if <condition> then <block> else <block> end",
    "if <condition> and <condition> or <condition> then <block> end",
    "for n = 1.0, 3.0 do local i = n <block> emit(n) end",
    "for n = 2.0, 1.0, -0.5 do local x = n g = function() x = x + 1.0 return x end if <condition> then break end end",
    "do local n = 0.0 repeat local x = n n = n + 1.0 f = function() return x end until x >= 1.0 end",
    "for _, y in ipairs({ <number>, <text> }) do <block> end",
    "do local n = 0.0 for _ in pairs(<table>) do n = n + 1.0 end emit(n) end",
    "f = (function(x) return function() x = x + 1.0 return x end end)(<number>) emit(g(<values>), f(), f())",
    "do local t = {} for _ = 1, 2 do emit(t.r) setmetatable(t, class) end end",
    "do local t = setmetatable({ p = 1.0 }, { __newindex = emit }) t.p = nil t.<name> = <value> end",
    "do local m = {} local p, q = setmetatable({}, m), setmetatable({}, m) emit(p == q) m.__eq = f emit(p == q) end",
    "<callee> = <function>",
    "class.method = <function>",
    "class.<event> = <function>",
    "class.<event> = nil",
    "class.__index = <table>",
    "setmetatable(<table>, <condition> and class or nil)",
    "emit(<call>)",
    "emit(<table>(<values>))",
    "emit(pcall(function(...) <block> end, <values>))",
    "if <condition> then error(<constructor>) end",
    "thread = coroutine.create(function(...) <block> emit(coroutine.yield(<values>)) <block> return <values> end)",
    "emit(coroutine.resume(thread, <values>)) emit(coroutine.status(thread))",
    "emit(coroutine.wrap(function(...) emit(pcall(coroutine.yield, <values>)) end)(<values>))",
  ],
};

const DEEPEST = 6;
const STATEMENTS = 40;

const PRELUDE = `
  local unpack = unpack or table.unpack
  local a, b, x, y, fuel = 1.0, 2.0
  Global = 3.0
  local function spend() fuel = fuel - 1 if fuel < 0 then error({}) end end
  local f, g = function(...) return ... end, function(p, q) return q, p end
  local class = { r = 4.0, method = function(self, p) return self.p, p end }
  class.__index = class
  local t, u, list, object = { p = 1.0 }, { 5.0, q = 2.0 }, {}, setmetatable({}, class)
  local thread = coroutine.create(f)
  -- Three times, so that what an instruction cached is used again.
  local function try(step)
    for i = 1.0, 3.0 do fuel = 20 emit(pcall(step, i, nil, a)) end
    emit(a, b, x, y, Global, Other)
  end`;

/** A program that reports what it does by calling `emit`. */
export function randomProgram(random) {
  const expand = (form, depth) =>
    form.replace(/<(\w+)>/g, (_, name) => {
      const forms = GRAMMAR[name];
      const isWord = !forms.at(-1).includes("<");
      return expand(forms[random.below(depth < DEEPEST || isWord ? forms.length : 1)], depth + 1);
    });
  const steps = Array.from({ length: STATEMENTS }, () => expand("try(function(i, ...) <statement> end)", 0));
  return [PRELUDE, ...steps].join("\n");
}
