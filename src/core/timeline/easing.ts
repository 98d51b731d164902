import { cosDegrees, sinDegrees } from "../../base/trig.ts";
import { clamp, halve, mix, power } from "./math.ts";

/** A function from 0 to 1, as its values at even steps: `[0, 1, 0]` rises and falls. One value is a constant. */
export type Curve = readonly number[];

type Shape = (t: number) => number;

const OVERSHOOT = 1.70158;

function bounceOut(t: number): number {
  const hop = (centre: number, floor: number) => 7.5625 * power(t - centre / 2.75, 2) + floor;
  if (t < 1 / 2.75) return hop(0, 0);
  if (t < 2 / 2.75) return hop(1.5, 0.75);
  return t < 2.5 / 2.75 ? hop(2.25, 0.9375) : hop(2.625, 0.984375);
}

/** Each as it eases in. */
const FAMILIES = {
  quad: (t) => power(t, 2),
  cubic: (t) => power(t, 3),
  quart: (t) => power(t, 4),
  quint: (t) => power(t, 5),
  sine: (t) => 1 - cosDegrees(90 * t),
  expo: (t) => halve(10 - 10 * t),
  circ: (t) => 1 - Math.sqrt(1 - t * t),
  back: (t) => t * t * ((OVERSHOOT + 1) * t - OVERSHOOT),
  elastic: (t) => -halve(10 - 10 * t) * sinDegrees((10 * t - 10.75) * 120),
  bounce: (t) => 1 - bounceOut(1 - t),
} satisfies Record<string, Shape>;

const SINGLES = {
  linear: (t) => t,
  /** PSDK's two curves. */
  smooth: (t) => (t === 0 ? 0 : 1 - power(cosDegrees(90 * t * Math.sqrt(t)), 5)),
  thereAndBack: (t) => 1 - power(2 * t - 1, 2),
  /** Jumps half way through. */
  step: (t) => (t < 0.5 ? 0 : 1),
} satisfies Record<string, Shape>;

export type EaseName = keyof typeof SINGLES | `${keyof typeof FAMILIES}${"In" | "Out" | "InOut"}`;
export type Ease = EaseName | Curve;

function variants([family, rough]: [string, Shape]): [string, Shape][] {
  const easeIn: Shape = (t) => (t === 0 || t === 1 ? t : rough(t));
  return [
    [`${family}In`, easeIn],
    [`${family}Out`, (t) => 1 - easeIn(1 - t)],
    [`${family}InOut`, (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2)],
  ];
}

const EASINGS = { ...SINGLES, ...Object.fromEntries(Object.entries(FAMILIES).flatMap(variants)) } as Record<
  EaseName,
  Shape
>;

export const EASE_NAMES = Object.keys(EASINGS) as EaseName[];

/** How far along a tween is, when `t` of its time has passed. */
export function ease(easing: Ease, t: number): number {
  const passed = clamp(t, 0, 1);
  if (typeof easing === "string") return EASINGS[easing](passed);
  const at = passed * (easing.length - 1);
  const before = easing[Math.floor(at)] ?? passed;
  return mix(before, easing[Math.ceil(at)] ?? before, at % 1);
}
