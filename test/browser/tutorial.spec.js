// Follows docs/tutorial.md: its own code blocks go into a new campaign, which is then checked and tested.
import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { launchOptions } from "../support/chromium.js";
import { CLI } from "../support/cli.js";
import { whileInstalled } from "./support/install.js";

const ROOT = path.resolve(import.meta.dirname, "../..");
const TUTORIAL = readFileSync(path.join(ROOT, "docs/tutorial.md"), "utf8");
const blocks = (language) =>
  [...TUTORIAL.matchAll(/```(\w+)\n(.*?)```/gs)].filter((block) => block[1] === language).map((block) => block[2]);

test("the tutorial ends in a sound, tested scene", () => {
  const tale = test.info().outputPath("my tale");
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, CHROMIUM_PATH: launchOptions.executablePath };
  const node = (args, cwd = tale) => spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  expect(node([CLI, "init", tale], ROOT).status).toBe(0);

  const intro = path.join(tale, "intro.lua");
  const [line, ending] = blocks("lua");
  const edited =
    readFileSync(intro, "utf8")
      .replace(/You are late.*\n/, `$&${line}`)
      .replace(/function onGameStart.*\n/, "") + ending;
  writeFileSync(intro, edited.replace("GetX(moss)", "GetX(mos)"));
  expect(node([CLI, "check", "intro.lua"]).stdout).toContain("mos is not defined; did you mean moss?");
  writeFileSync(intro, edited);
  expect(node([CLI, "check", "intro.lua"])).toMatchObject({ status: 0, stdout: "" });

  appendFileSync(path.join(tale, "test/intro.spec.js"), blocks("js")[0]);
  const tested = whileInstalled(tale, () => node([path.join(ROOT, "node_modules/@playwright/test/cli.js"), "test"]));
  expect(tested.stdout).toContain("2 passed");
  expect(node([CLI, "init", tale])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not an empty folder"),
  });
});
