import { expect, test } from "vitest";
import { capped } from "../../support/capped.js";

const { callOddly } = await capped(new URL("./odd-calls.js", import.meta.url), { seconds: 90 });

test("no function lets a JavaScript exception out, whatever it is given", () => {
  const { functions, escaped } = callOddly(1, 4);
  expect(escaped).toEqual([]);
  expect(functions).toBeGreaterThan(250);
});
