import type { Effect } from "../../core/state.ts";
import { css, lighter } from "../colors.ts";
import type { Frame } from "../frame.ts";
import { clamp, contains, easeOut, grow, lerp, noise, TURN, wave } from "../geometry.ts";
import type { ImagePool } from "../image-pool.ts";
import { type Sketch, sketch } from "../pen.ts";
import { PARTICLES } from "./particles.ts";
import { font, write } from "./text.ts";

/** Particles thrown out from an effect's place. Distances are in px over its whole life. */
interface Spray {
  shape: keyof typeof PARTICLES;
  color: number;
  /** The radius at birth and at the end. */
  size: readonly [number, number];
  count?: number;
  spread?: number;
  rise?: number;
  fall?: number;
  spin?: number;
  /** The share of the effect's life that it lasts. */
  life?: number;
}

const smoke = (color: number): Spray[] => [
  { shape: "puff", color, size: [5, 11], count: 3, spread: 9, rise: 20, spin: 1 },
];
const trace = (color: number): Spray[] => [{ shape: "puff", color, size: [2.5, 6], rise: 4, spin: 1 }];
const debris = (color: number): Spray[] => [
  { shape: "chunk", color, size: [3, 2], count: 2, spread: 26, rise: 40, fall: 70, spin: 9 },
];
const SPARKS: Spray[] = [{ shape: "spark", color: 0xffc85a, size: [5, 1], count: 4, spread: 22, fall: 10, spin: 3 }];

/** For a radius of 30 px. */
const BLAST: Spray[] = [
  { shape: "light", color: 0xffb860, size: [60, 85], life: 0.6 },
  { shape: "puff", color: 0x6c6288, size: [8, 15], count: 7, spread: 30, rise: 16, spin: 1 },
  { shape: "puff", color: 0xff8a3c, size: [14, 8], count: 6, spread: 24, rise: 5, spin: 2, life: 0.62 },
  { shape: "puff", color: 0xffdc78, size: [13, 3], count: 4, spread: 14, spin: 2, life: 0.5 },
  { shape: "burst", color: 0xffd166, size: [22, 36], life: 0.2 },
  { shape: "ring", color: 0xfff0c8, size: [16, 44], life: 0.3 },
  { shape: "spark", color: 0xffc85a, size: [5, 1], count: 9, spread: 62, fall: 22, spin: 4 },
];
const BLAST_RADIUS = 30;

const SPRAYS: Record<string, Spray[]> = {
  vgtExplosion: BLAST,
  vgtBigExplosion: BLAST,
  vgtSmoke: smoke(0x8c86a8),
  vgtSmokeWhite: smoke(0xf6f2ff),
  vgtSteam: smoke(0xdfeaff),
  vgtDust: [{ shape: "puff", color: 0xd8c4b0, size: [2, 5], count: 3, spread: 11, rise: 4, spin: 1 }],
  vgtSmokeTrace: trace(0xd8d4ea),
  vgtEvilTrace: trace(0xc04a78),
  vgtBeeTrace: trace(0xffe08a),
  vgtLineTrail: trace(0xffffff),
  vgtSmokeRing: [{ shape: "ring", color: 0xe8e4f8, size: [6, 28] }],
  vgtFire: [{ shape: "puff", color: 0xff9a44, size: [5, 1], count: 3, spread: 12, rise: 18, spin: 2 }],
  vgtExplPart: SPARKS,
  vgtExplPart2: SPARKS,
  vgtBulletHit: [{ shape: "burst", color: 0xffd166, size: [4, 9], life: 0.3 }, ...SPARKS],
  vgtChunk: debris(0x7a5c70),
  vgtShell: debris(0xe8b84a),
  vgtEgg: debris(0xfff4e0),
  vgtSplash: [{ shape: "drop", color: 0xd6ecff, size: [3, 1], count: 14, spread: 22, rise: 100, fall: 105 }],
  vgtDroplet: [{ shape: "drop", color: 0xd6ecff, size: [2, 1], spread: 18, rise: 60, fall: 70 }],
  vgtBubble: [{ shape: "bubble", color: 0xd6ecff, size: [2, 3.5], spread: 5, rise: 36 }],
  vgtFeather: [{ shape: "feather", color: 0xfff4e0, size: [5, 5], spread: 16, fall: 36, spin: 5 }],
  vgtNote: [{ shape: "note", color: 0xffd166, size: [6, 8], spread: 14, rise: 44 }],
  vgtNoPlaceWarn: [{ shape: "cross", color: 0xff5a6a, size: [9, 11] }],
  vgtCloud: [{ shape: "puff", color: 0xf0f0ff, size: [22, 22], count: 3, spread: 16 }],
  vgtFlake: [{ shape: "drop", color: 0xffffff, size: [1.5, 1.5] }],
  // These are parts of Hedgewars' own HUD.
  vgtTeamHealthSorter: [],
  vgtSmoothWindBar: [],
  vgtSpeechBubble: [],
};
const OTHER: Spray[] = [{ shape: "spark", color: 0xfff0b0, size: [7, 3], rise: 16, spin: 2 }];

/** How far past the edge of the screen an effect can still show. */
const REACH_PX = 260;

function numberSketch(text: string, color: number): Sketch {
  const half = text.length * 4.5 + 3;
  return sketch(`number ${text} ${color}`, [-half, -9, 2 * half, 18], (pen) =>
    write(pen, text, 0, 0, { font: font(12, 800), color: css(lighter(color, 0.3)), outline: 1.4 }),
  );
}

/** Smoke, blasts, rings and numbers, in world px. */
export function drawEffects(pool: ImagePool, { story, tick, area, density }: Frame): void {
  pool.clear(density);
  for (const effect of story.effects) {
    const age = tick - effect.since;
    const moved = { ...effect, x: effect.x + effect.dx * age, y: effect.y + effect.dy * age };
    if (!contains(grow(area, REACH_PX + (effect.radius ?? 0)), moved)) continue;
    const progress = clamp(age / (effect.until - effect.since), 0, 1);
    if (effect.kind === "vgtCircle") drawCircle(pool, moved, age);
    else if (effect.amount !== undefined) drawNumber(pool, moved, effect.amount, progress);
    else for (const spray of SPRAYS[effect.kind] ?? OTHER) drawSpray(pool, moved, spray, progress);
  }
}

function drawCircle(pool: ImagePool, { x, y, radius = 0, tint = 0xffffffff }: Effect, age: number): void {
  const [color, alpha] = [tint >>> 8, ((tint & 255) / 255) * (0.8 + 0.2 * wave(age, 1400))];
  pool
    .shapes()
    .lineStyle(6, color, alpha * 0.25)
    .strokeCircle(x, y, radius);
  pool.shapes().lineStyle(1.8, lighter(color, 0.25), alpha).strokeCircle(x, y, radius);
}

function drawNumber(
  pool: ImagePool,
  { x, y, kind, tint = 0xff6a70ff }: Effect,
  amount: number,
  progress: number,
): void {
  const scale = (kind === "vgtSmallDamageTag" ? 0.7 : 1) * lerp(0.5, 1, easeOut(progress, 0.15));
  const placement = { scale, alpha: clamp((1 - progress) * 4, 0, 1) };
  pool.draw(numberSketch(String(amount), tint >>> 8), x, y - 16 - easeOut(progress, 1) * 30, placement);
}

function drawSpray(pool: ImagePool, effect: Effect, spray: Spray, effectProgress: number): void {
  const { shape, size, count = 1, spread = 0, rise = 0, fall = 0, spin = 0, life = 1 } = spray;
  const progress = effectProgress / life;
  if (progress >= 1) return;
  const { id, x, y, kind, radius, tint = 0xffffffff } = effect;
  const blastRadius = radius ?? (kind === "vgtBigExplosion" ? 60 : 22);
  const bulk = SPRAYS[kind] === BLAST ? blastRadius / BLAST_RADIUS : 1;
  const art = PARTICLES[shape](tint >>> 8 === 0xffffff ? spray.color : tint >>> 8);
  const out = easeOut(progress, 1);
  const alpha = (clamp((1 - progress) * 2.2, 0, 1) * (tint & 255)) / 255;
  // Painted for about the size that it reaches, in a few steps.
  const density = pool.density * 2 ** clamp(Math.round(Math.log2((Math.max(...size) * bulk) / 10)), -1, 2);
  for (let index = 0; index < count; index++) {
    const chance = (salt: number) => noise(id * 31 + index, salt + spray.color);
    const [angle, far] = [((index + chance(0)) / count) * TURN, spread * lerp(0.45, 1, chance(1)) * out];
    const drop = fall * progress ** 2 - rise * progress * lerp(0.7, 1, chance(2));
    const scale = (lerp(size[0], size[1], out) * bulk * (count > 1 ? lerp(0.75, 1.1, chance(3)) : 1)) / 10;
    const placement = { scale, alpha, density, rotation: spin * progress * (chance(4) * 2 - 1) };
    pool.draw(art, x + Math.cos(angle) * far * bulk, y + (Math.sin(angle) * far + drop) * bulk, placement);
  }
}
