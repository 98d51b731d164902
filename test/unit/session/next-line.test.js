import { expect, test } from "vitest";
import { rehearse } from "../../support/direct.js";

const RACE = (words) => `act.parallel({function() ${words} end, function() act.wait(700) end}, {race = true})`;
const BESIDE = (words, other) => `act.parallel({function() ${words} end, function() ${other} end})`;
const CAPTION = `act.caption("Long", 60000)`;
const LINE = `act.say(hero, "Long", SAY_SAY, 60000)`;

/** The ms into the scene to which a press after `ms` takes it. */
function pressAt(ms, code) {
  const { mission, since } = rehearse(`${code} act.wait(90000)`).input(ms, { kind: "advance" });
  mission.advance(1);
  return mission.tick - since;
}

test.each([
  ["a caption that has lost a race", RACE(CAPTION)],
  ["a line that has lost a race", RACE(LINE)],
  ["a line that lost a race inside another", RACE(BESIDE(LINE, CAPTION))],
  ["a verb that was called directly, and lost a race", RACE(`AnimSay(hero, "Long", SAY_SAY, 60000)`)],
  ["a line whose scene was removed", BESIDE(LINE, "act.wait(9) AddScene(function() act.wait(9000) end) RemoveAnim()")],
  ["a caption that has been replaced", BESIDE(CAPTION, `act.wait(100) AddCaption("Other")`)],
  ["a line that has been replaced", BESIDE(LINE, `act.wait(100) HogSay(hero, "Other", SAY_SAY)`)],
  ["a line whose speaker has been hidden", BESIDE(`act.say(rival, "Long", SAY_SAY, 60000)`, "HideHog(rival)")],
  ["a line with no speaker", `AddCaption("Other") act.say(nil, "Long", SAY_SAY, 60000)`],
  ["an empty caption", `act.caption(" ", 60000)`],
  ["a caption beside a line to dismiss", BESIDE(CAPTION, `act.line(hero, "Well?")`)],
  ["a caption beside a choice", BESIDE(CAPTION, `act.choice("Well?", {"Yes"})`)],
])("a press passes no time for %s", (_, code) => {
  expect(pressAt(2_000, code)).toBe(2_001);
});

test.each([
  ["the end of the line", `act.say(hero, "Short", SAY_SAY, 700)`],
  ["the end of the race", RACE(CAPTION)],
  ["the end of the shorter of two lines", BESIDE(`act.say(rival, "Short", SAY_SAY, 700)`, LINE)],
  ["a line that comes meanwhile", BESIDE(CAPTION, `act.wait(700) HogSay(hero, "New", SAY_SAY)`)],
  ["a mission panel that comes meanwhile", BESIDE(LINE, `act.wait(700) ShowMission("New", "", "", 0, 0)`)],
  ["a button that comes meanwhile", BESIDE(LINE, "act.wait(700) act.button(500)")],
])("a press stops at %s", (_, code) => {
  expect(pressAt(100, code)).toBeOneOf([700, 701]);
});

test("a caption that a script renews on every tick does not stop a press", () => {
  expect(pressAt(100, `function onGameTick20() AddCaption("Score") end act.say(hero, "Hi", SAY_SAY, 700)`)).toBe(700);
});

test("lines that start together each keep their own time", () => {
  const { bubbles } = rehearse(BESIDE(LINE, `act.say(rival, "Short", SAY_SAY, 700)`)).at(1).story;
  expect(bubbles.map(({ since, until }) => until - since)).toEqual([60_000, 700]);
});
