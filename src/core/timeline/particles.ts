import { cosDegrees, sinDegrees } from "../../base/trig.ts";
import { type Curve, type Ease, ease } from "./easing.ts";
import { clamp, mix, mixColors, noise } from "./math.ts";
import type { FrameName } from "./properties.ts";

export interface Point {
  x: number;
  y: number;
}

/** One number, or the two between which each particle draws its own. */
export type Range = number | readonly [number, number];

/** An area about a point. */
export type Zone =
  { kind: "box" | "ellipse"; width: number; height: number } | { kind: "line"; from: Point; to: Point };

/** Speeds are in px a second, and angles in degrees clockwise from the right. A curve runs over a particle's life. */
export interface Emitter {
  seed: number;
  /** It lets out `count` particles each `every` ms, `bursts` times or else for as long as it lasts. */
  count: number;
  every: number;
  bursts?: number;
  life: Range;
  zone?: Zone;
  /** Outwards, along `angle`. */
  speed?: Range;
  angle?: Range;
  /** Multiplies `speed`. */
  speedCurve?: Curve;
  /** Beside `speed`. */
  driftX?: Range;
  driftY?: Range;
  driftXCurve?: Curve;
  driftYCurve?: Curve;
  /** In px a second, each second. */
  gravityX?: number;
  gravityY?: number;
  gravityCurve?: Curve;
  /** Draws each one to a point, measured from the emitter, by the end of its life. */
  toward?: Point & { zone?: Zone; ease?: Ease };
  /** A dot's diameter in px. With a sheet, the sprite's frames are drawn instead. */
  size?: Range;
  /** Dots are round unless this is set. */
  square?: boolean;
  /** The colour of a dot's middle. */
  core?: number;
  /** Its colours from birth to death. */
  colors?: readonly number[];
  scale?: Range;
  scaleCurve?: Curve;
  alphaCurve?: Curve;
  rotation?: Range;
  /** In degrees a second. */
  spin?: Range;
  /** With `fps` they play in a loop; without, each particle draws one. */
  frames?: readonly FrameName[];
  fps?: number;
}

export interface Particle extends Point {
  /** How old the emitter was when this was born. */
  born: number;
  size: number;
  scale: number;
  rotation: number;
  alpha: number;
  color: number;
  frame: FrameName | null;
}

/** Past this many at once, an emitter's oldest are not shown. */
export const MOST_PARTICLES = 2_000;

const INTEGRAL_STEPS = 16;

export function longestLife({ life }: Emitter): number {
  return typeof life === "number" ? life : Math.max(...life);
}

/** When its last particle is gone. */
export function emitterLength(emitter: Emitter): number {
  return ((emitter.bursts ?? Number.POSITIVE_INFINITY) - 1) * emitter.every + longestLife(emitter);
}

/** The particles that are alive when an emitter is `age` ms old, oldest first, each measured from where it was let out. */
export function emit(emitter: Emitter, age: number): Particle[] {
  const { count, every, bursts = Number.POSITIVE_INFINITY } = emitter;
  const end = Math.min(bursts, Math.floor(age / every) + 1) * count;
  const first = Math.max(0, Math.ceil((age - longestLife(emitter)) / every) * count, end - MOST_PARTICLES);
  const particles: Particle[] = [];
  for (let index = first; index < end; index++) {
    const particle = particleAt(emitter, index, age);
    if (particle) particles.push(particle);
  }
  return particles;
}

function particleAt(emitter: Emitter, index: number, emitterAge: number): Particle | undefined {
  let draws = 0;
  const fraction = () => noise(emitter.seed, index, draws++);
  const draw = (range: Range = 0) => (typeof range === "number" ? range : mix(range[0], range[1], fraction()));

  const born = Math.floor(index / emitter.count) * emitter.every;
  const life = draw(emitter.life);
  if (emitterAge - born >= life) return undefined;
  const seconds = (emitterAge - born) / 1000;
  const lived = (emitterAge - born) / life;

  let { x, y } = pointIn(emitter.zone, fraction);
  const angle = draw(emitter.angle ?? [0, 360]);
  const flown = draw(emitter.speed) * seconds * mean(emitter.speedCurve, lived);
  const fallen = (seconds * seconds * mean(emitter.gravityCurve, lived, (t) => 2 * (1 - t))) / 2;
  x += cosDegrees(angle) * flown + (emitter.gravityX ?? 0) * fallen;
  y += sinDegrees(angle) * flown + (emitter.gravityY ?? 0) * fallen;
  x += draw(emitter.driftX) * seconds * mean(emitter.driftXCurve, lived);
  y += draw(emitter.driftY) * seconds * mean(emitter.driftYCurve, lived);
  if (emitter.toward) {
    const spot = pointIn(emitter.toward.zone, fraction);
    const pull = ease(emitter.toward.ease ?? "linear", lived);
    x = mix(x, emitter.toward.x + spot.x, pull);
    y = mix(y, emitter.toward.y + spot.y, pull);
  }

  const { frames = [], fps } = emitter;
  return {
    x,
    y,
    born,
    size: draw(emitter.size ?? 6),
    scale: draw(emitter.scale ?? 1) * ease(emitter.scaleCurve ?? [1], lived),
    rotation: draw(emitter.rotation) + draw(emitter.spin) * seconds,
    alpha: clamp(ease(emitter.alphaCurve ?? [1, 1, 0], lived), 0, 1),
    color: colorAt(emitter.colors ?? [], lived),
    frame: frames[Math.floor(fps ? seconds * fps : fraction() * frames.length) % frames.length] ?? null,
  };
}

/** The weighted mean of a curve from 0 to `end`: a speed's mean gives the distance without stepping through time. */
function mean(curve: Curve | undefined, end: number, weight = (_: number) => 1): number {
  if (!curve) return 1;
  let sum = 0;
  for (let step = 0.5; step < INTEGRAL_STEPS; step++) {
    sum += ease(curve, (end * step) / INTEGRAL_STEPS) * weight(step / INTEGRAL_STEPS);
  }
  return sum / INTEGRAL_STEPS;
}

function pointIn(zone: Zone | undefined, fraction: () => number): Point {
  if (!zone) return { x: 0, y: 0 };
  const [u, v] = [fraction(), fraction()];
  if (zone.kind === "line") return { x: mix(zone.from.x, zone.to.x, u), y: mix(zone.from.y, zone.to.y, u) };
  if (zone.kind === "box") return { x: (u - 0.5) * zone.width, y: (v - 0.5) * zone.height };
  const reach = Math.sqrt(u) / 2;
  return { x: cosDegrees(v * 360) * reach * zone.width, y: sinDegrees(v * 360) * reach * zone.height };
}

function colorAt(colors: readonly number[], lived: number): number {
  const at = lived * (colors.length - 1);
  return mixColors(colors[Math.floor(at)] ?? 0xffffff, colors[Math.ceil(at)] ?? 0xffffff, at % 1);
}
