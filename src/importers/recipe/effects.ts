// Blinks, shakes, lightning, the turning stage, the casting glow and sounds.
import { clamp, wrap } from "../../core/timeline/math.ts";
import type { Emitter, Point } from "../../core/timeline/particles.ts";
import { DEGREES_PER_RADIAN } from "../expression.ts";
import { actionsOf } from "./actions.ts";
import { rgb, spectrum, WHITE } from "./colors.ts";
import type { Compiler } from "./compiler.ts";
import { type Axis, difference } from "./layout.ts";
import { turned } from "./numbers.ts";
import type { Values } from "./schedule.ts";
import type { Entry } from "./schema.ts";

const SHAKE = { interval: 50, count: 4, intensity: 2 };
const BOLT = { ms: 150, interval: 40, thickness: 2, jag: 7, color: 0xbfd8ff };
/** The stage's angles in radians. */
const STAGE = { usual: 0.7551327, casting: 0.2 };
const CAST = { ms: 400, reachPx: 64 };

export function addBlinks(compiler: Compiler): void {
  const { schedule } = compiler;
  for (const { entry, path, subject, since } of actionsOf(compiler, "blink_sequence")) {
    const { count, interval, duration, color: { r = 1, g = 1, b = 1 } = {} } = entry;
    const { id } = subject;
    const litMs = duration ?? interval;
    compiler.countChanges(path, count);
    schedule.set(id, { flashColor: rgb(r, g, b) }, since);
    for (let blink = 0; blink < count; blink++) {
      const on = since + Math.round(blink * (litMs + interval));
      // With a duration of its own, a blink fades in and out.
      if (duration) schedule.change(id, { flash: 1 }, { since: on, ms: litMs, ease: "thereAndBack" }, { flash: 0 });
      else schedule.set(id, { flash: 1 }, on);
      schedule.set(id, { flash: 0 }, on + Math.round(litMs));
    }
  }
}

export function addShakes(compiler: Compiler): void {
  const { schedule, layout } = compiler;
  for (const { entry, subject, since } of actionsOf(compiler, "shake_sequence")) {
    const { interval = SHAKE.interval, shake_count: count = SHAKE.count, intensity = SHAKE.intensity } = entry;
    const property = entry.direction === "x" ? "shakeX" : "shakeY";
    const reach = (Math.abs(intensity) + (entry.random_delta ?? 0)) * layout.scale;
    const until = since + Math.round(2 * count * interval);
    schedule.set(subject.id, { [property]: reach, shakeMs: Math.max(1, interval) }, since);
    schedule.set(subject.id, { [property]: schedule.originalOf(subject.id, property) }, until);
  }
}

export function addLightning(compiler: Compiler): void {
  const { schedule, layout } = compiler;
  const { scale } = layout;
  for (const [entry, path] of compiler.entriesOf("lighting_sequence")) {
    const { count = 1, duration: ms = BOLT.ms, interval_time: interval = BOLT.interval } = entry;
    const thickness = (entry.thickness ?? BOLT.thickness) * scale;
    const paint = { color: boltColor(compiler, entry), core: WHITE, thickness, jag: BOLT.jag * scale };
    for (let strike = 0; strike < count; strike++) {
      const since = compiler.start + Math.round((entry.start_delay ?? 0) + strike * interval);
      const from = boltEnd(compiler, entry.from, since);
      const to = difference(boltEnd(compiler, entry.to, since), from);
      const body = { kind: "line", to, ...paint, seed: compiler.randomSeed() } as const;
      const values: Values = { ...from, layer: entry.position ?? "front" };
      const name = compiler.addSprite(path, body, values, since, since + Math.ceil(ms));
      schedule.change(name, { alpha: 0 }, { since, ms, ease: entry.trail ? "quadIn" : "quintIn" });
    }
  }
}

function boltEnd(compiler: Compiler, end: Entry<"lighting_sequence">["from"], tick: number): Point {
  const along = (axis: Axis) => {
    const stray = (2 * compiler.random() - 1) * (end.range_delta?.[axis] ?? 0);
    const spot = compiler.locate(axis, end.pos[axis] ?? 0, tick) + (end.delta?.[axis] ?? 0) + stray;
    return compiler.layout.toWorld(axis, spot);
  };
  return { x: along("x"), y: along("y") };
}

function boltColor(compiler: Compiler, { color, glow, trail_colorize: trail }: Entry<"lighting_sequence">): number {
  if (glow) return rgb(glow.r ?? 1, glow.g ?? 1, glow.b ?? 1);
  if (color !== undefined) return compiler.colorOf(color);
  return trail?.color === undefined ? BOLT.color : spectrum(trail.color);
}

/**
 * The camera's `orbit` for an angle of the recipe's stage. That stage usually stands aslant, so its parties have
 * changed sides after little more than a quarter turn. Ours is seen side on, and needs half a turn for that.
 */
function orbitFor(degrees: number): number {
  const usual = STAGE.usual * DEGREES_PER_RADIAN;
  const [past, swapped] = [wrap(degrees - usual, 360), 180 - 2 * usual];
  const halves = past <= swapped ? past / swapped : 1 + (past - swapped) / (360 - swapped);
  return degrees - usual - past + 180 * halves;
}

/** Turns the stage. Each delay runs from the last turn. */
export function addStageTurns(compiler: Compiler): void {
  const { schedule, layout } = compiler;
  const original = schedule.originalOf("camera", "orbit");
  const camera = (orbit: number) => ({ orbit: original + layout.side * orbit });
  let [angle, tick] = [STAGE.usual * DEGREES_PER_RADIAN, compiler.start];
  for (const [entry, path] of compiler.entriesOf("stage_angle_sequence")) {
    const { to, start_delay: delay = 0, duration: ms = 0, tween: ease = "linear" } = entry;
    const degrees = (to === "default" ? STAGE.usual : to === "cast_position" ? STAGE.casting : to) * DEGREES_PER_RADIAN;
    const isRelative = !entry.is_absolute && typeof to === "number";
    const goal = turned(angle, degrees + (isRelative ? angle : 0), entry.direction);
    const since = tick + Math.round(delay);
    compiler.countChanges(path, 1);
    schedule.change("camera", camera(orbitFor(goal)), { since, ms, ease }, camera(orbitFor(angle)));
    [angle, tick] = [goal, since + Math.ceil(ms)];
  }
  // Whole turns are dropped, so that the stage goes back the short way.
  const last = orbitFor(angle);
  if (Math.abs(last) > 180) schedule.set("camera", camera(wrap(last + 180, 360) - 180), tick);
}

/** Light gathers on the caster. The rest of the recipe may wait for it. */
export function addCastGlow(compiler: Compiler): void {
  const { recipe, options, start } = compiler;
  if (!recipe.cast_type || /^(no_cast|none)$/.test(recipe.cast_type)) return;
  const { caster, scale } = options.lineup;
  const reach = CAST.reachPx * scale;
  const emitter: Emitter = {
    ...{ seed: compiler.randomSeed(), count: 4, every: CAST.ms / 10, bursts: 5, life: 0.6 * CAST.ms },
    ...{ zone: { kind: "ellipse", width: reach, height: reach }, toward: { x: 0, y: 0, ease: "quadIn" } },
    ...{ size: 4 * scale, colors: [options.element], core: WHITE, alphaCurve: [0, 1, 1, 0] },
  };
  const values = { parent: caster.id, blend: "screen" } as const;
  compiler.addSprite(["cast_type"], { kind: "particles", emitter }, values, start, start + CAST.ms);
  compiler.schedule.lastUntil(start + CAST.ms);
  if (recipe.wait_for_cast_animation) compiler.start += CAST.ms;
}

export function addSounds(compiler: Compiler): void {
  const { schedule, options, start } = compiler;
  for (const [entry, path] of compiler.entriesOf("sfx_sequence")) {
    const { sfx_key: key, start_delay: delay = 0, volume = 1, position_shift: seconds = 0 } = entry;
    const tick = start + Math.round(delay);
    compiler.countChanges(path, 1);
    const cue = { sound: options.assets.sound(key), volume: clamp(volume, 0, 1), skipMs: 1000 * seconds };
    schedule.sounds.push({ tick, cue });
    schedule.lastUntil(tick);
  }
}
