import { type Curve, ease } from "../../core/timeline/easing.ts";
import { mix } from "../../core/timeline/math.ts";
import type { Range } from "../../core/timeline/particles.ts";
import type { Control, ParticleEntry, Varying } from "./particle-schema.ts";

/** A value by how far a particle's life or a tween has gone, from 0 to 1. */
export type OverTime = (t: number) => number;

/** Recipes count a particle's speeds and changes by the frame. */
export const FRAMES_A_SECOND = 60;

export const CURVE_STEPS = 20;
const NAMED: Record<string, Curve> = { linear: [0, 1], reverse: [1, 0], yoyo: [0, 1, 0] };

export function curveOf(valueAt: OverTime): number[] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => valueAt(step / CURVE_STEPS));
}

/** Straight lines through the points of a control, level before the first and after the last. */
export function controlOf(control: Control = []): OverTime {
  if (typeof control === "string") return (t) => ease(NAMED[control] ?? [1], t);
  const points = control.toSorted((a, b) => a.x - b.x);
  return (t) => {
    const before = points.findLast(({ x }) => x <= t);
    const after = points.find(({ x }) => x > t);
    if (!before || !after) return (before ?? after)?.y ?? 1;
    return mix(before.y, after.y, (t - before.x) / (after.x - before.x));
  };
}

/** 1 while `transform_control` lets a named part of the motion act, and otherwise 0. */
export function phaseOf({ transform_control: phases }: ParticleEntry, key: string | undefined): OverTime {
  if (!phases || key === undefined) return () => 1;
  return (t) => Number(phases.findLast(({ x }) => x <= t)?.transforms.includes(key) ?? false);
}

type Random = number | { min: number; max: number };

export function boundsOf(given: Random = 0, factor = 1): [number, number] {
  return typeof given === "number" ? [given * factor, given * factor] : [given.min * factor, given.max * factor];
}

const middleOf = (given?: Random) => mix(...boundsOf(given), 0.5);

/** A number that is random for each particle, and that may then change over its life. */
export class Variable {
  /** The range of its value at birth. */
  readonly range: { min: number; max: number };
  readonly middle: number;
  readonly delta: Random;
  readonly changes: boolean;
  /** Its value in an average particle. */
  readonly at: OverTime;
  private readonly shape: OverTime;

  constructor(given: Varying, particle: ParticleEntry, lifeMs: number) {
    const spec = typeof given === "number" ? { value: given } : given;
    const { min, max, initial, delta = 0, control, transform_key: key } = spec;
    const value = spec.value ?? ((min ?? max) === undefined ? undefined : { min: min ?? 0, max: max ?? min ?? 0 });
    // A control acts on `value`, which is added to `initial`. With no `value`, it acts on `initial`.
    const [fixed, controlled] = value === undefined ? [0, initial ?? Number(!!control)] : [initial, value];
    const [first, second] = [boundsOf(fixed), boundsOf(controlled)];
    const [valueAt, phase] = [controlOf(control), phaseOf(particle, key)];
    const drift = (middleOf(delta) * lifeMs * FRAMES_A_SECOND) / 1000;

    this.range = { min: first[0] + second[0], max: first[1] + second[1] };
    this.middle = middleOf(this.range);
    this.delta = delta;
    this.changes = control !== undefined || key !== undefined || drift !== 0;
    this.at = (t) => (middleOf(fixed) + (middleOf(controlled) + drift * t) * valueAt(t)) * phase(t);
    this.shape = (t) => valueAt(t) * phase(t);
  }

  /** As an emitter takes it: a range, and a curve that multiplies it. `factor` turns the recipe's unit into ours. */
  split(factor: number): { range: Range; curve?: Curve } {
    const range = boundsOf(this.range, factor);
    if (!this.changes) return { range };
    if (Math.abs(this.middle) > Number.EPSILON) return { range, curve: curveOf((t) => this.at(t) / this.middle) };
    return this.range.min === this.range.max
      ? { range: factor, curve: curveOf(this.at) }
      : { range, curve: curveOf(this.shape) };
  }
}
