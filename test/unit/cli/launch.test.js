import { expect, test } from "vitest";
import { moonstage } from "../../support/cli.js";
import { STAGE } from "../../support/missions.js";

const SPY = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      console.error(this.cachedDataRejected === false ? "cached" : "compiled", options.filename);
    }
  };`;

/** One line for each file of the bundle that a run loads. */
function loadsOf(source) {
  const files = { "a.lua": STAGE + source, "spy.cjs": SPY };
  const { status, stderr } = moonstage(["run", "a.lua", "--until", "100"], files, ["--require", "./spy.cjs"]);
  expect(status).toBe(0);
  return stderr;
}

test("a run loads Direct only if its script does, and takes all its code from the cache", () => {
  const plain = loadsOf("");
  const directed = loadsOf(`HedgewarsScriptLoad("/Scripts/Direct.lua")`);
  expect(plain).not.toContain("seldom-");
  expect(directed).toContain("seldom-direct");
  expect(plain + directed).toMatch(/^(cached .*\n)+$/);
});
