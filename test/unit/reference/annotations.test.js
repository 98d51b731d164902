import { expect, test } from "vitest";
import { usage } from "../../../src/script/reference/entry.ts";
import { readGlobals, readTypes } from "../../../src/tools/reference/annotations.ts";

const SOURCE = `local host = ...
local Runner, count = {}, 0

--- How to wave.
---@class Wave
---@field times integer
local function helper() end
function Runner.new() end
function host.skip() end
count = 1

--- Waves.
--- Twice.
---@param gear Gear Who waves.
---@param done? fun(gear: Gear, times: integer): boolean Called at the end.
---@param hand "left hand" | "right"
---@return table<string, integer> counts How often.
---@return boolean
function Wave(gear, done, hand, ...) end

--- Bows.
---@param gear Gear
Bow = verb("bow")

--- Every wave so far.
---@type Wave[]
Waves = {}
`;

const [wave, bow, waves, ...others] = readGlobals(SOURCE, "Scripts/Wave.lua");

test("only globals are read", () => {
  expect([wave.name, bow.name, waves.name, others]).toEqual(["Wave", "Bow", "Waves", []]);
});

test("a type is told from the help after it, whatever spaces it holds", () => {
  expect(wave).toMatchObject({
    help: "Waves.\nTwice.",
    library: "Scripts/Wave.lua",
    returns: "table<string, integer> counts, boolean",
    params: [
      { name: "gear", type: "Gear", help: "Who waves." },
      { name: "done", type: "fun(gear: Gear, times: integer): boolean", help: "Called at the end." },
      { name: "hand", type: '"left hand" | "right"', help: undefined },
      { name: "...", type: "any" },
    ],
  });
  expect(usage(wave)).toBe("Wave(gear, [done], hand, ...)");
});

test("an assignment is a function if it has parameters, and otherwise a variable", () => {
  expect(usage(bow)).toBe("Bow(gear)");
  expect(waves).toMatchObject({ kind: "variable", type: "Wave[]" });
});

test("classes are kept as written", () => {
  expect(readTypes(SOURCE)).toEqual([["Wave", "--- How to wave.\n---@class Wave\n---@field times integer"]]);
});
