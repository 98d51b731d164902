import fc from "fast-check";
import { expect, test } from "vitest";
import { overlaps } from "../../../src/render/geometry.ts";
import { placeBubbles, TAIL_PX } from "../../../src/render/story/placing.ts";

const ROOM = { x: 10, y: 60, width: 370, height: 680 };
const request = (x, y, width = 200, height = 80) => ({ width, height, speaker: { x, y, width: 40, height: 50 } });

test("a bubble stands centred over its speaker", () => {
  expect(placeBubbles([request(180, 400)], ROOM)).toEqual([{ x: 100, y: 320 - TAIL_PX, width: 200, height: 80 }]);
});

test("with no room above, it goes below and leaves the speaker in sight", () => {
  expect(placeBubbles([request(180, 70)], ROOM)[0].y).toBe(120 + TAIL_PX);
});

test("it keeps off the mission panel", () => {
  const panel = { x: 10, y: 60, width: 370, height: 300 };
  expect(overlaps(placeBubbles([request(180, 400)], ROOM, [panel])[0], panel)).toBe(false);
});

test("on a phone, any three bubbles stay in the room and apart, wherever their speakers are", () => {
  const between = (min, max) => fc.integer({ min, max });
  const any = fc.tuple(between(-500, 900), between(-500, 1300), between(60, 370), between(40, 120));
  const property = fc.property(fc.array(any, { minLength: 2, maxLength: 3 }), (asked) => {
    const spots = placeBubbles(
      asked.map((numbers) => request(...numbers)),
      ROOM,
    );
    for (const [index, spot] of spots.entries()) {
      expect(spot.x >= 10 && spot.x + spot.width <= 380 && spot.y >= 60 && spot.y + spot.height <= 740).toBe(true);
      expect(spots.slice(0, index).filter((other) => overlaps(spot, other))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
