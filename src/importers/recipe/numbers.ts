// The sequences that tween one number each.
import { Fault } from "../../base/fault.ts";
import type { Properties, Property } from "../../core/timeline/properties.ts";
import { tweened } from "../../core/timeline/tween.ts";
import { DEGREES_PER_RADIAN, parseExpression } from "../expression.ts";
import { type Action, actionsOf, timingOf } from "./actions.ts";
import type { Compilation } from "./compilation.ts";
import type { Axis } from "./layout.ts";
import type { Entry, SequenceName } from "./schema.ts";
import { type Coordinate, LARGEST } from "./values.ts";

type Change = Action<Entry<"x_sequence">>;
type Numeric = { [Name in Property]: Properties[Name] extends number ? Name : never }[Property];

/** A number of the recipe's as one of ours: `property = zero + unit * value`. */
interface Conversion {
  property: Numeric;
  unit?: number;
  zero?: number;
  /** For a place on the recipe's screen. */
  axis?: Axis;
}

/** Nothing where the subject has no such number. */
type ConversionOf = (compilation: Compilation, change: Change) => Conversion | undefined;

const onShadow = ({ entry, subject }: Change) => entry.affect_only_shadow && subject.fighter;

function place(axis: Axis, offset: Numeric, shadow: Numeric): ConversionOf {
  return ({ layout, schedule }, change) => {
    const { id, sprite, fighter } = change.subject;
    if (sprite)
      return sprite.follows
        ? undefined
        : { property: axis, axis, unit: layout.unit[axis], zero: layout.toWorld(axis, 0) };
    const lifts = axis === "y" && change.entry.dont_affect_shadow && fighter;
    const property = onShadow(change) ? shadow : lifts ? "lift" : offset;
    const unit = property === "lift" ? -layout.unit.y : layout.unit[axis];
    return {
      property,
      axis,
      unit,
      zero: schedule.restOf(id, property) - unit * (fighter ? layout.homeOf(fighter, axis) : 0),
    };
  };
}

function scale(axis: Axis, own: Numeric, shadow: Numeric): ConversionOf {
  return ({ layout, schedule }, change) => {
    const { id, sprite } = change.subject;
    const property = onShadow(change) ? shadow : own;
    return { property, unit: sprite ? layout.unit[axis] : schedule.restOf(id, property) };
  };
}

const CONVERSIONS = {
  x_sequence: place("x", "offsetX", "shadowX"),
  y_sequence: place("y", "offsetY", "shadowY"),
  center_shift_sequence: ({ layout, schedule }, { subject: { id, fighter } }) =>
    fighter && {
      property: "offsetX",
      unit: layout.unit.x * layout.outwardOf(fighter),
      zero: schedule.restOf(id, "offsetX"),
    },
  x_scale_sequence: scale("x", "scaleX", "shadowScaleX"),
  y_scale_sequence: scale("y", "scaleY", "shadowScaleY"),
  x_anchor_sequence: () => ({ property: "anchorX" }),
  y_anchor_sequence: () => ({ property: "anchorY" }),
  alpha_sequence: (_, change) => ({ property: onShadow(change) ? "shadow" : "alpha" }),
  grayscale_sequence: () => ({ property: "grayscale" }),
  rotation_sequence: ({ layout }) => ({ property: "rotation", unit: layout.side * DEGREES_PER_RADIAN }),
  hue_angle_sequence: () => ({ property: "hue", unit: DEGREES_PER_RADIAN }),
} satisfies Partial<Record<SequenceName, ConversionOf>>;

/** They are worked out in order of time, since each may start from, or aim at, where another has got to. */
export function addNumbers(compilation: Compilation): void {
  const names = Object.keys(CONVERSIONS) as (keyof typeof CONVERSIONS)[];
  const changes = names.flatMap((name) => actionsOf(compilation, name).map((change) => ({ name, change })));
  for (const { name, change } of changes.sort((a, b) => a.change.since - b.change.since)) {
    const conversion: Conversion | undefined = CONVERSIONS[name](compilation, change);
    if (conversion) addChange(compilation, change, conversion);
  }
}

function addChange(compilation: Compilation, change: Change, conversion: Conversion): void {
  const { schedule, source } = compilation;
  const { entry, path, subject, since, share } = change;
  const { property, unit = 1, zero = 0 } = conversion;
  const from = schedule.valueAt(subject.id, property, since);
  const given = entry.remove ? "reset" : share(entry.to, "to");
  const to = given ?? source.fail([...path, "to"], "is missing: it is the value to go to");

  let goal: number;
  if (to === "reset") goal = schedule.restOf(subject.id, property);
  else {
    const isRelative = !entry.is_absolute && typeof to === "number";
    goal = (isRelative ? from : zero) + unit * finalValue(compilation, change, conversion, to);
    if (entry.round_final_value) goal = Math.round(goal);
  }
  if (property === "rotation" || property === "hue") goal = turned(from, goal, entry.direction, unit < 0);
  schedule.change(subject.id, { [property]: goal }, timingOf(change));
}

function finalValue(compilation: Compilation, change: Change, conversion: Conversion, to: Coordinate): number {
  const { layout, schedule, source } = compilation;
  const { entry, path, subject, since, share } = change;
  const target = subject.sprite?.target;
  const aimedAt = typeof to === "string" ? (to === "targets" && target) || layout.middleOf(to) : subject.fighter;

  let value = typeof to === "number" ? to : 0;
  if (conversion.axis) value = compilation.locate(conversion.axis, to, since, target);
  else if (typeof to === "string" && aimedAt) {
    const theirs = schedule.valueAt(aimedAt.id, conversion.property, since);
    value = conversion.property.startsWith("scale")
      ? theirs
      : (theirs - (conversion.zero ?? 0)) / (conversion.unit || 1);
  }

  const way = conversion.axis === "x" && share(entry.shift_direction, "shift_direction");
  const sign = way && aimedAt ? layout.outwardOf(aimedAt) * (way === "in_center" ? -1 : 1) : 1;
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
