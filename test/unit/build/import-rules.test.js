import { expect, test } from "vitest";
import { faultsOf } from "../../../build/import-rules.js";

test.each([
  ["core/a.ts", 'import { Session } from "../session/session.ts";', /session\/ comes after core\//],
  ["core/a.ts", 'import type { Game } from "phaser";', /a headless file cannot import that/],
  ["script/a.ts", "export const now = () => Date.now();", /cannot use Date/],
  ["stages/hedgewars/a.ts", "export const die = Math.random();", /cannot use Math\.random/],
  ["session/a.ts", "document.title = 'x';", /cannot use document/],
  ["stages/hedgewars/a.ts", 'import { pen } from "../../render/pen.ts";', /render\/ is not headless/],
  ["tools/check/a.ts", 'import type { World } from "../../stages/hedgewars/world.ts";', /a stage is reached only/],
  ["stages/plain/a.ts", 'import { World } from "../hedgewars/world.ts";', /a stage is reached only/],
  ["tools/studio/a.ts", 'const player = await import("../player/index.ts");', /comes after tools\/studio/],
  ["elsewhere/a.ts", "", /no row/],
])("%s may not say %s", (file, source, message) => {
  expect(faultsOf(file, source)).toEqual([expect.stringMatching(message)]);
});

test("a local, a key or a comment may have a global's name", () => {
  const source = "// Date\nexport const f = (window: number) => ({ document: window }).document;";
  expect(faultsOf("core/a.ts", source)).toEqual([]);
});
