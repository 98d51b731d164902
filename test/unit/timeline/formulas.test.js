import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EASE_NAMES, ease } from "../../../src/core/timeline/easing.ts";
import { emit, MOST_PARTICLES } from "../../../src/core/timeline/particles.ts";
import { propertyAt, trailAt } from "../../../src/core/timeline/sample.ts";
import { FULL_SPEED, slowed, tickAt, unslowedAt } from "../../../src/core/timeline/slow-motion.ts";
import { Timeline } from "../../../src/core/timeline/timeline.ts";

const { PI, cos, sin, sqrt } = Math;
const RUNS = { seed: 2026, numRuns: 200 };

describe("an easing follows its formula", () => {
  const FORMULAS = {
    // PSDK's SMOOTH, SQUARE010 and UNICITY distortions.
    smooth: (x) => 1 - cos((PI / 2) * x ** 1.5) ** 5,
    thereAndBack: (x) => 1 - (x * 2 - 1) ** 2,
    linear: (x) => x,
    // Robert Penner's.
    quadIn: (x) => x ** 2,
    cubicOut: (x) => 1 - (1 - x) ** 3,
    quartInOut: (x) => (x < 0.5 ? 8 * x ** 4 : 1 - (2 - 2 * x) ** 4 / 2),
    quintIn: (x) => x ** 5,
    sineInOut: (x) => (1 - cos(PI * x)) / 2,
    expoOut: (x) => 1 - 2 ** (-10 * x),
    circOut: (x) => sqrt(1 - (x - 1) ** 2),
    backIn: (x) => 2.70158 * x ** 3 - 1.70158 * x ** 2,
    elasticOut: (x) => 2 ** (-10 * x) * sin(((10 * x - 0.75) * 2 * PI) / 3) + 1,
  };
  test.each(Object.entries(FORMULAS))("%s", (name, formula) => {
    for (let x = 0.01; x < 1; x += 0.01) expect(ease(name, x)).toBeCloseTo(formula(x), 10);
  });

  test("bounceOut touches its end on each bounce", () => {
    for (const x of [1, 2, 2.5]) expect(ease("bounceOut", x / 2.75)).toBeCloseTo(1, 10);
    expect(ease("bounceOut", 1.5 / 2.75)).toBeCloseTo(0.75, 10);
  });

  test.each(EASE_NAMES.filter((name) => name !== "thereAndBack"))("%s is exact at both ends", (name) => {
    expect([Math.abs(ease(name, 0)), ease(name, 1)]).toEqual([0, 1]);
  });
});

describe("a tween", () => {
  function valuesOf(property, from, to, timing, ticks) {
    const timeline = new Timeline();
    timeline.tween("a", { [property]: to }, { since: 0, ms: 100, ...timing }, { [property]: from });
    return ticks.map((tick) => propertyAt(timeline, "a", property, tick));
  }

  test.each([
    ["is absolute", "x", 10, 30, {}, [10, 15, 30, 30, 30]],
    ["is relative", "x", 10, 30, { relative: true }, [10, 17.5, 40, 40, 40]],
    ["goes there and back", "x", 0, 8, { yoyo: true }, [0, 2, 8, 2, 0]],
    ["repeats", "x", 0, 8, { times: 2 }, [0, 2, 0, 6, 8]],
    ["follows a list of values", "x", 0, 8, { ease: [0, 1, 0.5] }, [0, 4, 4, 4, 4]],
    ["steps through whole frames", "frame", 0, 6, {}, [0, 1, 6, 6, 6]],
    ["mixes colours by channel", "tint", 0xff0000, 0x0000ff, {}, [0xff0000, 0xbf0040, 255, 255, 255]],
    ["turns clockwise", "rotation", 20, -20, { turn: "clockwise" }, [20, 100, 340, 340, 340]],
    ["turns counterclockwise", "rotation", 20, 60, { turn: "counterclockwise" }, [20, -60, -300, -300, -300]],
    ["turns the closest way", "rotation", 20, 340, { turn: "closest" }, [20, 10, -20, -20, -20]],
  ])("%s", (_, property, from, to, timing, wanted) => {
    expect(valuesOf(property, from, to, timing, [0, 25, 100, 175, 500])).toEqual(wanted);
  });

  test("takes over from where the last one had got to", () => {
    const timeline = new Timeline();
    timeline.tween("a", { x: 0 }, { since: 50, ms: 100 });
    timeline.tween("a", { x: 100 }, { since: 0, ms: 100 });
    expect([50, 100, 150].map((tick) => propertyAt(timeline, "a", "x", tick))).toEqual([50, 25, 0]);
  });

  test("gives the same values once the past is folded away", () => {
    const timing = fc.record({
      since: fc.nat(9_000),
      ms: fc.nat(3_000),
      yoyo: fc.boolean(),
      relative: fc.boolean(),
      times: fc.constantFrom(1, 3, "forever"),
      ease: fc.constantFrom(...EASE_NAMES),
    });
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(99), timing), { maxLength: 40 }), (tweens) => {
        const [kept, running] = [new Timeline(), new Timeline()];
        for (const [x, when] of tweens) for (const timeline of [kept, running]) timeline.tween("a", { x }, when);
        for (let tick = 0; tick < 20_000; tick += 333) {
          running.advanceTo(tick);
          expect(propertyAt(running, "a", "x")).toBeCloseTo(propertyAt(kept, "a", "x", tick), 9);
        }
      }),
      RUNS,
    );
  });
});

test("slow motion at a half shows 500 ticks for 1000 ms, and a time stop one", () => {
  const half = slowed(FULL_SPEED, 100, 0.5, 1_000);
  expect([100, 350, 600, 700].map((tick) => unslowedAt(half, tick))).toEqual([100, 600, 1_100, 1_200]);
  expect([50, 600, 1_200].map((ms) => tickAt(half, ms))).toEqual([50, 350, 700]);
  const stop = slowed(half, 700, 0, 300);
  expect([700, 700.5, 701, 702].map((tick) => unslowedAt(stop, tick))).toEqual([1_200, 1_350, 1_500, 1_501]);
});

test("a particle flies by its speed and gravity, for its life", () => {
  const emitter = { seed: 1, count: 1, every: 40, bursts: 1, life: 1_000, speed: 100, angle: -60, gravityY: 400 };
  const [{ x, y }] = emit(emitter, 500);
  expect(x).toBeCloseTo(100 * cos(PI / 3) * 0.5, 9);
  expect(y).toBeCloseTo(-100 * sin(PI / 3) * 0.5 + (400 * 0.5 ** 2) / 2, 9);
  expect(emit(emitter, 1_000)).toEqual([]);
});

test("an emitter that is an hour old shows only what is alive, and never too much", () => {
  expect(emit({ seed: 1, count: 2, every: 100, life: 1_000 }, 3_600_050)).toHaveLength(20);
  expect(emit({ seed: 1, count: 1e6, every: 1, life: 1_000 }, 3_600_050)).toHaveLength(MOST_PARTICLES);
});

test("afterimages lie where the target was, and the oldest is faintest", () => {
  const timeline = new Timeline();
  timeline.add("a", { kind: "group" }, { since: 0 }, { trail: 100, trailGap: 25 });
  timeline.tween("a", { x: 2_000 }, { since: 0, ms: 1_000 });
  const images = trailAt(timeline, "a", 500).map(({ x, look }) => [x, look.alpha]);
  expect(images).toEqual([
    [-150, 0.125],
    [-100, 0.25],
    [-50, 0.375],
  ]);
});
