import { expect, test } from "vitest";
import { capped } from "../../support/capped.js";

const { skip, check } = await capped(new URL("./never-ending.js", import.meta.url));

test("a skip that never ends gives control back, with a warning", () => {
  expect(skip({ fastForwardMs: 2000 })).toMatchObject({
    fastForwarding: false,
    lastEvent: { message: expect.stringContaining("fastForwardMs = 2000"), place: { line: 2 } },
  });
});

test("check finds a scene that never ends", () => {
  const message = "scene 1 never ends: step 1 (function) is still running";
  expect(check({ fastForwardMs: 30_000 })).toMatchObject([{ place: { line: 2 }, severity: "fault", message }]);
});
