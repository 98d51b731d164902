import { expect, test } from "vitest";
import { logOf, rehearse } from "../../support/direct.js";

const CHOICE = `print(act.choice("Well?", {"Stay", {"Go", function(act) act.wait(50) print("gone") end}}, {OPTIONS}))`;
const choice = (options = "") => CHOICE.replace("OPTIONS", options);

test("a line stays until it is dismissed", () => {
  const scene = rehearse(`act.line(rival, "Halt") print("on") act.wait(100)`);
  expect(scene.at(9_000)).toMatchObject({
    story: { bubbles: [{ text: "Halt" }] },
    direction: { prompt: { kind: "dismiss" } },
  });
  expect(scene.input(9_000, { kind: "advance" }).at(9_002).story.bubbles).toEqual([]);
  expect(scene.log).toEqual(["9000 on"]);
});

test("a choice waits for an answer that it has, and plays its body", () => {
  const scene = rehearse(choice())
    .input(500, { kind: "choose", option: 3 })
    .input(9_000, { kind: "choose", option: 2 });
  expect(scene.toEnd().log).toEqual(["9050 gone", "9050 2"]);
  expect(scene.events("prompt")).toMatchObject([{ ms: 0, text: "Well?", options: ["Stay", "Go"], place: { line: 1 } }]);
  expect(scene.events("choice")).toMatchObject([{ question: "Well?", answer: "Go" }]);
});

test("a choice takes its preset when time runs out, or when there is no player", () => {
  expect(logOf(choice("timeout = 300, preset = 2"))).toEqual(["350 gone", "350 2"]);
  expect(logOf(`act.line(hero, "Hi") ${choice()}`, { unattended: true })).toEqual(["3450 1"]);
});

test("a skip passes lines, stops at a choice, and cannot pass it", () => {
  const { mission } = rehearse(`act.line(hero, "Hi") act.wait(60000) ${choice()} act.wait(60000)`);
  for (let presses = 0; presses < 2; presses++) {
    mission.input({ kind: "skip" });
    mission.advance(16);
    expect([mission.snapshot().direction.prompt?.kind, mission.fastForwarding]).toEqual(["choice", false]);
  }
});

test("of two prompts side by side, the second waits for the first", () => {
  const scene = rehearse(`act.parallel({function() ${choice()} end, function() ${choice()} end})`);
  scene.input(100, { kind: "choose", option: 1 }).input(200, { kind: "choose", option: 1 });
  expect(scene.toEnd().log).toEqual(["100 1", "200 1"]);
});

test("a prompt that loses a race is taken down", () => {
  const scene = rehearse(`act.parallel({function() ${choice()} end, function() act.wait(100) end}, {race = true})`);
  expect(scene.at(102).direction.prompt).toBeUndefined();
});

const BUTTON = `act.wait(100) print(act.button(500, {controls = {"left", "up"}, skipped = "left",
  hit = function(_, control) print("hit", control) end, miss = function() print("miss") end}))`;

test.each([
  ["in time", 300, { kind: "press", control: "up" }, ["300 hit up", "300 up"]],
  ["too early", 50, { kind: "press", control: "up" }, ["600 miss", "600 false"]],
  ["the wrong one", 300, { kind: "press", control: "down" }, ["600 miss", "600 false"]],
  ["skipped", 300, { kind: "skip" }, ["300 hit left", "300 left"]],
])("a timed button press: %s", (_, ms, input, log) => {
  expect(rehearse(BUTTON).input(ms, input).toEnd().log).toEqual(log);
});
