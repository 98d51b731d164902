// Seeded calls of Lua's standard library and operators, as source text. Left out is what C leaves undefined,
// where lua5.1 itself differs from one processor to the next: whole-number arguments past 32 bits, and the sign of NaN.

const words = (text) => text.trim().split(/\s+/);
const quoted = (texts) => texts.map((text) => `"${text}"`);

const WHOLE = words(`0 1 1 2 2 3 4 5 7 -1 -2 -3 -9 10 16 36 37 65 200 255 256 1.5 2.9 -1.5 "2" "0x3" "1e0"`);
const FINITE = [
  ...WHOLE,
  ...words(`0.5 -0.5 2.5 0.125 0.1 1e-5 123456.789 999999.5 100000000000000.5 2^31 -2^31 2^32+5 2^53 1e15 "10" "9"`),
];
const NUMBERS = [...FINITE, ...words("1e21 1e100 1.7e308 5e-324 math.huge -math.huge NAN MINUS_ZERO")];
const NUMERALS = quoted([
  ...words("10 -10 +7 007 1e3 1E+2 1e .5 5. . 0x 0x1F 0XfF -0x10 0x.8 0x1p4 0x1p FF8800FF ffffffffffffffffff zz Z"),
  ...words(
    String.raw`0b11 0o7 1_0 inf -Infinity nan 1e999 4294967296 9007199254740993 12abc 101 778 --1 1\0002 \t8\n \1948`,
  ),
  ...["", " ", " 12 ", "1 2", "- 1"],
]);
const TEXTS = quoted([
  ...words(
    String.raw`a abc aaa aXb1 hello,world (a(b)c) x=1;y=22 a.b-c% a\0b \200\255é "q"\\\r\n ^a$ [g]`.replaceAll(
      '"',
      '\\"',
    ),
  ),
  ...["", " two  words ", "THE (quick) fox", "long".repeat(30)],
]);
const PATTERN_PARTS =
  words(String.raw`a a b c . . %a %d %s %w %l %u %p %c %x %g %z %A %S %W %. %% [abc] [^a] [a-c] [%a_] []] [a-]
  * * + - ? ^ $ ( ) () (.) (%a+) (a*) %1 %2 %0 %b() %b %f[%w] %f[a] %f [ ] % \0 é`);
const LISTS = [
  ...["{}", "{1}", "{3, 1, 2}", "{5, 3, 8, 1, 9, 2, 7, 3, 5}", `{"b", "a", "C", "ab"}`, `{1, "a", 2.5}`],
  ...[
    "{1, nil, 3}",
    "{nil, 2}",
    "{1, 2, x = 3, [10] = 4, [2.5] = 5}",
    "{[0] = 0, [-1] = 1, 2}",
    "{{}, true}",
    "guarded({1, 2})",
  ],
];
const OBJECTS = words("A A2 B C PLAIN NAMED LOCKED PROXY");
const FUNCTIONS = [
  ...["function(...) return ... end", "function() end", "function(a, b) return b end", "function() return false end"],
  ...["function() return {} end", `function() error("no") end`, "function() error({}) end", "type"],
];
const ANY = [...words(`nil true false 1 2.5 "x" "7" {} type THREAD`), "function() end", ...OBJECTS];
const ORDERS = ["a < b", "a > b", "a <= b", "a % 3 < b % 3", "true", "nil"].map(
  (is) => `function(a, b) return ${is} end`,
);
const CHUNKS = quoted([
  ...[
    "return 1, 2",
    "return ...",
    "error('x')",
    "\\nerror('x', 2)",
    "x = = 1",
    "return 0x10, 1e2, .5",
    "return #5",
    " ",
  ],
  ...[
    "local t = {} return t.a.b",
    "return 'a' + 1",
    "return {} .. 'a'",
    "return 1 < 'a'",
    "for i = 1, 'x' do end",
    "f()",
  ],
]);

/** What each function takes. A name that is not a function stands for an operator, or for a helper of the test. */
function signatures(random) {
  const pick = (items) => items[random.below(items.length)];
  const some = (items, most) => Array.from({ length: random.below(most + 1) }, () => pick(items)).join("");
  const pattern = () => `"${some(PATTERN_PARTS, 4)}"`;
  const directive = (letters) => () =>
    `"<%${some([..."-+ #0"], 2)}${pick(["", "", "1", "8", "20", "100"])}${pick(["", "", ".", ".0", ".1", ".3", ".17"])}${pick(letters)}>%%"`;
  const replacements = [
    ...quoted(["x", "", "%0", "%1", "%2%1", "%%", "%", "%x"]),
    "7",
    "{a = 1, b = true}",
    ...FUNCTIONS,
  ];
  const each = (names, ...params) => words(names).map((name) => [name, ...params]);
  const inMath = (names) => names.replace(/\w+/g, "math.$&");
  const operands = [...ANY, ...OBJECTS, ...NUMBERS.slice(-12), ...NUMERALS.slice(0, 12)];
  return [
    ...each(inMath("abs ceil floor sqrt deg rad modf frexp"), NUMBERS),
    ...each(inMath("acos asin atan cos cosh exp log log10 sin sinh tan tanh"), NUMBERS, WHOLE),
    ...each(inMath("atan2 fmod mod pow"), NUMBERS, NUMBERS),
    ...each(inMath("max min"), NUMBERS, NUMBERS, NUMBERS),
    ["math.ldexp", NUMBERS, [...WHOLE, "1074", "-1074", "2000"]],
    ["randomFits", WHOLE, WHOLE, WHOLE],
    ["seed", WHOLE],
    ...each("string.len string.lower string.upper string.reverse", TEXTS),
    ...each("string.byte string.sub", TEXTS, WHOLE, WHOLE),
    ["string.char", WHOLE, WHOLE],
    ["string.rep", TEXTS, WHOLE, TEXTS],
    ...each("string.find string.find string.match string.match", TEXTS, pattern, WHOLE, ["true", "false", "nil"]),
    ...each("string.gmatch string.gfind", TEXTS, pattern),
    ...each("string.gsub string.gsub string.gsub", TEXTS, pattern, replacements, WHOLE),
    ["string.format", directive("di"), FINITE],
    ["string.format", directive("ouxX"), FINITE.filter((number) => number[0] !== "-")],
    ...each(
      "string.format string.format",
      directive("eEfgG"),
      NUMBERS.filter((number) => number !== "NAN"),
    ),
    ["string.format", directive("sqsqy%"), TEXTS],
    ["string.format", directive("c"), WHOLE],
    ["table.concat", LISTS, TEXTS, WHOLE, WHOLE],
    ["table.insert", LISTS, WHOLE, ANY],
    ...each("table.remove table.setn", LISTS, WHOLE),
    ...each("table.sort table.sort", LISTS, ORDERS),
    ...each("table.getn table.maxn pairs ipairs", LISTS),
    ...each("table.foreach table.foreachi", LISTS, FUNCTIONS),
    ["unpack", LISTS, WHOLE, WHOLE],
    ["next", LISTS, words(`nil 1 2 "x" "y"`)],
    ["select", [...WHOLE, `"#"`], ANY, ANY, ANY],
    ...each("tonumber tonumber", NUMERALS, words("nil nil 10 16 16 2 8 36 1 37")),
    ["tostring", NUMBERS],
    ...each("type tostring getmetatable newproxy printed", ANY),
    ...each("assert rawequal", ANY, ANY),
    ["error", ANY, words("nil 0 1 2")],
    ...each("rawget rawset", LISTS, [...ANY.slice(0, 7), "NAN"], ANY),
    ["setmetatable", [...LISTS, "LOCKED"], ["nil", "{}", "{__metatable = 1}"]],
    ["pcall", FUNCTIONS, ANY],
    ["xpcall", FUNCTIONS, FUNCTIONS.slice(0, 5)],
    ["loadstring", CHUNKS, quoted(["=name", "@file", "name"])],
    ["load", () => `reader(${pick(CHUNKS)}, ${pick(CHUNKS)})`, quoted(["=name"])],
    ["getfenv", [...FUNCTIONS, "0", "-1", "99"]],
    ["setfenv", [...FUNCTIONS, "-1", "99"], LISTS],
    ["collect", quoted(words("collect count stop restart nothing"))],
    ...each("coroutine.create coroutine.wrap", FUNCTIONS),
    ...each(
      "coroutine.resume coroutine.status",
      FUNCTIONS.slice(0, -1).map((body) => `coroutine.create(${body})`),
      ANY,
    ),
    ...each("coroutine.running coroutine.yield", ANY),
    ...each("== ~= < <= > + - * / % ^ ..", operands, operands),
    ...each("== < <=", OBJECTS, OBJECTS),
  ].map(([name, ...params]) => [name, params.map((param) => (Array.isArray(param) ? () => pick(param) : param))]);
}

/** `count` calls of each function. Now and then the last arguments are left out, or one has another type. */
export function libraryCalls(random, count) {
  return signatures(random).flatMap(([name, params]) =>
    Array.from({ length: count }, () => {
      const args = params.map((make) => make());
      if (!/^\w/.test(name)) return `id(${args[0]}) ${name} id(${args[1]})`;
      // Which of two bad arguments C reports depends on its compiler, so no more than one is bad.
      const fewest = /atan2|mod$|pow|ldexp/.test(name) ? 1 : 0;
      const chance = random.below(10);
      if (chance < 3) args.length = Math.max(fewest, random.below(args.length + 1));
      else if (chance === 3 && !/setfenv|xpcall/.test(name))
        args[random.below(args.length)] = ANY[random.below(ANY.length)];
      return `${name}(${args.join(", ")})`;
    }),
  );
}
