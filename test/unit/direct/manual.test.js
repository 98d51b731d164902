import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DEFAULTS } from "../../../src/core/timeline/properties.ts";
import { REFERENCE } from "../../../src/tools/reference/index.ts";
import { acting, toEnd } from "../../support/direct.js";
import { start, toScene } from "../../support/missions.js";

const page = (name) => readFileSync(`docs/${name}.md`, "utf8");
const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`\`{3}${language}\\n(.*?)\`{3}`, "gs"))].map(([, code]) => code);
const [manual, recipes, cueSheets] = ["direct", "recipes", "cue-sheets"].map(page);
const examples = blocks(manual + recipes + cueSheets, "lua");
const verbs = REFERENCE.libraries.find(({ title }) => title === "Scripts/Direct.lua").entries.map(({ name }) => name);
const files = {
  ...{ "night.png": "", "fog.png": "", "knight.png": "" },
  ...{ "comet.json": blocks(recipes, "json")[0], "patrol.txt": blocks(cueSheets, "ini")[0] },
};

test.each(examples.map((code) => [code.split("\n")[0], code]))("the example plays: %s", (_, code) => {
  const script = code.includes("onGameStart") ? code : acting(code);
  const events = toEnd(toScene(start(script, { files, unattended: true }))).takeEvents();
  expect(events.filter(({ kind }) => kind === "warning")).toEqual([]);
  expect(events.filter(({ kind }) => kind === "sceneEnd")).toHaveLength(1);
});

test("each verb has a heading and an example, unless it has a page of its own", () => {
  const code = examples.join("").replaceAll(/act\.(\w)/g, (_, first) => `Anim${first.toUpperCase()}`);
  const isShown = (verb) => new RegExp(`^###.* ${verb}\\(`, "m").test(manual) && new RegExp(`\\b${verb}\\b`).test(code);
  expect(verbs.filter((verb) => !isShown(verb) && !["AnimRecipe", "AnimCueSheet"].includes(verb))).toEqual([]);
});

test("each property is described", () => {
  const described = manual.slice(manual.indexOf("### Properties"), manual.indexOf("## Sprites"));
  expect(Object.keys(DEFAULTS).filter((name) => !described.includes(`\`${name}\``))).toEqual(["clip", "idle"]);
});
