/**
 * Fengari is Lua 5.3 with 32-bit integers and no settings for what we need, so its source is edited as it is bundled.
 * Each kind of change is one entry. `hooks` is filled in by src/vm/fengari.ts. An edit that no longer fits fails the build.
 */
export type Edit = [file: string, find: string | RegExp, replacement: string];

export const PATCHES: Record<string, Edit[]> = {
  "importing it opens no state and runs no script tag": [["fengari-web.js", /export const L = [\s\S]*/, ""]],

  "only the safe libraries are bundled": [
    ["lualib.js", /module\.exports\.luaopen_(io|os|debug|package|utf8) = .*/g, ""],
    ["lualib.js", /.*require\(.\.\/linit\.js.\).*|.*luaL_openlibs.*/g, ""],
    ["lstrlib.js", "const { sprintf } = require('sprintf-js');", ""],
  ],

  "every number is a double": [
    ["defs.js", "constant_types.LUA_TNUMBER | (1 << 4);", "constant_types.LUA_TNUMFLT;"],
    ["lobject.js", "return this.checktag(LUA_TNUMINT);", "return false;"],
    ["lcode.js", "TValue(LUA_TLIGHTUSERDATA, n)", "TValue(LUA_TNUMFLT, n)"],
    ["lobject.js", "let s2i = l_str2int(s);", "let s2i = null;"],
    ["lobject.js", "let str = lua_number2str(obj.value);", "let str = hooks.numberToString(obj.value);"],
    [
      "lvm.js",
      /let f = Math\.floor\(n\);[\s\S]*?return lua_numbertointeger\(f\);/,
      "return Math.max(-0x80000000, Math.min(0x7fffffff, n)) | 0;",
    ],
    ["lvm.js", "luai_nummod(L, numberop1, numberop2)", "numberop1 - Math.floor(numberop1 / numberop2) * numberop2"],
    ["lcode.js", /case LUA_OPDIV: case LUA_OPIDIV: case LUA_OPMOD:/, "case LUA_OPMOD: return false; case LUA_OPDIV:"],
  ],

  "the syntax is 5.1's": [
    ["llex.js", '"goto",', '"<goto>",'],
    ["llex.js", /case (120|117) \/\* \('[xu]'\).*will = .*/g, ""],
    ["llex.js", /case 122 \/\* \('z'\)[\s\S]*?will = 'no_save'; break;\s*}/, ""],
    [
      "llex.js",
      /esccheck\(ls, lisdigit\(ls\.current\), .*/,
      "if (!lisdigit(ls.current)) { c = ls.current; will = 'read_save'; break; }",
    ],
    ["lparser.js", /case .*: +return OPR_(BNOT|IDIV|BAND|BOR|BXOR|SHL|SHR);/g, ""],
    ["lparser.js", "case R.TK_DBCOLON: {", "case NaN: {"],
  ],

  "a vararg function that never says ... has a table named arg": [
    [
      "lparser.js",
      /luaK_reserveregs\(fs, fs\.nactvar\);/,
      'if (f.is_vararg) { new_localvarliteral(ls, "arg"); adjustlocalvars(ls, 1); f.needsArg = true; } $&',
    ],
    ["lparser.js", "init_exp(v, expkind.VVARARG,", "fs.f.needsArg = false; $&"],
    ["lvm.js", "nfunc.value.p.numparams;", "nfunc.value.p.numparams + (nfunc.value.p.is_vararg ? 1 : 0);"],
    ["lfunc.js", "this.is_vararg = false;", "$& this.needsArg = false;"],
    [
      "ldo.js",
      "ci.l_code = p.code;",
      "$& if (p.needsArg) hooks.fillArg(L, L.stack[base + p.numparams], off + 1 + p.numparams, base);",
    ],
  ],

  "tables have 5.1's length and order, and remember their constructor": [
    ["lvm.js", "ltable.luaH_new(L)", "ltable.luaH_new(L, i.B, i.C, cl.p, ci.l_savedpc - 1)"],
    ["lvm.js", "let last = ((c - 1) * LFIELDS_PER_FLUSH) + n;", "$& h.reserve(last);"],
    ["lparser.js", /let pc = luaK_codeABC\(fs, OP_NEWTABLE, 0, 0, 0\);/, "$& luaK_fixline(fs, line);"],
    [
      "lstring.js",
      /let len = str\.length;\s*let s = "\|";[\s\S]*?return s;/,
      "return hooks.byteString ? hooks.byteString(str) : String.fromCharCode(...str);",
    ],
    ["lvm.js", "tm = ltm.fasttm(L, h.metatable, ltm.TMS.TM_LEN);", "tm = null;"],
    ["lbaselib.js", "luaL_getmetafield(L, 1, method) === LUA_TNIL", "luaL_checktype(L, 1, LUA_TTABLE), true"],
    ["lbaselib.js", /lua_geti\(L, 1, i\)/, "require('./lapi.js').lua_rawgeti(L, 1, i)"],
    ["lbaselib.js", /(const luaB_ipairs = function\(L\) \{)/, "$1 luaL_checktype(L, 1, LUA_TTABLE);"],
  ],

  "table.insert and table.remove take any position, and table.sort draws no random pivot": [
    ["ltablib.js", /luaL_argcheck\(L, 1 <= pos && pos <= e, .*/, ""],
    ["ltablib.js", /if \(pos !== size\).*\s*luaL_argcheck.*/, "if (pos < 1 || pos > size) return 0;"],
    ["ltablib.js", /const RANLIMIT = 100;/, "const RANLIMIT = Infinity;"],
  ],

  "patterns match an empty string after a match, and % escapes anything in a replacement": [
    ["lstrlib.js", /&& e !== gm\.lastmatch\) \{\s*gm\.src = gm\.lastmatch = e;/, ") { gm.src = e === src ? e + 1 : e;"],
    ["lstrlib.js", / && e !== lastmatch\) \{/, ") {"],
    ["lstrlib.js", /src = lastmatch = e;\s*\} else if/, "} if (e !== null && e > src) src = e; else if"],
    ["lstrlib.js", /if \(news\[i\] !== L_ESC\)\s*luaL_error.*/, ""],
  ],

  "closures are never shared, so setfenv changes one alone": [
    ["lvm.js", "getcached(p, cl.upvals, L.stack, base);", "null;"],
  ],

  "type errors are worded as in 5.1": [
    ["ldebug.js", `to_luastring(" (%s '%s')", true)`, `to_luastring("%s '%s'", true)`],
    [
      "ldebug.js",
      /luaG_runerror\(L, to_luastring\("attempt to %s a %s value%s", true\), op, t, varinfo\(L, o\)\);/,
      `let what = varinfo(L, o);
       if (what.length) luaG_runerror(L, to_luastring("attempt to %s %s (a %s value)"), op, what, t);
       luaG_runerror(L, to_luastring("attempt to %s a %s value"), op, t);`,
    ],
  ],

  "work and memory are metered, and host exceptions pass through pcall": [
    [
      "lvm.js",
      /if \(L\.hookmask & \(LUA_MASKLINE \| LUA_MASKCOUNT\)\) \{[^}]*\}/,
      "if (--meter.left < 0) meter.exhausted(L);",
    ],
    ["lvm.js", "newframe:", "const meter = L.l_G.meter; $&"],
    ["lvm.js", /case OP_(NEWTABLE|CLOSURE): \{/g, "$& meter.left -= 8;"],
    ["lvm.js", /case OP_SETTA(BUP|BLE): \{/g, "$& meter.left -= 4;"],
    ["ldo.js", "let n = f(L);", "L.l_G.meter.spend(L, 4); $&"],
    ["ltablib.js", /const sort_comp = function\(L, a, b\) \{/, "$& L.l_G.meter.spend(L, 4);"],
    ["ltablib.js", /for \(let i = e; i > pos; i--\) \{/, "L.l_G.meter.spend(L, Math.max(0, e - pos)); $&"],
    ["ltablib.js", /for \(; pos < size; pos\+\+\) \{/, "L.l_G.meter.spend(L, size - pos); $&"],
    ["lstrlib.js", "gotoinit = false;\n", "$& ms.L.l_G.meter.spend(ms.L, 1);"],
    ["lstrlib.js", /(const max_expand[\s\S]*?i\+\+;)/, "$1 ms.L.l_G.meter.spend(ms.L, i >> 2);"],
    ["lstrlib.js", /let r = new Uint8Array\(l\);/g, "L.l_G.meter.allocate(L, l); $&"],
    ["lstrlib.js", /let totallen = .*/, "$& L.l_G.meter.allocate(L, totallen); if (totallen === 0) n = 1;"],
    ["lvm.js", "let buff = new Uint8Array(tl);", "L.l_G.meter.allocate(L, tl); $&"],
    ["lauxlib.js", "let newend = B.n + sz;", "$& B.L.l_G.meter.allocate(B.L, newend, sz);"],
    [
      "ldo.js",
      "/* error was not thrown via luaD_throw, i.e. it is a JS error */",
      "if (!hooks.isOutOfRoom(e)) throw e;",
    ],
  ],

  "src/vm/fast runs the common instructions": [
    ["lvm.js", /newframe:\s*for \(;;\) \{/, "$& if (hooks.sprint(L)) return; ci = L.ci;"],
    [
      "lvm.js",
      "ci.callstatus |= lstate.CIST_FRESH;",
      "$& if (!hooks.sprint(L)) interpret(L); }; const interpret = function(L) { let ci;",
    ],
    ["lopcodes.js", "code:   ins,", "$& table: null, slot: null, version: 0,"],
  ],

  "the compiler keeps its strings and constants in Maps, and asserts nothing": [
    ["llex.js", "this.h = null;", "$& this.strings = new Map(); this.constants = new Map();"],
    [
      "llex.js",
      /let ts = luaS_new\(L, str\);[\s\S]*?return ts;/,
      `let key = hooks.byteString(str), ts = ls.strings.get(key);
       if (!ts) { ts = luaS_new(L, str); ts.hash = key; ls.strings.set(key, ts); }
       return ts;`,
    ],
    [
      "lcode.js",
      /let idx = ltable\.luaH_get.*\s*if \(idx.*\s*let k = idx\.value;/,
      "{ let k = fs.ls.constants.get(key.value);",
    ],
    ["lparser.js", "return luaS_eqlngstr(a, b);", "return a.hash && b.hash ? a === b : luaS_eqlngstr(a, b);"],
    ["lcode.js", /ltable\.luaH_setfrom\(fs\.L, .*/, "fs.ls.constants.set(key.value, k);"],
    ["lopcodes.js", /MASK1\((SIZE_\w+), +0\)/g, "((1 << $1) - 1)"],
    ["*", /^ *lua_assert\(.*\);( *\/\*.*\*\/)?$/gm, ";"],
  ],

  "counters start as small integers, since a field that has held NaN stays a boxed double": [
    ["lstate.js", /= NaN;/g, "= 0;"],
    ["lstate.js", "this.c_k = null;", "$& this.extra = 0;"],
    ["lparser.js", /(=|:) NaN\b/g, "$1 0"],
    ["llex.js", /= NaN;/g, "= 0;"],
    ["lobject.js", "constructor(type, value) {", "constructor(type = 0, value) {"],
  ],

  "calls reuse their frames and stack slots, and a slot that has been made is never taken away": [
    [
      "ldo.js",
      /const adjust_top = function\(L, newtop\) \{[\s\S]*?\n\};/,
      `const adjust_top = function(L, newtop) {
      for (let i = L.top; i < newtop; i++) {
        let slot = L.stack[i];
        if (slot === undefined) L.stack[i] = new lobject.TValue(LUA_TNIL, null);
        else { slot.type = 0; slot.value = null; }
      }
      L.top = newtop | 0; // lua_pop(L, 0) gives -0, which is a double too
    };`,
    ],
    ["ldo.js", /for \(let i=L\.top; i>=.*\s*delete L\.stack\[i\];/g, ""],
    ["*", /delete L\.stack\[--L\.top\];/g, "--L.top;"],
    ["lapi.js", /delete (from|L)\.stack\[.*\];/g, ""],
    ["ldo.js", "L.ci.next = null;", ""],
    [
      "lstate.js",
      /let ci = new CallInfo\(\);[\s\S]*?ci\.next = null;/,
      "let ci = L.ci.next ??= new CallInfo(); ci.previous = L.ci;",
    ],
  ],
};
