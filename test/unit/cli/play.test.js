import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { CLI, moonstage } from "../../support/cli.js";
import { folderWith } from "../content/samples.js";

test("play prints its address, and there serves the page and the target", async () => {
  const args = [CLI, "play", "a.lua", "--port", "0", "--no-open", "--limit", "liveGears=7"];
  const child = spawn(process.execPath, args, { cwd: folderWith({ "a.lua": "" }) });
  onTestFinished(() => child.kill());
  const url = String(await once(child.stdout, "data")).trim();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await fetch(url)).headers.get("content-type")).toContain("text/html");
  expect(await (await fetch(`${url}content/catalog.json`)).json()).toMatchObject({
    open: { script: "a.lua" },
    limits: { liveGears: 7 },
  });
});

test("play names a target that is not there", () => {
  expect(moonstage(["play", "gone.lua", "--no-open"])).toMatchObject({
    status: 1,
    stderr: "gone.lua: no such file or directory\n",
  });
});
