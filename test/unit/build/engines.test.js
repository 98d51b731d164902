import { execSync } from "node:child_process";
import { expect, test } from "vitest";
import example from "../../../examples/top-down/package.json";
import { engines } from "../../../package.json";

const VERSIONS = ["18.20.0", "20.18.0", "20.19.0", "21.7.0", "22.11.0", "22.12.0", "23.11.0", "24.0.0", "25.0.0"];

test("the packages that we need run on every Node version that we promise", () => {
  const selectors = VERSIONS.map((version) => {
    const allowsIt = `:semver(${version}, :attr(engines, [node]))`;
    return `:root${allowsIt} :attr(engines, [node]):not(.optional):not(${allowsIt})`;
  });
  const refusing = JSON.parse(execSync(`npm query --package-lock-only "${selectors.join(", ")}"`));
  expect(refusing.map(({ name }) => name)).toEqual([]);
  expect(example.engines).toEqual(engines);
}, 30_000);
