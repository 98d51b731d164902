import { type Curve, ease } from "../../core/timeline/easing.ts";
import { mix } from "../../core/timeline/math.ts";
import type { Range } from "../../core/timeline/particles.ts";
import type { Control, ParticleEntry, Varying } from "./particle-schema.ts";

/** A number over a life, or over a tween, from 0 to 1. */
export type Course = (share: number) => number;

/** Recipes count a particle's speeds and changes by the frame. */
export const FRAMES_A_SECOND = 60;

const STEPS = 20;
const NAMED: Record<string, Curve> = { linear: [0, 1], reverse: [1, 0], yoyo: [0, 1, 0] };

export function curveOf(course: Course, steps = STEPS): number[] {
  return Array.from({ length: steps + 1 }, (_, step) => course(step / steps));
}

/** Straight lines through the points of a control, level before the first and after the last. */
export function courseOf(control: Control = []): Course {
  if (typeof control === "string") return (share) => ease(NAMED[control] ?? [1], share);
  const knots = control.toSorted((a, b) => a.x - b.x);
  return (share) => {
    const before = knots.findLast(({ x }) => x <= share);
    const after = knots.find(({ x }) => x > share);
    if (!before || !after) return (before ?? after)?.y ?? 1;
    return mix(before.y, after.y, (share - before.x) / (after.x - before.x));
  };
}

/** 1 while `transform_control` lets a named part of the motion act, and otherwise 0. */
export function phaseOf({ transform_control: phases }: ParticleEntry, key: string | undefined): Course {
  if (!phases || key === undefined) return () => 1;
  return (share) => Number(phases.findLast(({ x }) => x <= share)?.transforms.includes(key) ?? false);
}

type Drawn = number | { min: number; max: number };

export function boundsOf(drawn: Drawn = 0, factor = 1): [number, number] {
  return typeof drawn === "number" ? [drawn * factor, drawn * factor] : [drawn.min * factor, drawn.max * factor];
}

const middleOf = (drawn?: Drawn) => mix(...boundsOf(drawn), 0.5);

/** A number that each particle draws for itself, and that may then change over its life. */
export class Variable {
  /** What is drawn at birth. */
  readonly drawn: { min: number; max: number };
  readonly middle: number;
  readonly delta: Drawn;
  readonly changes: boolean;
  /** Its value in an average particle. */
  readonly at: Course;
  private readonly shape: Course;

  constructor(given: Varying, particle: ParticleEntry, lifeMs: number) {
    const spec = typeof given === "number" ? { value: given } : given;
    const { min, max, initial, delta = 0, control, transform_key: key } = spec;
    const value = spec.value ?? ((min ?? max) === undefined ? undefined : { min: min ?? 0, max: max ?? min ?? 0 });
    // A control acts on `value`, which is added to `initial`. With no `value`, it acts on `initial`.
    const [fixed, controlled] = value === undefined ? [0, initial ?? Number(!!control)] : [initial, value];
    const [first, second] = [boundsOf(fixed), boundsOf(controlled)];
    const [course, phase] = [courseOf(control), phaseOf(particle, key)];
    const drift = (middleOf(delta) * lifeMs * FRAMES_A_SECOND) / 1000;

    this.drawn = { min: first[0] + second[0], max: first[1] + second[1] };
    this.middle = middleOf(this.drawn);
    this.delta = delta;
    this.changes = control !== undefined || key !== undefined || drift !== 0;
    this.at = (share) => {
      const base = middleOf(fixed) + (middleOf(controlled) + drift * share) * course(share);
      return base * phase(share);
    };
    this.shape = (share) => course(share) * phase(share);
  }

  /** As an emitter takes it: a range, and a curve that multiplies it. `factor` turns the recipe's unit into ours. */
  split(factor: number): { range: Range; curve?: Curve } {
    const range = boundsOf(this.drawn, factor);
    if (!this.changes) return { range };
    if (Math.abs(this.middle) > Number.EPSILON) return { range, curve: curveOf((t) => this.at(t) / this.middle) };
    return this.drawn.min === this.drawn.max
      ? { range: factor, curve: curveOf(this.at) }
      : { range, curve: curveOf(this.shape) };
  }
}
