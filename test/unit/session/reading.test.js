import { expect, test } from "vitest";
import { checkRun } from "../../../src/tools/check/run.ts";
import { rehearse } from "../../support/direct.js";

test.each([
  ["Latin", "a"],
  ["Cyrillic", "ж"],
  ["Japanese", "語"],
  ["rare Chinese", "𠮷"],
  ["accented", "e\u0301"],
  ["Korean, in parts", "\u1112\u1161\u11ab"],
  ["Hindi", "क्षि"],
  ["flag", "🇸🇪"],
  ["joined emoji", "👩🏽‍🚀"],
])("40 %s letters take as long to read as any others", (_, letter) => {
  const scene = rehearse(
    `local text = "${letter.repeat(40)}"
    HogSay(rival, text, SAY_SAY) AddCaption(text)
    act.say(hero, text) print("say") act.caption(text) print("caption") act.line(hero, text) print("line")
    act.choice(text, {""}) print("choice")
    act.say(hero, text, SAY_SAY, 1190) act.say(hero, text, SAY_SAY, 1200) act.say(hero, "")`,
    { unattended: true, seekable: true },
  );
  const { bubbles, captions } = scene.at(1).story;
  expect([bubbles[0], captions[0]].map(({ since, until }) => until - since)).toEqual([6_000, 3_400]);
  expect(scene.toEnd().log).toEqual(["3400 say", "6800 caption", "10200 line", "13600 choice"]);
  expect(checkRun(scene.mission).map(({ message }) => message)).toEqual([
    "this line has 1190 ms, too brief to read: give it about 2400",
  ]);
});
