// Blinks, shakes, lightning, the turning stage, the casting glow and sounds.

import { sinDegrees } from "../../base/trig.ts";
import { ease } from "../../core/timeline/easing.ts";
import { clamp, mix } from "../../core/timeline/math.ts";
import type { Emitter, Point } from "../../core/timeline/particles.ts";
import { DEGREES_PER_RADIAN } from "../expression.ts";
import type { Axis } from "./arena.ts";
import { beatsOf } from "./beats.ts";
import { rgb, spectrum, WHITE } from "./colors.ts";
import { curveOf } from "./curves.ts";
import { turned } from "./numbers.ts";
import type { Production } from "./production.ts";
import type { Entry } from "./schema.ts";
import type { Values } from "./score.ts";

const SHAKE = { interval: 50, count: 4, intensity: 2 };
const BOLT = { ms: 150, interval: 40, thickness: 2, jag: 7, color: 0xbfd8ff };
/** The stage's angles in radians, and how far a quarter turn of it slides the camera. */
const STAGE = { usual: 0.7551327, casting: 0.2, swayPx: 28 };
const CAST = { ms: 400, reachPx: 64 };

export function addBlinks(production: Production): void {
  const { score } = production;
  for (const { entry, path, subject, since } of beatsOf(production, "blink_sequence")) {
    const { count, interval, duration, color: { r = 1, g = 1, b = 1 } = {} } = entry;
    const litMs = duration ?? interval;
    production.spend(path, count);
    score.change(subject.id, { flashColor: rgb(r, g, b) }, { since, ms: 0 });
    for (let blink = 0; blink < count; blink++) {
      const on = since + Math.round(blink * (litMs + interval));
      // With a duration of its own, a blink swells and dies away.
      if (duration)
        score.change(subject.id, { flash: 1 }, { since: on, ms: litMs, ease: "thereAndBack" }, { flash: 0 });
      else score.change(subject.id, { flash: 1 }, { since: on, ms: 0 });
      score.change(subject.id, { flash: 0 }, { since: on + Math.round(litMs), ms: 0 });
    }
  }
}

export function addShakes(production: Production): void {
  const { score, arena } = production;
  for (const { entry, subject, since } of beatsOf(production, "shake_sequence")) {
    const { interval = SHAKE.interval, shake_count: count = SHAKE.count, intensity = SHAKE.intensity } = entry;
    const property = entry.direction === "x" ? "shakeX" : "shakeY";
    const reach = (Math.abs(intensity) + (entry.random_delta ?? 0)) * arena.lineup.scale;
    const until = since + Math.round(2 * count * interval);
    score.change(subject.id, { [property]: reach, shakeMs: Math.max(1, interval) }, { since, ms: 0 });
    score.change(subject.id, { [property]: score.restOf(subject.id, property) }, { since: until, ms: 0 });
  }
}

export function addLightning(production: Production): void {
  const { score, arena } = production;
  const { scale } = arena.lineup;
  for (const [entry, path] of production.entriesOf("lighting_sequence")) {
    const {
      count = 1,
      duration: ms = BOLT.ms,
      interval_time: interval = BOLT.interval,
      start_delay: delay = 0,
    } = entry;
    const thickness = (entry.thickness ?? BOLT.thickness) * scale;
    const paint = { color: boltColor(production, entry), core: WHITE, thickness, jag: BOLT.jag * scale };
    for (let strike = 0; strike < count; strike++) {
      const since = production.start + Math.round(delay + strike * interval);
      const [from, end] = [boltEnd(production, entry.from, since), boltEnd(production, entry.to, since)];
      const to = { x: end.x - from.x, y: end.y - from.y };
      const body = { kind: "line", to, ...paint, seed: production.drawSeed() } as const;
      const values: Values = { ...from, layer: entry.position ?? "front" };
      const name = production.addSprite(path, body, values, since, since + Math.ceil(ms));
      score.change(name, { alpha: 0 }, { since, ms, ease: entry.trail ? "quadIn" : "quintIn" });
    }
  }
}

function boltEnd(production: Production, end: Entry<"lighting_sequence">["from"], tick: number): Point {
  const along = (axis: Axis) => {
    const stray = (2 * production.draw() - 1) * (end.range_delta?.[axis] ?? 0);
    const spot = production.locate(axis, end.pos[axis] ?? 0, tick) + (end.delta?.[axis] ?? 0) + stray;
    return production.arena.toWorld(axis, spot);
  };
  return { x: along("x"), y: along("y") };
}

function boltColor(production: Production, { color, glow, trail_colorize: trail }: Entry<"lighting_sequence">): number {
  if (glow) return rgb(glow.r ?? 1, glow.g ?? 1, glow.b ?? 1);
  if (color !== undefined) return production.colorOf(color);
  return trail?.color === undefined ? BOLT.color : spectrum(trail.color);
}

/** A flat stage cannot turn, so the camera slides as if it were going round it. Each delay runs from the last turn. */
export function addStageTurns(production: Production): void {
  const { score, arena } = production;
  const usual = STAGE.usual * DEGREES_PER_RADIAN;
  const rest = score.restOf("camera", "offsetX");
  let [angle, tick] = [usual, production.start];
  for (const [entry, path] of production.entriesOf("stage_angle_sequence")) {
    const { to, start_delay: delay = 0, duration: ms = 0, tween = "linear" } = entry;
    const degrees = (to === "default" ? STAGE.usual : to === "cast_position" ? STAGE.casting : to) * DEGREES_PER_RADIAN;
    const isRelative = !entry.is_absolute && typeof to === "number";
    const [from, goal] = [angle, turned(angle, degrees + (isRelative ? angle : 0), entry.direction)];
    const offsetAt = (t: number) =>
      rest + STAGE.swayPx * arena.unit.x * sinDegrees(mix(from, goal, ease(tween, t)) - usual);
    const since = tick + Math.round(delay);
    production.spend(path, 1);
    // From 0 to 1, a tween's values are those of its curve.
    score.change("camera", { offsetX: 1 }, { since, ms, ease: curveOf(offsetAt) }, { offsetX: 0 });
    [angle, tick] = [goal, since + Math.ceil(ms)];
  }
}

/** Light gathers on the caster. The rest of the recipe may wait for it. */
export function addCastGlow(production: Production): void {
  const { recipe, arena, occasion, start } = production;
  if (!recipe.cast_type || /^(no_cast|none)$/.test(recipe.cast_type)) return;
  const { caster, scale } = arena.lineup;
  const reach = CAST.reachPx * scale;
  const emitter: Emitter = {
    ...{ seed: production.drawSeed(), count: 4, every: CAST.ms / 10, bursts: 5, life: 0.6 * CAST.ms },
    ...{ zone: { kind: "ellipse", width: reach, height: reach }, toward: { x: 0, y: 0, ease: "quadIn" } },
    ...{ size: 4 * scale, colors: [occasion.element], core: WHITE, alphaCurve: [0, 1, 1, 0] },
  };
  const values = { parent: caster.id, blend: "screen" } as const;
  production.addSprite(["cast_type"], { kind: "particles", emitter }, values, start, start + CAST.ms);
  production.score.lastUntil(start + CAST.ms);
  if (recipe.wait_for_cast_animation) production.start += CAST.ms;
}

export function addSounds(production: Production): void {
  const { score, occasion, start } = production;
  for (const [entry, path] of production.entriesOf("sfx_sequence")) {
    const { sfx_key: key, start_delay: delay = 0, volume = 1, position_shift: seconds = 0 } = entry;
    const tick = start + Math.round(delay);
    production.spend(path, 1);
    const cue = { sound: occasion.assets.sound(key), volume: clamp(volume, 0, 1), skipMs: 1000 * seconds };
    score.sounds.push({ tick, cue });
    score.lastUntil(tick);
  }
}
