import { Fault } from "../../base/fault.ts";
import { defined } from "../../core/timeline/defined.ts";
import type { Body } from "../../core/timeline/direction.ts";
import { emitterLength, type Point } from "../../core/timeline/particles.ts";
import { propertyAt } from "../../core/timeline/sample.ts";
import type { DirectEngine } from "./engine.ts";
import { isFixture } from "./places.ts";
import type { SpriteOptions } from "./schemas.ts";
import { checkParent, toValues } from "./tweens.ts";

const WHITE = 0xffffff;
const SHAPE_SIZE = 32;
const EMITTER = { count: 1, every: 40, life: 800, speed: [30, 90] } as const;

/** Makes a sprite, unless the gear that it belongs to is gone. */
export function addSprite(direct: DirectEngine, name: string, options: SpriteOptions): void {
  const { timeline, places } = direct;
  if (isFixture(name) || name === "home" || !Number.isNaN(Number(name))) {
    throw new Fault(`a sprite cannot be called "${name}": choose another name`);
  }
  const { image, fit, shape, text, particles, actor, width, height, radius, thickness, size, ...rest } = options;
  const { color, core, jag, to, at, delay = 0, lasts, ...given } = rest;
  // An image beside particles is what they look like.
  if ([particles ?? image, shape, text, actor].filter((kind) => kind !== undefined).length > 1) {
    throw new Fault("a sprite is one of image, shape, text, particles and actor, not several");
  }

  const values = toValues(direct, image ? { ...given, sheet: { ...given.sheet, image } } : given);
  const parent = values.parent ?? null;
  checkParent(direct, name, parent);
  if (parent !== null && !places.has(parent)) return;
  if (typeof parent === "string") values.layer ??= propertyAt(timeline, parent, "layer");
  const origin = (parent !== null && places.placeOf(parent)) || { x: 0, y: 0 };
  const base = (at && places.find(at)) || origin;
  const place = { x: base.x + (values.x ?? 0), y: base.y + (values.y ?? 0) };

  const body = toBody(direct, options, place);
  const since = timeline.now + delay;
  const ms = lasts ?? (body.kind === "particles" ? emitterLength(body.emitter) : Number.POSITIVE_INFINITY);
  const life = Number.isFinite(ms) ? { since, until: since + ms } : { since };
  timeline.add(name, body, life, { ...values, x: place.x - origin.x, y: place.y - origin.y });
  places.homes.delete(name);
}

function toBody(direct: DirectEngine, options: SpriteOptions, place: Point): Body {
  const { shape, text, particles, actor, radius, thickness, core, jag, color = WHITE } = options;
  if (particles) {
    return { kind: "particles", emitter: { ...EMITTER, colors: [color], ...particles, seed: direct.drawSeed() } };
  }
  if (text !== undefined) return { kind: "text", text, size: options.size ?? 24, color };
  if (actor !== undefined) return { kind: "actor", actor };
  if (shape === "line") {
    if (!options.to) throw new Fault("a line needs the option to, the place where it ends");
    const end = direct.places.find(options.to) ?? place;
    const to = { x: end.x - place.x, y: end.y - place.y };
    return { kind: "line", to, color, thickness: thickness ?? 3, seed: direct.drawSeed(), ...defined({ core, jag }) };
  }
  if (shape) {
    const { width = radius === undefined ? SHAPE_SIZE : 2 * radius, height = width } = options;
    return { kind: shape, width, height, color, ...defined({ thickness, core }) };
  }
  return options.image || options.sheet ? { kind: "image", ...defined({ fit: options.fit }) } : { kind: "group" };
}

/** Fades a sprite and what is attached to it out over `ms`, and then disposes of them. */
export function disposeSprite(direct: DirectEngine, name: string, ms: number): void {
  const { timeline } = direct;
  for (const child of timeline.childrenOf(name)) disposeSprite(direct, child, ms);
  if (!timeline.targets[name]?.sprite) return;
  if (ms > 0) timeline.tween(name, { alpha: 0 }, { since: timeline.now, ms });
  timeline.remove(name, timeline.now + ms);
}
