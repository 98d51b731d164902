// The sequences that tween one number each.
import { Fault } from "../../base/fault.ts";
import type { Properties, Property } from "../../core/timeline/properties.ts";
import { tweened } from "../../core/timeline/tween.ts";
import { DEGREES_PER_RADIAN, parseExpression } from "../expression.ts";
import { type Action, actionsOf, timingOf } from "./actions.ts";
import type { Compiler } from "./compiler.ts";
import type { Axis } from "./layout.ts";
import type { Entry, SequenceName } from "./schema.ts";
import { type Coordinate, LARGEST } from "./values.ts";

type Change = Action<Entry<"x_sequence">>;
type Numeric = { [Name in Property]: Properties[Name] extends number ? Name : never }[Property];

/** How a number of the recipe becomes one of our properties: `property = zero + unit * value`. */
interface Conversion {
  property: Numeric;
  unit?: number;
  zero?: number;
  /** For a place on the recipe's screen. */
  axis?: Axis;
}

/** Nothing where the subject has no such number. */
type ConversionOf = (compiler: Compiler, change: Change) => Conversion | undefined;

const onShadow = ({ entry, subject }: Change) => entry.affect_only_shadow && subject.fighter;

function place(axis: Axis, offset: Numeric, shadow: Numeric): ConversionOf {
  return ({ layout, schedule }, change) => {
    const { id, sprite, fighter } = change.subject;
    if (sprite?.follows) return undefined;
    if (sprite) return { property: axis, axis, unit: layout.unit[axis], zero: layout.toWorld(axis, 0) };
    const lifts = axis === "y" && change.entry.dont_affect_shadow && fighter;
    const property = onShadow(change) ? shadow : lifts ? "lift" : offset;
    const unit = property === "lift" ? -layout.unit.y : layout.unit[axis];
    const home = fighter ? layout.homeOf(fighter, axis) : 0;
    return { property, axis, unit, zero: schedule.originalOf(id, property) - unit * home };
  };
}

const centerShift: ConversionOf = ({ layout, schedule }, { subject: { id, fighter } }) => {
  const zero = schedule.originalOf(id, "offsetX");
  return fighter && { property: "offsetX", unit: layout.unit.x * layout.outwardOf(fighter), zero };
};

function scale(axis: Axis, own: Numeric, shadow: Numeric): ConversionOf {
  return ({ layout, schedule }, change) => {
    const { id, sprite } = change.subject;
    const property = onShadow(change) ? shadow : own;
    return { property, unit: sprite ? layout.unit[axis] : schedule.originalOf(id, property) };
  };
}

const CONVERSIONS = {
  x_sequence: place("x", "offsetX", "shadowX"),
  y_sequence: place("y", "offsetY", "shadowY"),
  center_shift_sequence: centerShift,
  x_scale_sequence: scale("x", "scaleX", "shadowScaleX"),
  y_scale_sequence: scale("y", "scaleY", "shadowScaleY"),
  x_anchor_sequence: () => ({ property: "anchorX" }),
  y_anchor_sequence: () => ({ property: "anchorY" }),
  alpha_sequence: (_, change) => ({ property: onShadow(change) ? "shadow" : "alpha" }),
  grayscale_sequence: () => ({ property: "grayscale" }),
  rotation_sequence: ({ layout }) => ({ property: "rotation", unit: layout.side * DEGREES_PER_RADIAN }),
  hue_angle_sequence: () => ({ property: "hue", unit: DEGREES_PER_RADIAN }),
} satisfies Partial<Record<SequenceName, ConversionOf>>;

/** Tweens are planned in order of time, since one may start from, or aim at, a value that another has changed. */
export function addNumbers(compiler: Compiler): void {
  const names = Object.keys(CONVERSIONS) as (keyof typeof CONVERSIONS)[];
  const changes = names.flatMap((name) => actionsOf(compiler, name).map((change) => ({ name, change })));
  for (const { name, change } of changes.sort((a, b) => a.change.since - b.change.since)) {
    const conversion: Conversion | undefined = CONVERSIONS[name](compiler, change);
    if (conversion) addChange(compiler, change, conversion);
  }
}

function addChange(compiler: Compiler, change: Change, conversion: Conversion): void {
  const { schedule, source } = compiler;
  const { entry, path, subject, since, pick } = change;
  const { property, unit = 1, zero = 0 } = conversion;
  const from = schedule.valueAt(subject.id, property, since);
  const given = entry.remove ? "reset" : pick(entry.to, "to");
  const to = given ?? source.fail([...path, "to"], "is missing: it is the value to go to");

  let goal: number;
  if (to === "reset") goal = schedule.originalOf(subject.id, property);
  else {
    const isRelative = !entry.is_absolute && typeof to === "number";
    goal = (isRelative ? from : zero) + unit * finalValue(compiler, change, conversion, to);
    if (entry.round_final_value) goal = Math.round(goal);
  }
  if (property === "rotation" || property === "hue") goal = turned(from, goal, entry.direction, unit < 0);
  schedule.change(subject.id, { [property]: goal }, timingOf(change));
}

function finalValue(compiler: Compiler, change: Change, conversion: Conversion, to: Coordinate): number {
  const { layout, schedule, source } = compiler;
  const { entry, path, subject, since, pick } = change;
  const target = subject.sprite?.target;
  const aimedAt = typeof to === "string" ? (to === "targets" && target) || layout.middleOf(to) : subject.fighter;

  let value = typeof to === "number" ? to : 0;
  if (conversion.axis) value = compiler.locate(conversion.axis, to, since, target);
  else if (typeof to === "string" && aimedAt) {
    const theirs = schedule.valueAt(aimedAt.id, conversion.property, since);
    value = conversion.property.startsWith("scale")
      ? theirs
      : (theirs - (conversion.zero ?? 0)) / (conversion.unit || 1);
  }

  const way = conversion.axis === "x" && pick(entry.shift_direction, "shift_direction");
  const sign = way && aimedAt ? layout.outwardOf(aimedAt) * (way === "in_center" ? -1 : 1) : 1;
  value += sign * pick(entry.shift ?? 0, "shift");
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

/** The angle `to`, plus or minus whole turns, so that a tween turns in `direction`. A spin of 360 or more is kept. */
export function turned(from: number, to: number, direction: Change["entry"]["direction"], mirrored = false): number {
  if (!direction || Math.abs(to - from) >= 360) return to;
  const isClockwise = (direction === "clockwise") !== mirrored;
  const turn = direction === "closest" ? direction : isClockwise ? "clockwise" : "counterclockwise";
  return tweened("rotation", { since: 0, ms: 0, to, turn }, from, 0);
}
