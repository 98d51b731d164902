import { Fault } from "../../base/fault.ts";
import { defined } from "../../core/timeline/defined.ts";
import type { Point } from "../../core/timeline/particles.ts";
import type { Properties, Property, SpriteSheet, TargetId } from "../../core/timeline/properties.ts";
import { propertyAt, targetOf } from "../../core/timeline/sample.ts";
import { tickAt, unslowedAt } from "../../core/timeline/slow-motion.ts";
import { lengthOf, type Timing } from "../../core/timeline/tween.ts";
import type { DirectEngine } from "./engine.ts";
import { type GivenProperties, PAIRS, type TweenOptions } from "./schemas.ts";

type Values = Partial<Properties>;

const ORIGIN: Point = { x: 0, y: 0 };

/** Starts a tween of each target. Returns how long it runs, on its own clock, and the id of any `clock` given. */
export function startTween(direct: DirectEngine, targets: TargetId[], ms: number, options: TweenOptions) {
  const { timeline, places } = direct;
  const { to: place, arc, from, unslowed, clock, delay = 0, wait, ...rest } = options;
  const { ease, yoyo, times, relative, turn, wholePixels, ...given } = rest;
  const manner = defined({ ease, yoyo, times, relative, turn, wholePixels });
  const timing: Timing = { since: timeline.now + delay, ms, ...manner };
  if (clock && unslowed) throw new Fault("a tween keeps to its clock or is unslowed, not both");
  if (clock) timing.clock = { id: direct.clocks.add(clock, targets, timing.since), elapsed: 0 };
  if (unslowed) {
    timing.unslowedSince = unslowedAt(timeline.pace, timeline.now) + delay;
    if (delay > 0) timing.since = tickAt(timeline.pace, timing.unslowedSince);
  }

  const starts = toValues(direct, from ?? {});
  const ends = toValues(direct, given);
  for (const id of targets) {
    const values = { ...ends };
    const destination = place && places.find(place, id);
    if (place && !destination) continue;
    if (values.parent !== undefined) checkParent(direct, id, values.parent);
    if (destination || "x" in values || "y" in values || "x" in starts || "y" in starts) places.pickUp(id);
    returnFrom(direct, id, starts, destination ? { ...values, ...destination } : values, timing);
    if (id === "camera") aimCamera(direct, values, destination, timing);
    else move(direct, id, values, destination, timing, starts);
    timeline.tween(id, values, timing, starts);
    if (arc) hop(direct, id, arc, timing);
    // What is set at once must show in this very tick.
    places.carry(id);
  }
  return [delay + lengthOf(timing), timing.clock?.id];
}

/** A hop that takes over from another starts from that one's ground, or the target would be left in the air. */
function hop({ timeline }: DirectEngine, id: TargetId, height: number, timing: Timing): void {
  const { since, times = 1, yoyo } = timing;
  const earlier = targetOf(timeline, id)?.tracks.lift?.tweens.findLast((tween) => tween.since <= since);
  const wasHop = earlier?.relative && earlier.ease === "thereAndBack";
  const ground = wasHop ? { lift: earlier.from ?? propertyAt(timeline, id, "lift", earlier.since) } : {};
  const bounces = typeof times === "string" ? times : times * (yoyo ? 2 : 1);
  const arc: Timing = { ...timing, ease: "thereAndBack", relative: true, yoyo: false, times: bounces };
  timeline.tween(id, { lift: height }, arc, ground);
}

/** Properties as the timeline keeps them. */
export function toValues(direct: DirectEngine, given: GivenProperties): Values {
  const { sheet, wipe, lit, ...rest } = given;
  const values: GivenProperties & Values = rest;
  for (const pair of PAIRS) {
    const both = values[pair];
    delete values[pair];
    if (both === undefined) continue;
    values[`${pair}X`] ??= both;
    values[`${pair}Y`] ??= both;
  }
  if (sheet !== undefined) values.sheet = sheet && findSheet(direct, sheet);
  if (wipe !== undefined) values.wipe = wipe instanceof Object ? { image: direct.findPicture(wipe.image) } : wipe;
  if (lit !== undefined) values.lit = lit?.filter((id) => direct.places.has(id)) ?? [];
  return values;
}

export function findSheet(direct: DirectEngine, sheet: SpriteSheet): SpriteSheet {
  const atlas = sheet.atlas && direct.findPicture(sheet.atlas, "atlas");
  return { ...sheet, image: direct.findPicture(sheet.image), ...defined({ atlas }) };
}

export function checkParent({ timeline, places }: DirectEngine, id: TargetId, parent: TargetId | null): void {
  if (typeof id === "number" && parent !== null)
    throw new Fault("a gear cannot have a parent: attach the sprite to the gear instead");
  for (let link = parent; link !== null; link = propertyAt(timeline, link, "parent", Number.MAX_SAFE_INTEGER)) {
    if (link === id) throw new Fault(`"${id}" cannot be attached to itself, or to what is attached to it`);
    places.has(link);
  }
}

/** A property that is given only a start goes from there to the value that it has now. */
function returnFrom({ timeline }: DirectEngine, id: TargetId, starts: Values, ends: Values, timing: Timing): void {
  const unended = (Object.keys(starts) as Property[]).filter((name) => !(name in ends));
  if (unended.length === 0) return;
  const present = Object.fromEntries(unended.map((name) => [name, propertyAt(timeline, id, name)]));
  timeline.tween(id, present, { ...timing, relative: false }, starts);
}

/** Takes the place out of `values` and tweens it: with a destination, x and y are measured from there. */
function move(direct: DirectEngine, id: TargetId, values: Values, to: Point | undefined, timing: Timing, from: Values) {
  const { timeline, places } = direct;
  if (!to) return;
  const parent = values.parent === undefined ? propertyAt(timeline, id, "parent") : values.parent;
  const origin = (parent !== null && places.placeOf(parent)) || ORIGIN;
  const { x = 0, y = 0 } = takePlace(values);
  timeline.tween(id, { x: to.x - origin.x + x, y: to.y - origin.y + y }, { ...timing, relative: false }, from);
}

/**
 * The story does not know where the stage's own camera is, as the player may have moved it. So a first move
 * puts the directed camera straight at its goal, and tweens `hold`, which blends from the stage's camera to it.
 */
function aimCamera({ timeline, places, context }: DirectEngine, values: Values, to: Point | undefined, timing: Timing) {
  const { x, y } = takePlace(values);
  const { parent: follow } = values;
  delete values.parent;
  if (!to && x === undefined && y === undefined && follow === undefined) return;

  const held = propertyAt(timeline, "camera", "hold") > 0 ? places.placeOf("camera") : undefined;
  const { follow: followed } = context.story.state;
  const here = held ?? (followed?.kind === "gear" ? places.placeOf(followed.id) : undefined) ?? ORIGIN;
  const parent = follow ?? null;
  const origin = parent === null ? ORIGIN : places.placeOf(parent);
  if (!origin) return;
  const base = to ?? (parent !== null ? origin : timing.relative ? here : undefined);
  const goal = base ? { x: base.x + (x ?? 0), y: base.y + (y ?? 0) } : { x: x ?? here.x, y: y ?? here.y };
  const fromOrigin = (point: Point) => ({ x: point.x - origin.x, y: point.y - origin.y });

  timeline.set("camera", { parent, ...fromOrigin(held ?? goal) }, timing.since);
  timeline.tween("camera", { ...fromOrigin(goal), hold: 1 }, { ...timing, relative: false });
}

function takePlace(values: Values): Partial<Point> {
  const { x, y } = values;
  delete values.x;
  delete values.y;
  return { x, y };
}
