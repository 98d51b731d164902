// Runs the code on the right-hand side of docs/coming-from.md.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { outputOf, STAGES } from "../../support/both-stages.js";

const page = readFileSync("docs/coming-from.md", "utf8");
const rows = page.split("\n").filter((line) => line.startsWith("| "));
const spansOf = (text) => [...text.matchAll(/`(.+?)`/g)].map(([, code]) => code);
const spans = [...new Set(rows.flatMap((row) => spansOf(row.split(" | ").at(-1))))];
const recipesFor = (name) =>
  spansOf(
    rows
      .find((row) => row.startsWith(`| \`${name}\``))
      .split(" | ")
      .at(-1),
  );

/** The words that the page uses for values of the reader's own. */
const WORDS = `
  local user, who, gear, attacker, target, defender, targets = hero, hero, hero, hero, rival, rival, {rival}
  local ms, n, a, b, x, y, jump, rate, text, name, path = 40, 2, 0.25, 0.5, 1010, 1420, 20, 2, "Hi", "thing", "a.png"
  local sheet, sound, signal, event, clip = {image = path, width = 8, height = 8}, "bell", "rung", "rung", {frames = {1}}
  local function func() return GameTime end
  local function body() end
  local bodies, sequence, handler, options, sprite = {body}, body, body, {text = text}, {text = text}
  local side = {panel = name}
  act.sprite(name)`;

/** Beside the recipe, the signal that it may wait for. */
const playing = (code) =>
  `${WORDS} act.parallel({function() ${code} end, function() act.wait(5) act.signal(signal) end}) print("done")`;
const inPhase = (code) => `act.battle({gear = hero, stand = function(act, side) ${code} end}, rival)`;

/** By option, the call that takes it. All others are a tween's. */
const CALLS = [
  [
    /^(fit|shape|parent|layer) /,
    (option) => `act.sprite("other", {${option}${/line/.test(option) ? ", to = hero" : ""}})`,
  ],
  [/^(mode|holding) /, (option) => `act.clip(hero, clip, {${option}})`],
  [/^chance /, (option) => `act.strike(hero, {${option}})`],
  [/^moveIn /, (option) => `act.battle({gear = hero, ${option}}, rival)`],
  [/^\w+ = /, (option) => `act.tween(hero, ms, {x = x, ${option}})`],
  [/^side\.\w+$/, (field) => inPhase(`assert(${field})`)],
  [/^side\./, inPhase],
  [/^act\.\w+$/, (verb) => `assert(${verb})`],
  [/^Anim\w+$|^(Set|Save)\w+$/, (name) => `assert(${name})`],
  [
    /^"on\w+"$/,
    (event) =>
      `AddHook(${event}, handler, {region = ${/Region/.test(event)} and {x = 0, y = 0, width = 1, height = 1} or nil})`,
  ],
  [/\(/, (statement) => statement],
];
const recipes = spans.flatMap((span) => {
  const call = CALLS.find(([pattern]) => pattern.test(span));
  return call ? [[span, call[1](span)]] : [];
});
const NEEDS_HOGS = /GetHealth|SetEffect/;

test("the page's recipes are found, and none has a gap to fill in", () => {
  expect(recipes.length).toBeGreaterThan(100);
  expect(spans.filter((span) => /…|\.\.\./.test(span))).toEqual([]);
});

describe.each(Object.entries(STAGES))("on the %s stage", (stage, begin) => {
  const output = (code) => outputOf(begin(code, { "a.png": "" }));

  test("every recipe runs", () => {
    const runnable = recipes.filter(([span]) => stage === "hedgewars" || !NEEDS_HOGS.test(span));
    const script = runnable.map(([span, code]) => `do ${playing(code)} print([=[ ${span} ]=]) end`).join("\n");
    expect(output(script)).toEqual(runnable.flatMap(([span]) => ["done", ` ${span} `]));
  });

  test(":stop_move stops a move and its jump", () => {
    const [before, after] = output(`local user = hero
      act.tween(user, 1000, {x = 200, arc = 80, relative = true, wait = false}) act.wait(400)
      ${recipesFor(":stop_move")[0]}
      for _ = 1, 2 do print(GetX(user), AnimGet(user, "lift")) act.wait(200) end`);
    expect([before, after]).toEqual(["1080 0", "1080 0"]);
  });

  test(":lock_z holds the depth that y gave, until it is unlocked", () => {
    const [unlock, lock] = recipesFor(":lock_z").filter((span) => span.startsWith("act."));
    const step = `act.tween(who, 10, {offsetY = 10, relative = true}) print(AnimGet(who, "depth") - AnimGet(who, "y"))`;
    expect(output(`local who = hero ${unlock} ${step} ${lock} ${step} ${unlock} ${step}`)).toEqual(["10", "10", "30"]);
  });
});
