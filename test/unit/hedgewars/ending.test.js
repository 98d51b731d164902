import { expect, test } from "vitest";
import { memoryFiles } from "../../../src/content/mounts.ts";
import { createSession } from "../../../src/stages/index.ts";
import { sceneOf, start } from "../../support/missions.js";

const TICK = `HedgewarsScriptLoad("/Scripts/Direct.lua")
  function onGameTick() AnimUnWait() if ShowAnimation() then ExecuteAfterAnimations() end end `;
const LONG = `{func = AnimWait, args = {nil, 20000}}, {func = print, args = {"last step"}}`;
const WIN = "SetHealth(hero, 0) EndTurn(true)";

const withoutHogs = (source) => createSession({ files: memoryFiles({ "a.lua": source }), script: "a.lua" }).start();

function toEnding(mission) {
  mission.runTo(60_000);
  expect(mission.ending).toEqual({ kind: "game" });
  return mission.takeEvents().flatMap(({ kind, text, message }) => ({ print: text, warning: message })[kind] ?? []);
}

test("a script with no hogs says why it ends, to its author and on the result screen", () => {
  const mission = withoutHogs(`print("hello")`);
  expect(toEnding(mission)).toEqual(["hello", expect.stringMatching(/has no hogs: call AddTeam and AddHog/)]);
  expect(mission.snapshot().stage.result.lines).toEqual([expect.stringMatching(/has no hogs/)]);
});

test.each([
  ["a list of steps", `${TICK} AddAnim({${LONG}})`],
  [
    "a scene that a follow-up adds",
    `${TICK} AddScene(function(act) act.wait(9000) end)
    AddFunction({func = AddAnim, args = {{${LONG}}}})`,
  ],
  ["a scene with no letterbox", `${TICK} AddScene(function(act) SetCinematicMode(false) act.play({${LONG}}) end)`],
  [
    "a bare letterbox",
    `function onGameTick() SetCinematicMode(GameTime < 20000)
    if GameTime == 20000 then print("last step") end end`,
  ],
])("a script with no hogs plays all of %s", (_, source) => {
  expect(toEnding(withoutHogs(source))).toEqual(["last step", expect.stringMatching(/no hogs/)]);
});

test("one that ends itself gets no warning", () => {
  expect(toEnding(withoutHogs(`${TICK} AddAnim({${LONG}}) AddFunction({func = EndGame})`))).toEqual(["last step"]);
});

test("the result waits for a scene about the last enemy's death", () => {
  const mission = start(`function onNewTurn() ${WIN} end function onGameResult() print("result") end
    function onGearDelete(gear) if gear == hero then AddAnim({${LONG}}) end end`);
  expect(toEnding(mission)).toEqual(["last step", "result"]);
});

test("the end waits for a scene about the result", () => {
  const mission = start(`function onNewTurn() ${WIN} end function onGameResult() AddAnim({${LONG}}) end`);
  expect(toEnding(mission)).toEqual(["last step"]);
});

test("EndGame does not wait for its scene", () => {
  expect(toEnding(start(sceneOf(`{func = EndGame}, ${LONG}`)))).toEqual([]);
});
