import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { lauxlib, lua, lualib, to_luastring } from "fengari";
import { expect, onTestFinished, test } from "vitest";
import { applyPatches } from "../../../build/fengari.ts";
import { Random } from "../../../src/base/random.ts";
import { randomProgram } from "./programs.js";
import { newVm } from "./support.js";

const PROGRAMS = 80;

/** The two word their errors differently, so of a message only its start is compared. */
const comparable = (text) => /^a\.lua:\d+:|^cannot resume/.exec(text)?.[0] ?? text;

function runOurs(source) {
  const vm = newVm();
  const emitted = [];
  const plain = (value) => (typeof value === "string" ? comparable(value) : (value?.kind ?? value));
  const emit = vm.createFunction((args) => void emitted.push(args.map(plain)));
  vm.globals.set("emit", emit);
  vm.load(source, "a.lua").call();
  return emitted;
}

function runStock(source) {
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  const emitted = [];
  lua.lua_register(state, "emit", (L) => {
    emitted.push(Array.from({ length: lua.lua_gettop(L) }, (_, index) => stockValue(L, index + 1)));
    return 0;
  });
  const failed = lauxlib.luaL_loadbuffer(state, to_luastring(source), null, "=a.lua") || lua.lua_pcall(state, 0, 0, 0);
  if (failed) throw new Error(lua.lua_tojsstring(state, -1));
  return emitted;
}

function stockValue(L, at) {
  const type = new TextDecoder().decode(lauxlib.luaL_typename(L, at));
  if (type === "number") return lua.lua_tonumber(L, at);
  if (type === "string") return comparable(lua.lua_tojsstring(L, at));
  if (type === "boolean") return lua.lua_toboolean(L, at);
  return type === "nil" ? undefined : type;
}

test("random programs do the same as in stock Fengari", () => {
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const source = randomProgram(new Random(seed));
    expect(runOurs(source), `seed ${seed}`).toEqual(runStock(source));
  }
});

test("a patch that does not fit Fengari is an error that names both", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "moonstage-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = "fengari/src/lvm.js";
  writeFileSync(path.join(folder, "old.patch"), `--- ${file}\n+++ ${file}\n@@ -1 +1 @@\n-no such line\n+another\n`);
  expect(() => applyPatches(folder)).toThrow(`old.patch does not apply to ${file}`);
});
