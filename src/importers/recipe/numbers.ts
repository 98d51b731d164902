// The sequences that tween one number each.
import { Fault } from "../../base/fault.ts";
import type { Properties, Property } from "../../core/timeline/properties.ts";
import { tweened } from "../../core/timeline/tween.ts";
import { DEGREES_PER_RADIAN, parseExpression } from "../expression.ts";
import type { Axis } from "./arena.ts";
import { type Beat, beatsOf, timingOf } from "./beats.ts";
import type { Production } from "./production.ts";
import type { Entry, SequenceName } from "./schema.ts";
import { type Coordinate, LARGEST } from "./values.ts";

type Change = Beat<Entry<"x_sequence">>;
type Numeric = { [Name in Property]: Properties[Name] extends number ? Name : never }[Property];

/** A number of the recipe's as one of ours: `property = zero + unit * value`. */
interface Gauge {
  property: Numeric;
  unit?: number;
  zero?: number;
  /** For a place on the recipe's screen. */
  axis?: Axis;
}

/** Nothing where the subject has no such number. */
type Gauging = (production: Production, change: Change) => Gauge | undefined;

const onShadow = ({ entry, subject }: Change) => entry.affect_only_shadow && subject.fighter;

function place(axis: Axis, offset: Numeric, shadow: Numeric): Gauging {
  return ({ arena, score }, change) => {
    const { id, sprite, fighter } = change.subject;
    if (sprite)
      return sprite.follows
        ? undefined
        : { property: axis, axis, unit: arena.unit[axis], zero: arena.toWorld(axis, 0) };
    const lifts = axis === "y" && change.entry.dont_affect_shadow && fighter;
    const property = onShadow(change) ? shadow : lifts ? "lift" : offset;
    const unit = property === "lift" ? -arena.unit.y : arena.unit[axis];
    return {
      property,
      axis,
      unit,
      zero: score.restOf(id, property) - unit * (fighter ? arena.homeOf(fighter, axis) : 0),
    };
  };
}

function scale(axis: Axis, own: Numeric, shadow: Numeric): Gauging {
  return ({ arena, score }, change) => {
    const { id, sprite } = change.subject;
    const property = onShadow(change) ? shadow : own;
    return { property, unit: sprite ? arena.unit[axis] : score.restOf(id, property) };
  };
}

const GAUGES = {
  x_sequence: place("x", "offsetX", "shadowX"),
  y_sequence: place("y", "offsetY", "shadowY"),
  center_shift_sequence: ({ arena, score }, { subject: { id, fighter } }) =>
    fighter && {
      property: "offsetX",
      unit: arena.unit.x * arena.outwardOf(fighter),
      zero: score.restOf(id, "offsetX"),
    },
  x_scale_sequence: scale("x", "scaleX", "shadowScaleX"),
  y_scale_sequence: scale("y", "scaleY", "shadowScaleY"),
  x_anchor_sequence: () => ({ property: "anchorX" }),
  y_anchor_sequence: () => ({ property: "anchorY" }),
  alpha_sequence: (_, change) => ({ property: onShadow(change) ? "shadow" : "alpha" }),
  grayscale_sequence: () => ({ property: "grayscale" }),
  rotation_sequence: ({ arena }) => ({ property: "rotation", unit: arena.side * DEGREES_PER_RADIAN }),
  hue_angle_sequence: () => ({ property: "hue", unit: DEGREES_PER_RADIAN }),
} satisfies Partial<Record<SequenceName, Gauging>>;

/** They are worked out in order of time, since each may start from, or aim at, where another has got to. */
export function addNumbers(production: Production): void {
  const names = Object.keys(GAUGES) as (keyof typeof GAUGES)[];
  const changes = names.flatMap((name) => beatsOf(production, name).map((change) => ({ name, change })));
  for (const { name, change } of changes.sort((a, b) => a.change.since - b.change.since)) {
    const gauge: Gauge | undefined = GAUGES[name](production, change);
    if (gauge) addChange(production, change, gauge);
  }
}

function addChange(production: Production, change: Change, gauge: Gauge): void {
  const { score, source } = production;
  const { entry, path, subject, since, share } = change;
  const { property, unit = 1, zero = 0 } = gauge;
  const from = score.valueAt(subject.id, property, since);
  const given = entry.remove ? "reset" : share(entry.to, "to");
  const to = given ?? source.fail([...path, "to"], "is missing: it is the value to go to");

  let goal: number;
  if (to === "reset") goal = score.restOf(subject.id, property);
  else {
    const isRelative = !entry.is_absolute && typeof to === "number";
    goal = (isRelative ? from : zero) + unit * finalValue(production, change, gauge, to);
    if (entry.round_final_value) goal = Math.round(goal);
  }
  if (property === "rotation" || property === "hue") goal = turned(from, goal, entry.direction, unit < 0);
  score.change(subject.id, { [property]: goal }, timingOf(change));
}

function finalValue(production: Production, change: Change, gauge: Gauge, to: Coordinate): number {
  const { arena, score, source } = production;
  const { entry, path, subject, since, share } = change;
  const target = subject.sprite?.target;
  const aimedAt = typeof to === "string" ? (to === "targets" && target) || arena.middleOf(to) : subject.fighter;

  let value = typeof to === "number" ? to : 0;
  if (gauge.axis) value = production.locate(gauge.axis, to, since, target);
  else if (typeof to === "string" && aimedAt) {
    const theirs = score.valueAt(aimedAt.id, gauge.property, since);
    value = gauge.property.startsWith("scale") ? theirs : (theirs - (gauge.zero ?? 0)) / (gauge.unit || 1);
  }

  const way = gauge.axis === "x" && share(entry.shift_direction, "shift_direction");
  const sign = way && aimedAt ? arena.outwardOf(aimedAt) * (way === "in_center" ? -1 : 1) : 1;
  value += sign * share(entry.shift ?? 0, "shift");
  if (entry.to_expression === undefined) return value;

  const at = [...path, "to_expression"];
  let result: number;
  try {
    result = parseExpression(entry.to_expression)(value);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return source.fail(at, `is not arithmetic: ${error.reason}`);
  }
  return Math.abs(result) <= LARGEST ? result : source.fail(at, `gives ${result} when v is ${value}`);
}

/** The same angle as `to`, reached that way round. A goal that is a whole turn or more away is a spin, and stands. */
export function turned(
  from: number,
  to: number,
  direction: Entry<"x_sequence">["direction"],
  mirrored = false,
): number {
  if (!direction || Math.abs(to - from) >= 360) return to;
  const isClockwise = (direction === "clockwise") !== mirrored;
  const turn = direction === "closest" ? direction : isClockwise ? "clockwise" : "counterclockwise";
  return tweened("rotation", { since: 0, ms: 0, to, turn }, from, 0);
}
