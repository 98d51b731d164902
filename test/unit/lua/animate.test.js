// Where Animate differs from Hedgewars on purpose. test/compat holds where it is the same.
import { expect, test } from "vitest";
import { eventsOf, printed, sceneOf, start, toScene } from "../../support/missions.js";

const note = (text) => `{func = print, args = {${text}}, swh = false}`;
const LATER = { until: 20_000 };
const atStart = (source) => printed(`function onGameStart() ${source} end`, { until: 20 });

test("RemoveAnim removes the scene that it is given, or the first", () => {
  const scenes = `local a, b, c = {${note(1)}}, {${note(2)}}, {${note(3)}} AddAnim(a) AddAnim(b) AddAnim(c)`;
  expect(atStart(`${scenes} RemoveAnim(b)`)).toEqual(["1", "3"]);
  expect(atStart(`${scenes} RemoveAnim()`)).toEqual(["2", "3"]);
});

test("a step can remove its own scene", () => {
  expect(atStart(`AddAnim({{func = RemoveAnim}, ${note(1)}}) AddAnim({${note(2)}})`)).toEqual(["2"]);
});

test("AnimGiveState adds to the state, and 0 clears it", () => {
  const give = (state) => `AnimGiveState(rival, ${state}) print(band(GetState(rival), gstInvisible + gstWinner))`;
  expect(atStart([give("gstInvisible"), give("gstWinner"), give(0)].join(" "))).toEqual(["2097152", "2162688", "0"]);
});

test("AnimVisualGear follows when asked to", () => {
  const mission = toScene(start(sceneOf("{func = AnimVisualGear, args = {nil, 5, 6, vgtSmoke, 0, true, true}}")));
  mission.advance(5);
  const { follow, effects } = mission.snapshot().story;
  expect(effects.find(({ id }) => id === follow.id)).toMatchObject({ x: 5, y: 6 });
  expect(follow.kind).toBe("effect");
});

test.each([
  ["goes the wrong way", `"Left", 1010, 0`, /gone past/],
  ["is blocked", `"Right", 1500, 0`, /stuck/],
])("a walk that %s ends with a warning", (_, args, message) => {
  const source = sceneOf(
    `\n{func = AnimMove, args = {hero, ${args}}}, ${note("'next'")}`,
    "PlaceGirder(1100, 1370, 6) PlaceGirder(1100, 1413, 2)",
  );
  expect(eventsOf("warning", source, LATER)).toMatchObject([
    { message: expect.stringMatching(message), place: { line: 2 } },
  ]);
  expect(printed(source, LATER)).toEqual(["next"]);
});

test("steps, follow-ups and events need no args", () => {
  const shout = (text) => `function() print("${text}") return true end`;
  const source = `AddAnim({{func = ${shout("step")}}}) AddFunction({func = ${shout("after")}}) AddEvent(${shout("if")}, nil, ${shout("then")})`;
  expect(atStart(source)).toEqual(["step", "after", "if", "then"]);
});

test("events may be added and removed while they are checked", () => {
  const source = `
    local function yes() return true end
    local function doomed() return true end
    AddEvent(yes, {}, function() RemoveEventFunc(doomed) AddEvent(yes, {}, print, {"added"}) end)
    AddEvent(doomed, {}, print, {"removed"})
    AddEvent(yes, {}, print, {"kept"})`;
  expect(atStart(source)).toEqual(["kept", "added"]);
});

test("inserting a step leaves the scene as it was written", () => {
  const source = `local scene = {{func = function() AnimInsertStepNext(${note("'inserted'")}) end}} AddAnim(scene) AddAnim(scene)`;
  expect(atStart(source)).toEqual(["inserted", "inserted"]);
});

test("loc reads the language's file, or its parent language's", () => {
  const files = { "Locale/de.lua": `locale = {Hello = "Grüß dich"}` };
  const source = `HedgewarsScriptLoad("Scripts/Locale.lua") print(loc("Hello"), loc("Bye"), loc_noop("Hello"))`;
  expect(printed(source, { files, language: "de-AT" })).toEqual(["Grüß dich\tBye\tHello"]);
  expect(printed(source, { files, language: "fr" })).toEqual(["Hello\tBye\tHello"]);
});
