/* The packed package, used from a project outside the checkout. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { launchOptions } from "../support/chromium.js";
import { ROOT, test } from "./support/packed.js";

const COMMAND = "node_modules/.bin/moonstage";
const env = { PATH: process.env.PATH, HOME: process.env.HOME, CHROMIUM_PATH: launchOptions.executablePath };

function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect({ status, stdout, stderr }).toMatchObject({ status: 0, stderr: "" });
  return stdout;
}

test("a new campaign runs, checks and passes its own test", ({ project }) => {
  succeed(project, COMMAND, "init", "tale");
  expect(succeed(project, COMMAND, "run", "tale/intro.lua", "--until", "9000", "--json")).toContain("Hello, Moss!");
  expect(succeed(project, COMMAND, "check", "tale")).toBe("");
  expect(succeed(path.join(project, "tale"), "../node_modules/.bin/playwright", "test")).toContain("1 passed");
});

for (const [args, name] of [
  [["play"], "Play"],
  [["studio", "node_modules/moonstage/templates/campaign"], "Record test"],
]) {
  test(`${args[0]} serves its page`, async ({ project, page }) => {
    const server = spawn(COMMAND, [...args, "--no-open", "--port", "0"], { cwd: project, env });
    try {
      await page.goto(/http\S+/.exec(await once(server.stdout, "data"))[0]);
      await expect(page.getByRole("button", { name, exact: true })).toBeVisible();
    } finally {
      server.kill();
    }
  });
}

test("a built site plays under a sub-path, and asks no other host", async ({ project, gameUrl, page }) => {
  succeed(project, COMMAND, "build", "node_modules/moonstage/templates/campaign", "--out", "dist/my tales/one");
  const site = `${gameUrl}my%20tales/one/`;
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.goto(site);
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect(page.getByRole("log")).toContainText("One quiet night");
  expect(requested.filter((url) => !url.startsWith(site) && !/^(blob|data):/.test(url))).toEqual([]);
});

test("the manual's headless example runs, and the imports change nothing global", ({ project }) => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(path.join(ROOT, "docs/runtime.md"), "utf8"));
  writeFileSync(path.join(project, "intro.lua"), readFileSync(path.join(ROOT, "templates/campaign/intro.lua")));
  writeFileSync(path.join(project, "example.js"), example);
  expect(succeed(project, "node", "example.js")).toMatch(/^Pip: Hello, Moss!\nMoss: .*\n1960\n$/);

  const changes = `
    const names = () => [globalThis, Object.prototype, Array.prototype, Error].flatMap(Reflect.ownKeys);
    const before = names();
    await import("moonstage");
    await import("moonstage/node");
    console.log(names().filter((name) => !before.includes(name)));`;
  expect(succeed(project, "node", "--input-type=module", "-e", changes)).toBe("[]\n");
});

test("its exports are typed", ({ project }) => {
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"];
  expect(succeed(project, path.join(ROOT, "node_modules/.bin/tsc"), ...flags, "typed.ts")).toBe("");
});
