// Where and when the emitters of `particles_sequence` let their particles out.
import { noSuch } from "../../base/nearest.ts";
import { clamp } from "../../core/timeline/math.ts";
import { type Emitter, emitterLength, longestLife, type Point, type Zone } from "../../core/timeline/particles.ts";
import { DEGREES_PER_RADIAN } from "../expression.ts";
import type { Path } from "../json-file.ts";
import type { Compilation } from "./compilation.ts";
import { courseOf, curveOf, FRAMES_A_SECOND, phaseOf } from "./curves.ts";
import { type Axis, FEET_PX } from "./layout.ts";
import type { EmitterEntry, ParticleEntry } from "./particle-schema.ts";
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

export function addEmitters(compilation: Compilation): void {
  for (const [emission, path] of compilation.entriesOf("particles_sequence")) {
    for (const [index, entry] of emission.emitters.entries())
      addEmitter(compilation, emission, entry, [...path, "emitters", index]);
  }
}

function addEmitter(compilation: Compilation, emission: Emission, entry: EmitterEntry, path: Path): void {
  const { schedule, source, layout } = compilation;
  const { emitter_data_key: key, emission_finish: finish } = { ...emission, ...entry };
  const particlePath = [...path.slice(0, 2), "data", key];
  const unknown = () => `is wrong: ${noSuch("particle", key, [...emission.data.keys()])}`;
  const particle = emission.data.get(key) ?? source.fail([...path, "emitter_data_key"], unknown());
  const opens = compilation.start + Math.round(emission.emission_delay ?? 0);
  const since = opens + Math.round(entry.delay?.start ?? 0);
  const place = placeOf(compilation, entry, since);

  const { traits, values } = describeParticles(compilation, particle, entry, particlePath);
  const emitter: Emitter = { seed: compilation.drawSeed(), ...rhythmOf(entry), ...traits };
  const zone = zoneOf(compilation, emission, entry.zone_key, path);
  if (zone) emitter.zone = zone;
  const toward = pullOf(compilation, particle, entry, { since, lifeMs: longestLife(emitter), place });
  const goal = zoneOf(compilation, emission, particle.target?.zone_key, [...particlePath, "target"]);
  if (toward) emitter.toward = goal ? { ...toward, zone: goal } : toward;

  // One that never stops, and has no end set for it, goes with the recipe.
  const until = finish === undefined ? since + emitterLength(emitter) : opens + finish;
  if (Number.isFinite(until)) schedule.lastUntil(until);
  const followed = entry.dynamic_pos && typeof entry.x === "string" && entry.x === entry.y && layout.middleOf(entry.x);
  const position: Values = followed
    ? {
        parent: followed.id,
        x: (entry.shift_x ?? 0) * layout.unit.x,
        y: FEET_PX + (entry.shift_y ?? 0) * layout.unit.y,
      }
    : place;
  const look = { ...values, ...lookOf(entry), ...position };
  const name = compilation.addSprite(path, { kind: "particles", emitter }, look, since, Math.ceil(until));
  move(compilation, name, entry, { since, place, emitter });
}

function placeOf(compilation: Compilation, spot: Spot, tick: number, otherwise?: Point): Point {
  const along = (axis: Axis) => {
    const { layout } = compilation;
    const given = spot[axis];
    const base =
      given === undefined && otherwise
        ? otherwise[axis]
        : layout.toWorld(axis, compilation.locate(axis, given ?? 0, tick));
    return base + (spot[`shift_${axis}`] ?? 0) * layout.unit[axis];
  };
  return { x: along("x"), y: along("y") };
}

function rhythmOf({
  total = 1,
  repeat = 0,
  frequency = 0,
  delay,
}: EmitterEntry): Pick<Emitter, "count" | "every" | "bursts"> {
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

function zoneOf(
  { source, layout }: Compilation,
  { zones }: Emission,
  key: string | undefined,
  path: Path,
): Zone | undefined {
  if (key === undefined) return undefined;
  const zone = zones?.get(key);
  if (!zone) {
    source.warnUnknown([...path, "zone_key"], key, "an unknown zone, and is ignored", zones?.keys() ?? []);
    return undefined;
  }
  const { type, radius = 0, width = 0, height = 0, points = [] } = zone;
  const { unit } = layout;
  const { scale } = layout.lineup;
  const at = ({ x = 0, y = 0 } = {}) => ({ x: x * unit.x, y: y * unit.y });
  if (type === "circle") return { kind: "ellipse", width: 2 * radius * scale, height: 2 * radius * scale };
  if (type === "ellipse" || type === "rectangle") {
    return { kind: type === "ellipse" ? type : "box", width: width * scale, height: height * scale };
  }
  return { kind: "line", from: at(points[0]), to: at(points.at(-1)) };
}

/** Where the particles are drawn to, by their own `target` or by the emitter's well. */
function pullOf(
  compilation: Compilation,
  particle: ParticleEntry,
  { gravity_well: well }: EmitterEntry,
  { since, lifeMs, place }: { since: number; lifeMs: number; place: Point },
): Emitter["toward"] {
  const { target } = particle;
  const spot = target ?? well;
  if (!spot) return undefined;
  const goal = placeOf(compilation, spot, since);
  const offset = { x: goal.x - place.x, y: goal.y - place.y };
  if (!target) return { ...offset, ease: curveOf((t) => t * t * clamp((well?.power ?? 1) / FULL_WELL_POWER, -1, 1)) };

  // The control is the speed, at 1 of which the way takes `duration`.
  const [speed, phase] = [courseOf(target.control ?? target.speed), phaseOf(particle, target.transform_key)];
  const speeds = curveOf((t) => speed(t) * phase(t));
  const stride = lifeMs / Math.max(1, target.duration ?? lifeMs) / (speeds.length - 1);
  let covered = 0;
  const ease = speeds.map((now, step) => {
    if (step > 0) covered += (stride * (now + (speeds[step - 1] ?? now))) / 2;
    return clamp(covered, -1, 1);
  });
  return { ...offset, ease };
}

function move(
  compilation: Compilation,
  name: string,
  { tween_emitter: slide, x_step: xStep = 0, y_step: yStep = 0 }: EmitterEntry,
  { since, place, emitter: { every, bursts = 1 } }: { since: number; place: Point; emitter: Emitter },
): void {
  const { schedule, layout } = compilation;
  const by = (x: number, y: number) => ({ x: x * layout.unit.x, y: y * layout.unit.y });
  if (slide) {
    const goal = placeOf(compilation, slide, since, place);
    const step = (axis: Axis) => (typeof slide[axis] === "number" ? slide[axis] : 0) + (slide[`shift_${axis}`] ?? 0);
    const way = slide.incremental ? by(step("x"), step("y")) : { x: goal.x - place.x, y: goal.y - place.y };
    schedule.plan(name, way, { since, ms: slide.duration ?? 0, ease: slide.easing ?? "linear", relative: true });
  } else if (xStep || yStep) {
    schedule.plan(name, by(xStep * (bursts - 1), yStep * (bursts - 1)), {
      since,
      ms: every * (bursts - 1),
      relative: true,
    });
  }
}
