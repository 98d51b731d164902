// How the particles of `particles_sequence` fly and look.
import { defined } from "../../core/timeline/defined.ts";
import { clamp } from "../../core/timeline/math.ts";
import type { Emitter, Range } from "../../core/timeline/particles.ts";
import type { FrameName } from "../../core/timeline/properties.ts";
import type { Path } from "../json-file.ts";
import { quote } from "../messages.ts";
import { type Atlas, framesOf } from "./atlas.ts";
import { hue, rgb, WHITE } from "./colors.ts";
import type { Compiler } from "./compiler.ts";
import { boundsOf, CURVE_STEPS, curveOf, FRAMES_A_SECOND, Variable } from "./curves.ts";
import type { EmitterEntry, FrameList, ParticleEntry, Varying } from "./particle-schema.ts";
import type { Values } from "./schedule.ts";

type Traits = Partial<Emitter>;

const USUAL = { lifeMs: 2_000, dotPx: 2, placeholderPx: 7, fps: 60 };
const MOST_HELD_FRAMES = 1_000;
/** A particle's `image` is the key of a recipe's sheet, and then this. */
const IMAGE_SUFFIX = /_battle_animation$/;

/** One kind of particle from one emitter. */
interface Kind {
  compiler: Compiler;
  particle: ParticleEntry;
  entry: EmitterEntry;
  lifeMs: number;
  variable(given: Varying): Variable;
}

export function describeParticles(compiler: Compiler, particle: ParticleEntry, entry: EmitterEntry, path: Path) {
  const { min, max } = new Variable(particle.lifespan || USUAL.lifeMs, particle, 0).range;
  const life = [Math.max(1, min), Math.max(1, max)] as const;
  const lifeMs = (life[0] + life[1]) / 2;
  const variable = (given: Varying) => new Variable(given, particle, lifeMs);
  const kind: Kind = { compiler, particle, entry, lifeMs, variable };

  const { image } = particle;
  const isSprite = entry.render_type ? entry.render_type === "sprite" : image !== undefined;
  const key = [image].flat()[0]?.replace(IMAGE_SUFFIX, "");
  const atlas = !isSprite ? undefined : key ? compiler.options.assets.atlas(key) : compiler.atlas;
  const picture = atlas ? frameLook(kind, atlas, path) : isSprite ? placeholderLook(kind) : dotLook(kind);
  const alphaCurve = curveOf(variable(particle.alpha ?? 1).at);

  const traits = { life, ...flight(kind), ...spin(kind), ...size(kind, !isSprite), ...picture, alphaCurve };
  const values: Values = { blend: particle.blendMode ?? "normal", sheet: atlas?.sheet ?? null };
  return { traits: defined(traits), values };
}

function flight({ compiler: { layout }, particle, entry: { radiate }, variable }: Kind): Traits {
  const { velocity = radiate?.velocity ?? 0, vx = 0, vy = 0, ax = 0, ay = 0 } = particle;
  const arc =
    typeof velocity === "object" && velocity.radial
      ? [velocity.radial.arcStart, velocity.radial.arcEnd]
      : [radiate?.from, radiate?.to];
  // An arc's 0 is straight up, and ours is to the right.
  const angle: Range = [(arc[0] ?? 0) * layout.side - 90, (arc[1] ?? 360) * layout.side - 90];
  const speed = variable(velocity).split(FRAMES_A_SECOND * layout.scale);
  const driftX = variable(vx).split(FRAMES_A_SECOND * layout.unit.x);
  const driftY = variable(vy).split(FRAMES_A_SECOND * layout.unit.y);
  const [pullX, pullY] = [variable(ax), variable(ay)];
  const perSecondSquared = FRAMES_A_SECOND * FRAMES_A_SECOND;
  return {
    ...{ angle, speed: speed.range, speedCurve: speed.curve },
    ...{ driftX: driftX.range, driftXCurve: driftX.curve, driftY: driftY.range, driftYCurve: driftY.curve },
    gravityX: pullX.middle * perSecondSquared * layout.unit.x,
    gravityY: pullY.middle * perSecondSquared * layout.unit.y,
    gravityCurve: (pullY.middle ? pullY : pullX).split(1).curve,
  };
}

function spin({ compiler: { layout }, particle, variable }: Kind): Traits {
  const { range, delta } = variable(particle.rotation ?? 0);
  return { rotation: boundsOf(range, layout.side), spin: boundsOf(delta, FRAMES_A_SECOND * layout.side) };
}

function size({ compiler: { layout }, particle, entry, lifeMs, variable }: Kind, isDot: boolean): Traits {
  const given = variable(particle.scale ?? particle.scaleX ?? particle.scaleY ?? 1);
  const { range: scale, curve } = given.split(layout.scale);
  const { pixel_size: px = USUAL.dotPx, pixel_reducing_factor: shrink = 0 } = entry;
  if (!isDot || !shrink || !px) return { scale, scaleCurve: curve };
  const lost = (shrink * lifeMs * FRAMES_A_SECOND) / 1000 / px;
  const shrunk = (value: number, step: number) => value * Math.max(0, 1 - (lost * step) / CURVE_STEPS);
  return { scale, scaleCurve: (curve ?? curveOf(() => 1)).map(shrunk) };
}

function dotLook({ compiler, particle, entry, variable }: Kind): Traits {
  const { red = 0, green = 0, blue = 0, hsv } = particle;
  const isPlain = (particle.red ?? particle.green ?? particle.blue) === undefined;
  const channels = [red, green, blue].map(variable);
  const colorAt = (t: number) => {
    if (hsv !== undefined) return hue(variable(hsv).at(t));
    return isPlain ? WHITE : rgb(...channels.map(({ at }) => at(t) / 0xff));
  };
  return {
    size: entry.pixel_size ?? USUAL.dotPx,
    square: entry.pixel_is_rect,
    core: entry.render_white_core ? compiler.colorOf(entry.core_custom_color ?? WHITE) : undefined,
    colors: curveOf(colorAt),
  };
}

function placeholderLook({ compiler }: Kind): Traits {
  return { size: USUAL.placeholderPx, colors: [compiler.options.element], core: WHITE };
}

function frameLook(kind: Kind, atlas: Atlas, path: Path): Traits {
  const { frames, fps } = animationOf(kind, atlas) ?? { frames: [kind.particle.frame ?? 0].flat() };
  const names = frames.map((frame) => (typeof frame === "number" ? (atlas.frames[frame] ?? String(frame)) : frame));
  const known = new Set(atlas.frames);
  const missing = names.find((name) => !known.has(name));
  if (missing !== undefined) {
    kind.compiler.source.warn(path, `names the frame ${quote(missing)}, which is not in ${atlas.sheet.atlas}`);
  }
  return { frames: names.filter((name) => known.has(name)), fps };
}

/** An emitter's frames always loop, so one that plays once holds its last frame for the rest of its life. */
function animationOf({ particle, entry, lifeMs }: Kind, atlas: Atlas) {
  const { animations, play = [...(animations?.keys() ?? [])] } = particle;
  const { animation_key: key, frame_rate: rate, loop: loops } = entry.animation ?? {};
  const own = animations?.get([play].flat()[0] ?? "");
  if (!own && key === undefined) return undefined;

  const { frames: given = [], frameRate: fps = rate ?? USUAL.fps, loop = loops, yoyo } = own ?? {};
  const frames = key === undefined ? frameNames(given) : framesOf(atlas, key);
  if (yoyo) return { frames: [...frames, ...frames.slice(1, -1).reverse()], fps };
  if (loop || frames.length === 0) return { frames, fps };
  const length = clamp(Math.ceil((2 * lifeMs * fps) / 1000), frames.length, MOST_HELD_FRAMES);
  return { frames: Array.from({ length }, (_, index) => frames[index] ?? frames.at(-1) ?? 0), fps };
}

function frameNames(frames: FrameList): FrameName[] {
  if (Array.isArray(frames)) return frames;
  const { start, stop, prefix = "", suffix = "", zeroPad = 0 } = frames;
  const nameOf = (index: number) =>
    prefix + String(start + Math.sign(stop - start) * index).padStart(zeroPad, "0") + suffix;
  return Array.from({ length: Math.abs(stop - start) + 1 }, (_, index) => nameOf(index));
}
