import { type ClipFrame, clipFrameAt } from "./clip.ts";
import type { Body, Direction, Sprite, Target } from "./direction.ts";
import { mix, noise } from "./math.ts";
import { emit, type Particle, type Point } from "./particles.ts";
import { DEFAULTS, LAYERS, type Properties, type Property, type TargetId } from "./properties.ts";
import { unslowedAt } from "./slow-motion.ts";
import { type Track, valueAt } from "./tween.ts";

/** A target's properties at one tick. `frame` and `sheet` are those of its clip, and the scroll includes its speed. */
export interface Look extends Properties {
  /** How far from its place to draw it: the offset, the lift and the shake together. */
  shiftX: number;
  shiftY: number;
  /** While a clip blends in: the sprite frame before it, to draw on top. */
  fading?: ClipFrame & { alpha: number };
}

/** Where an actor is on the stage; nothing if it is gone or hidden. */
export type Locate = (actor: number) => Point | undefined;

export interface PlacedSprite extends Sprite {
  name: string;
  look: Look;
  /** Where to draw it in its layer, with its parents and its shift. */
  at: Point;
  depth: number;
}

/** What every target looks like until it is directed. `lookAt` returns this very object then. */
export const PLAIN_LOOK: Readonly<Look> = Object.freeze({ ...DEFAULTS, shiftX: 0, shiftY: 0 });

const IMAGE: Body = { kind: "image" };
const MOST_AFTERIMAGES = 24;
const JAG = { everyPx: 18, everyMs: 60, mostJoints: 64 };

export function targetOf({ targets }: Direction, id: TargetId): Target | undefined {
  return Object.hasOwn(targets, id) ? targets[id] : undefined;
}

export function propertyAt<Name extends Property>(
  direction: Direction,
  id: TargetId,
  property: Name,
  tick = direction.now,
): Properties[Name] {
  const track = targetOf(direction, id)?.tracks[property] as Track<Properties[Name]> | undefined;
  return track ? valueAt(property, track, tick, direction.pace) : DEFAULTS[property];
}

/** How any target looks: an actor, a sprite, `"screen"` or `"scenery"`. */
export function lookAt(direction: Direction, id: TargetId, tick = direction.now): Readonly<Look> {
  const target = targetOf(direction, id);
  if (!target) return PLAIN_LOOK;
  const values = (Object.keys(target.tracks) as Property[]).map((name) => [
    name,
    propertyAt(direction, id, name, tick),
  ]);
  const look: Look = { ...PLAIN_LOOK, ...Object.fromEntries(values) };

  // A shake goes on through a time stop, so that a hit still looks violent.
  const swings = unslowedAt(direction.pace, tick) / look.shakeMs;
  look.shiftX = look.offsetX + look.shakeX * shakeAt(swings, 0);
  look.shiftY = look.offsetY + look.shakeY * shakeAt(swings + 0.5, 1) - look.lift;
  const seconds = (tick - (target.sprite?.since ?? 0)) / 1000;
  look.scrollX += look.scrollSpeedX * seconds;
  look.scrollY += look.scrollSpeedY * seconds;
  showClip(look, tick);
  return look;
}

function showClip(look: Look, tick: number): void {
  for (const playing of [look.clip, look.idle]) {
    const shown = playing && clipFrameAt(playing, tick);
    if (!shown) continue;
    const { blend, since } = playing;
    if (blend && tick < since + blend.ms) {
      look.fading = { frame: blend.frame, sheet: blend.sheet, alpha: 1 - (tick - since) / blend.ms };
    }
    look.frame = shown.frame;
    look.sheet = shown.sheet ?? look.sheet;
    return;
  }
}

/** From -1 to 1: to one side and then the other, never quite as far twice. */
function shakeAt(swings: number, axis: number): number {
  const peak = (swing: number) => (swing % 2 === 0 ? 1 : -1) * mix(0.6, 1, noise(0, swing, axis));
  return mix(peak(Math.floor(swings)), peak(Math.floor(swings) + 1), swings % 1);
}

/** Where a target stands, before its own shift. Nothing if it, or what it is attached to, is gone. */
export function placeAt(direction: Direction, id: TargetId, locate: Locate, tick = direction.now): Point | undefined {
  if (typeof id === "number") return locate(id);
  if (!targetOf(direction, id)) return undefined;
  const parent = propertyAt(direction, id, "parent", tick);
  const origin = parent === null ? { x: 0, y: 0 } : drawnAt(direction, parent, locate, tick);
  if (!origin) return undefined;
  return { x: origin.x + propertyAt(direction, id, "x", tick), y: origin.y + propertyAt(direction, id, "y", tick) };
}

/** Where a target is drawn. */
function drawnAt(direction: Direction, id: TargetId, locate: Locate, tick = direction.now): Point | undefined {
  const place = placeAt(direction, id, locate, tick);
  const { shiftX, shiftY } = lookAt(direction, id, tick);
  return place && { x: place.x + shiftX, y: place.y + shiftY };
}

/** How near a target is within its layer. A depth of "y" leaves out `lift`, so a hop does not change the order. */
export function depthAt(direction: Direction, id: TargetId, locate: Locate, tick = direction.now): number {
  const depth = propertyAt(direction, id, "depth", tick);
  if (depth !== "y") return depth;
  return (placeAt(direction, id, locate, tick)?.y ?? 0) + propertyAt(direction, id, "offsetY", tick);
}

/** The sprites to draw, back to front. */
export function spritesAt(direction: Direction, locate: Locate, tick = direction.now): PlacedSprite[] {
  const placed = Object.entries(direction.targets).flatMap(([name, { sprite }]) => {
    if (!sprite || tick < sprite.since || tick >= (sprite.until ?? Number.POSITIVE_INFINITY)) return [];
    const look = lookAt(direction, name, tick);
    const place = look.visible && placeAt(direction, name, locate, tick);
    if (!place) return [];
    const body = sprite.body.kind === "group" && look.sheet ? IMAGE : sprite.body;
    const at = { x: place.x + look.shiftX, y: place.y + look.shiftY };
    return { ...sprite, body, name, look, at, depth: depthAt(direction, name, locate, tick) };
  });
  const layer = ({ look }: PlacedSprite) => LAYERS.indexOf(look.layer);
  return placed.sort((a, b) => layer(a) - layer(b) || a.depth - b.depth || a.serial - b.serial);
}

/** The camera, given where the stage's own would look. Multiply the stage's zoom by `zoom`. */
export function cameraAt(direction: Direction, own: Point, locate: Locate, tick = direction.now) {
  const { hold, zoom, rotation, shiftX, shiftY } = lookAt(direction, "camera", tick);
  const held = placeAt(direction, "camera", locate, tick) ?? own;
  return { x: mix(own.x, held.x, hold) + shiftX, y: mix(own.y, held.y, hold) + shiftY, zoom, rotation, hold };
}

/** How far from its present place a target was drawn at an earlier tick. An actor's own walking is not known here. */
function lagAt(direction: Direction, id: TargetId, earlier: number, tick: number): Point {
  const drawn = (at: number) => {
    const carried: Locate = (actor) => ({
      x: propertyAt(direction, actor, "x", at),
      y: propertyAt(direction, actor, "y", at),
    });
    return drawnAt(direction, id, carried, at);
  };
  const [then, now] = [drawn(earlier), drawn(tick)];
  return then && now ? { x: then.x - now.x, y: then.y - now.y } : { x: 0, y: 0 };
}

/** A target's afterimages, oldest first. Draw each with its own look, (x, y) from where the target is drawn now. */
export function trailAt(
  direction: Direction,
  id: TargetId,
  tick = direction.now,
): (Point & { tick: number; look: Look })[] {
  const { trail, trailGap, trailBlend } = lookAt(direction, id, tick);
  const gap = Math.max(trailGap, trail / MOST_AFTERIMAGES, 1);
  const born = targetOf(direction, id)?.sprite?.since ?? 0;
  const images = [];
  for (let then = (Math.floor((tick - trail) / gap) + 1) * gap; then < tick; then += gap) {
    const look = lookAt(direction, id, then);
    if (then < born || look.trail === 0 || !look.visible) continue;
    const alpha = (look.alpha * (1 - (tick - then) / trail)) / 2;
    images.push({ ...lagAt(direction, id, then, tick), tick: then, look: { ...look, alpha, blend: trailBlend } });
  }
  return images;
}

/** An emitter's particles, measured from where it is drawn now. Those let out earlier stay behind as it moves. */
export function particlesAt(direction: Direction, name: string, tick = direction.now): Particle[] {
  const sprite = targetOf(direction, name)?.sprite;
  if (sprite?.body.kind !== "particles") return [];
  let burst = { born: -1, x: 0, y: 0 };
  return emit(sprite.body.emitter, tick - sprite.since).map((particle) => {
    const { born } = particle;
    if (born !== burst.born) burst = { born, ...lagAt(direction, name, sprite.since + born, tick) };
    return { ...particle, x: particle.x + burst.x, y: particle.y + burst.y };
  });
}

/** The joints of a line, from (0, 0). A jagged one takes a new shape several times a second. */
export function linePoints({ to, jag = 0, seed }: Extract<Body, { kind: "line" }>, tick: number): Point[] {
  const length = Math.sqrt(to.x * to.x + to.y * to.y) || 1;
  const joints = jag ? Math.min(JAG.mostJoints, Math.ceil(length / JAG.everyPx)) : 1;
  return Array.from({ length: joints + 1 }, (_, joint) => {
    const stray = joint % joints === 0 ? 0 : (2 * noise(seed, joint, Math.floor(tick / JAG.everyMs)) - 1) * jag;
    const along = joint / joints;
    return { x: to.x * along - (to.y * stray) / length, y: to.y * along + (to.x * stray) / length };
  });
}
