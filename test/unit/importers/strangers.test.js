import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { Fault } from "../../../src/base/fault.ts";
import { particlesAt, spritesAt } from "../../../src/core/timeline/sample.ts";
import { Timeline } from "../../../src/core/timeline/timeline.ts";
import { readCueSheet } from "../../../src/importers/cue-sheet.ts";
import { parseExpression } from "../../../src/importers/expression.ts";
import { parseJson } from "../../../src/importers/json.ts";
import { readRecipe } from "../../../src/importers/recipe/index.ts";
import { rehearse } from "../../support/direct.js";
import { ATLAS, COMET, COMET_ART, GREETING } from "../../support/readers.js";

const RUNS = { seed: 2026, numRuns: 400 };
const RECIPE = JSON.stringify({ ...COMET, sfx_sequence: [{ sfx_key: "écho" }] }, null, 2);
const utf16 = (text) => Buffer.from(text, "utf16le");
const WINDOWS_1252 = { "“": "\x93", "”": "\x94", "…": "\x85" };

describe.each([
  ["recipe", RECIPE, (path) => `act.recipe(hero, [[${path}]], rival)`],
  ["cue sheet", GREETING, (path) => `act.cueSheet(hero, [[${path}]])`],
])("a %s plays the same", (_, text, call) => {
  function outcome(content, file = "plain", path = file) {
    const scene = rehearse(call(path), { files: { [file]: content, ...COMET_ART, "écho.ogg": "" } });
    const midway = scene.at(700);
    const words = ["line", "caption", "warning"].flatMap((kind) => scene.toEnd().events(kind));
    return [midway, words.map(({ text, message, ms }) => `${ms} ${text ?? message}`)];
  }

  let plain;
  beforeAll(() => {
    plain = outcome(text);
  });

  test.each([
    ["with a byte-order mark", `\ufeff${text}`],
    ["as UTF-16LE", utf16(`\ufeff${text}`)],
    ["as UTF-16BE with no mark", utf16(text).swap16()],
    [
      "as Windows-1252",
      Buffer.from(
        text.replace(/[“”…]/g, (sign) => WINDOWS_1252[sign]),
        "latin1",
      ),
    ],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["under an odd name, by a Windows path", text, "Mein Été (2).TXT", "sub\\..\\mein e\u0301te\u0301 (2).txt"],
  ])("%s", (_, ...variant) => {
    expect(outcome(...variant)).toEqual(plain);
  });
});

/** Anything but a `Fault` that says where it is fails the test. */
function resultOrFault(read, isPlaced = ({ place }) => place?.line > 0) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof Fault && isPlaced(error))) throw error;
  }
}

function mangled(text) {
  const scrap = fc.oneof(fc.string({ maxLength: 4, unit: "binary" }), fc.constantFrom(...'"{}[],:\n\\#=-. 9'));
  const edit = fc.tuple(fc.nat(text.length), fc.nat(12), scrap);
  const splice = (whole, [at, removed, added]) => whole.slice(0, at) + added + whole.slice(at + removed);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce(splice, text));
}

function pathsIn(value) {
  if (typeof value !== "object") return [];
  return Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])]);
}

/** The sample, with some of its values changed for others that a recipe might hold. */
const reworded = (() => {
  const value = fc.oneof(
    fc.constantFrom(0, -1, 1, 0.001, 999, 1e6, -1e6, 1e300, undefined, true, false, [], {}, [0, 1]),
    fc.constantFrom("targets", "allies", "background", "reset", "__proto__", "constructor", ""),
    fc.record({ starting_value: fc.integer({ min: -3, max: 9 }), cumulator: fc.constantFrom(-1, 0, 0.5, 1e6) }),
    fc.jsonValue({ maxDepth: 1 }),
  );
  return fc.array(fc.tuple(fc.constantFrom(...pathsIn(COMET)), value), { minLength: 1, maxLength: 2 }).map((edits) => {
    const recipe = JSON.parse(JSON.stringify(COMET));
    for (const [path, changed] of edits) {
      const holder = path.slice(0, -1).reduce((inner, key) => inner?.[key], recipe);
      if (holder instanceof Object) holder[path.at(-1)] = structuredClone(changed);
    }
    return JSON.stringify(recipe);
  });
})();

function playRecipe(text) {
  const live = new Timeline();
  const lineup = { caster: { id: 1, x: 0, y: 0 }, targets: [{ id: 2, x: 99, y: 0 }], allies: [], others: [], scale: 1 };
  const atlas = { sheet: { image: "comet.png" }, frames: Object.keys(ATLAS.frames) };
  const assets = { atlas: () => atlas, sound: (key) => key };
  const schedule = readRecipe(text, "spell.json", () => {})({ lineup, assets, live, prefix: "#", seed: 1, element: 0 });
  schedule.playOn(live);
  const numbers = [450, 850].flatMap((tick) =>
    spritesAt(live, () => lineup.caster, tick).flatMap(({ name, at, look }) =>
      [at, look, ...particlesAt(live, name, tick).slice(0, 3)].flatMap(Object.values),
    ),
  );
  expect([schedule.end, ...numbers].filter((value) => typeof value === "number" && !Number.isFinite(value))).toEqual(
    [],
  );
}

test("any recipe gives a picture of finite numbers, or a fault with a line", () => {
  const text = fc.oneof({ arbitrary: reworded, weight: 4 }, mangled(RECIPE), fc.json());
  fc.assert(
    fc.property(text, (recipe) => resultOrFault(() => playRecipe(recipe))),
    RUNS,
  );
});

test("JSON reads as JSON.parse reads it, but that a null member is left out", () => {
  function outcome(parse) {
    try {
      return JSON.stringify(parse(), function (_, value) {
        return value === null && !Array.isArray(this) ? undefined : value;
      });
    } catch (error) {
      if (error instanceof Fault || error instanceof SyntaxError) return "refused";
      throw error;
    }
  }
  const text = fc.oneof(fc.json(), mangled('{"a": [1, -2.5e3, "x\\n\\u00e9"], "b": {"c": true, "d": null}}'));
  // We also take any Unicode space for a space.
  const plain = text.filter((json) => !/[^\S \t\r\n]/.test(json));
  const agrees = (json) => expect(outcome(() => parseJson(json, "a").value)).toBe(outcome(() => JSON.parse(json)));
  fc.assert(
    fc.property(plain, (json) => void agrees(json)),
    RUNS,
  );
});

test("any expression gives a number or a fault", () => {
  const token = fc.constantFrom("v", "0", "1e308", "2.5", "pi", "log(", "exp(", "pow(", "tan(", ..."+-*/^%(),");
  const text = fc.oneof(
    fc.array(token).map((tokens) => tokens.join("")),
    fc.string(),
  );
  const evaluate = (formula, v) => expect(parseExpression(formula)(v)).toBeTypeOf("number");
  fc.assert(
    fc.property(text, fc.double(), (formula, v) => resultOrFault(() => evaluate(formula, v), Boolean)),
    RUNS,
  );
});

test("any cue sheet is read, or is a fault with a line", () => {
  const text = fc.oneof(mangled(GREETING), mangled(GREETING.replace("paralyzed", "errors_allowed")), fc.string());
  fc.assert(
    fc.property(text, (sheet) => resultOrFault(() => readCueSheet(sheet, "sheet", () => {}))),
    RUNS,
  );
});

test("moves in any order play to their end", () => {
  const move = fc.constantFrom(
    ...["north", "south_west", "east", "fire_south", "turn_west", "apply", "pickup", "drop_object key", "say Hi"],
    ...["ghosted", "wizard", "invisible"].flatMap((flag) => [`${flag} yes`, `${flag} no`]),
    ...["moveto 1020 1500", "teleport 1000 1490", "teleport 1010 900", "teleport -900000 900000"],
  );
  const plays = (moves) => {
    const sheet = ["[Config]", "[Animation]", ...moves.map((command) => `0.1 ${command}`)].join("\n");
    const scene = rehearse(`AnimSprite("key", {at = hero}) act.cueSheet(hero, "sheet")`, { files: { sheet } });
    expect(scene.toEnd().mission.inScene && !scene.mission.ending).toBe(false);
  };
  fc.assert(fc.property(fc.array(move, { maxLength: 8 }), plays), { ...RUNS, numRuns: 25 });
});
