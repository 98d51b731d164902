import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { CLI, moonstage } from "../../support/cli.js";

test("play prints its address, and there serves the page, opening on the bundled campaign", async () => {
  const child = spawn(process.execPath, [CLI, "play", "--port", "0", "--no-open", "--limit", "liveGears=7"]);
  onTestFinished(() => child.kill());
  const url = String(await once(child.stdout, "data")).trim();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await fetch(url)).headers.get("content-type")).toContain("text/html");
  expect(await (await fetch(`${url}content/catalog.json`)).json()).toMatchObject({
    open: { mount: expect.stringMatching(/^campaigns\//) },
    limits: { liveGears: 7 },
  });
});

test("play names a target that is not there", () => {
  expect(moonstage(["play", "gone.lua", "--no-open"])).toMatchObject({
    status: 1,
    stderr: "gone.lua: no such file or directory\n",
  });
});
