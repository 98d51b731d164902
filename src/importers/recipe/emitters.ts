// Where and when the emitters of `particles_sequence` let their particles out.
import { noSuch } from "../../base/nearest.ts";
import { clamp } from "../../core/timeline/math.ts";
import { type Emitter, emitterLength, longestLife, type Point, type Zone } from "../../core/timeline/particles.ts";
import { DEGREES_PER_RADIAN } from "../expression.ts";
import type { Path } from "../json-file.ts";
import type { Compiler } from "./compiler.ts";
import { controlOf, curveOf, FRAMES_A_SECOND, phaseOf } from "./curves.ts";
import { type Axis, difference, FEET_PX, type Layout } from "./layout.ts";
import type { EmitterEntry, ParticleEntry, ZoneEntry } from "./particle-schema.ts";
import { describeParticles } from "./particles.ts";
import type { Values } from "./schedule.ts";
import type { Entry } from "./schema.ts";
import type { Coordinate } from "./values.ts";

type Emission = Entry<"particles_sequence">;
type Spot = Partial<Record<Axis, Coordinate> & Record<`shift_${Axis}`, number>>;

const FRAME_MS = 1000 / FRAMES_A_SECOND;
const TRAIL = { usualFactor: 0.3, mostMs: 120, afterimages: 3 };
/** A well of this power draws a particle all the way in. */
const FULL_WELL_POWER = 10;

export function addEmitters(compiler: Compiler): void {
  for (const [emission, path] of compiler.entriesOf("particles_sequence")) {
    for (const [index, entry] of emission.emitters.entries())
      addEmitter(compiler, emission, entry, [...path, "emitters", index]);
  }
}

function addEmitter(compiler: Compiler, emission: Emission, entry: EmitterEntry, path: Path): void {
  const { schedule, source, layout } = compiler;
  const { emitter_data_key: key, emission_finish: finish } = { ...emission, ...entry };
  const particlePath = [...path.slice(0, 2), "data", key];
  const unknown = () => `is wrong: ${noSuch("particle", key, [...emission.data.keys()])}`;
  const particle = emission.data.get(key) ?? source.fail([...path, "emitter_data_key"], unknown());
  const opens = compiler.start + Math.round(emission.emission_delay ?? 0);
  const since = opens + Math.round(entry.delay?.start ?? 0);
  const place = placeOf(compiler, entry, since);

  const { traits, values } = describeParticles(compiler, particle, entry, particlePath);
  const emitter: Emitter = { seed: compiler.randomSeed(), ...burstsOf(entry), ...traits };
  const zone = zoneOf(compiler, emission, entry.zone_key, path);
  if (zone) emitter.zone = zone;
  const toward = pullOf(compiler, particle, entry, { since, lifeMs: longestLife(emitter), place });
  const goal = zoneOf(compiler, emission, particle.target?.zone_key, [...particlePath, "target"]);
  if (toward) emitter.toward = goal ? { ...toward, zone: goal } : toward;

  // An endless emitter with no `emission_finish` stops when the recipe does.
  const until = finish === undefined ? since + emitterLength(emitter) : opens + finish;
  if (Number.isFinite(until)) schedule.lastUntil(until);
  const followed = entry.dynamic_pos && typeof entry.x === "string" && entry.x === entry.y && layout.middleOf(entry.x);
  const shift = layout.scaled({ x: entry.shift_x, y: entry.shift_y });
  const position: Values = followed ? { parent: followed.id, x: shift.x, y: FEET_PX + shift.y } : place;
  const look = { ...values, ...lookOf(entry), ...position };
  const name = compiler.addSprite(path, { kind: "particles", emitter }, look, since, Math.ceil(until));
  moveEmitter(compiler, name, entry, since, place);
}

/** A point in the world. Along an axis that `spot` leaves out, it is that of `otherwise`. */
function placeOf(compiler: Compiler, spot: Spot, tick: number, otherwise?: Point): Point {
  const { layout } = compiler;
  const along = (axis: Axis) => {
    const kept = spot[axis] === undefined ? otherwise?.[axis] : undefined;
    const base = kept ?? layout.toWorld(axis, compiler.locate(axis, spot[axis] ?? 0, tick));
    return base + (spot[`shift_${axis}`] ?? 0) * layout.unit[axis];
  };
  return { x: along("x"), y: along("y") };
}

function burstsOf({ total = 1, repeat = 0, frequency = 0, delay }: EmitterEntry) {
  if (repeat === 0 && delay?.step) return { count: 1, every: Math.max(1, delay.step), bursts: total };
  return { count: total, every: Math.max(1, frequency || FRAME_MS), ...(repeat >= 0 && { bursts: repeat + 1 }) };
}

function lookOf(entry: EmitterEntry): Values {
  const { position: layer = "between", particles_display_blend_mode: blend, hue_angle: hue = 0 } = entry;
  const look: Values = { layer, hue: hue * DEGREES_PER_RADIAN, ...(blend && { blend }) };
  if (!entry.show_trails) return look;
  // Each frame wipes that share of the trail away.
  const trail = Math.round(clamp(FRAME_MS / (entry.trails_clear_factor ?? TRAIL.usualFactor), 1, TRAIL.mostMs));
  return { ...look, trail, trailGap: trail / TRAIL.afterimages, trailBlend: blend ?? "normal" };
}

function zoneOf({ source, layout }: Compiler, { zones }: Emission, key: string | undefined, path: Path) {
  if (key === undefined) return undefined;
  const zone = zones?.get(key);
  if (!zone) source.warnUnknown([...path, "zone_key"], key, "an unknown zone, and is ignored", zones?.keys() ?? []);
  return zone && toZone(zone, layout);
}

function toZone({ type, radius = 0, width = 0, height = 0, points = [] }: ZoneEntry, layout: Layout): Zone {
  const { scale } = layout;
  if (type === "circle") return { kind: "ellipse", width: 2 * radius * scale, height: 2 * radius * scale };
  if (type === "ellipse") return { kind: "ellipse", width: width * scale, height: height * scale };
  if (type === "rectangle") return { kind: "box", width: width * scale, height: height * scale };
  return { kind: "line", from: layout.scaled(points[0]), to: layout.scaled(points.at(-1)) };
}

/** Where the particles are drawn to, by their own `target` or by the emitter's well. */
function pullOf(
  compiler: Compiler,
  particle: ParticleEntry,
  { gravity_well: well }: EmitterEntry,
  { since, lifeMs, place }: { since: number; lifeMs: number; place: Point },
): Emitter["toward"] {
  const { target } = particle;
  const spot = target ?? well;
  if (!spot) return undefined;
  const offset = difference(placeOf(compiler, spot, since), place);
  if (!target) return { ...offset, ease: curveOf((t) => t * t * clamp((well?.power ?? 1) / FULL_WELL_POWER, -1, 1)) };

  // The control gives the speed. At a speed of 1, a particle reaches its target in `duration`.
  const [speed, phase] = [controlOf(target.control ?? target.speed), phaseOf(particle, target.transform_key)];
  const speeds = curveOf((t) => speed(t) * phase(t));
  const stride = lifeMs / Math.max(1, target.duration ?? lifeMs) / (speeds.length - 1);
  let covered = 0;
  const ease = speeds.map((now, step) => {
    if (step > 0) covered += (stride * (now + (speeds[step - 1] ?? now))) / 2;
    return clamp(covered, -1, 1);
  });
  return { ...offset, ease };
}

/** The emitter itself may glide somewhere, or take a step after each burst. */
function moveEmitter(compiler: Compiler, name: string, entry: EmitterEntry, since: number, place: Point): void {
  const { schedule, layout } = compiler;
  const { tween_emitter: slide, x_step: xStep = 0, y_step: yStep = 0 } = entry;
  if (slide) {
    const goal = placeOf(compiler, slide, since, place);
    const step = (axis: Axis) => (typeof slide[axis] === "number" ? slide[axis] : 0) + (slide[`shift_${axis}`] ?? 0);
    const by = slide.incremental ? layout.scaled({ x: step("x"), y: step("y") }) : difference(goal, place);
    schedule.plan(name, by, { since, ms: slide.duration ?? 0, ease: slide.easing ?? "linear", relative: true });
  } else if (xStep || yStep) {
    const { every, bursts = 1 } = burstsOf(entry);
    const by = layout.scaled({ x: xStep * (bursts - 1), y: yStep * (bursts - 1) });
    schedule.plan(name, by, { since, ms: every * (bursts - 1), relative: true });
  }
}
