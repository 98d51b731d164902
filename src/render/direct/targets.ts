import type Phaser from "phaser";
import type { Body } from "../../core/timeline/direction.ts";
import { LAYERS, type Properties, type TargetId } from "../../core/timeline/properties.ts";
import {
  depthAt,
  type Locate,
  lookAt,
  type PlacedSprite,
  placeAt,
  propertyAt,
  spritesAt,
} from "../../core/timeline/sample.ts";
import type { Point, Rect } from "../geometry.ts";
import type { TextureCache } from "../texture-cache.ts";
import { type DrawnTarget, drawTarget, outlineOf, type Surface } from "./draw-target.ts";
import { actorFigure, type FigureContext, spriteFigure } from "./figures.ts";
import { orbitOf, turnedAbout } from "./orbit.ts";
import type { DirectedActor, DirectedActors } from "./stage.ts";
import { StyledPools } from "./styled-pool.ts";

type Layer = Properties["layer"];
export type Surfaces = Record<Layer, Surface>;

/** An actor with no layer is drawn by its stage, among the other actors. */
interface LayeredTarget extends DrawnTarget {
  layer?: Layer;
  depth: number;
  sprite?: PlacedSprite;
}

const FIRST = Number.MIN_SAFE_INTEGER;
const EMOTE_GAP = 1;
const NEVER_MIRRORED: (Body["kind"] | undefined)[] = ["text", "emote", "line"];
const IN_WORLD: Layer[] = ["behind", "between", "front"];

/** An actor with a depth is sorted among the sprites, in front of the other actors or behind them. */
function layerOfActor({ layer, depth }: Properties): Layer | undefined {
  if (layer === "behind" || layer === "between") return layer;
  if (depth === 0) return undefined;
  return depth === "y" || depth > 0 ? "between" : "behind";
}

const isDimmed = ({ layer }: LayeredTarget) => layer === undefined || layer === "behind" || layer === "between";

/** Puts an emote over its parent's head, in front of all else. */
function placeEmote(emote: LayeredTarget, targets: LayeredTarget[], { stage }: FigureContext): void {
  const { parent } = emote.look;
  const owner = targets.find(({ id }) => id === parent);
  const headY = typeof parent === "number" ? stage.actor(parent)?.box.y : undefined;
  const top = (owner && outlineOf(owner)?.y) ?? emote.at.y + (headY ?? 0);
  const layer = owner?.layer && !IN_WORLD.includes(owner.layer) ? owner.layer : "front";
  Object.assign(emote, { at: { x: emote.at.x, y: top - EMOTE_GAP }, layer, depth: -FIRST });
}

/** Moves a target to where the turned stage has it. What is attached keeps its place on its parent. */
function turnWithStage(target: LayeredTarget, { direction, stage }: FigureContext, area: Rect, locate: Locate): void {
  if (target.layer && !IN_WORLD.includes(target.layer)) return;
  let root = target.id;
  for (let link: TargetId | null = root; link !== null; link = propertyAt(direction, link, "parent")) root = link;
  const place = placeAt(direction, root, locate);
  if (!place) return;
  const { offsetX, offsetY } = lookAt(direction, root);
  const box = typeof root === "number" ? stage.actor(root)?.box : undefined;
  const feet = { x: place.x + offsetX, y: place.y + offsetY + (box ? box.y + box.height : 0) };
  const turn = (point: Point) => turnedAbout(area, orbitOf(direction), point);
  const { x, y, scale, nearness, mirrored } = turn(feet);
  const { at, look, sprite } = target;
  const flipX = look.flipX !== (mirrored && !NEVER_MIRRORED.includes(sprite?.body.kind));
  target.at = { x: x + (at.x - feet.x) * (mirrored ? -scale : scale), y: y + (at.y - feet.y) * scale };
  target.look = { ...look, flipX, scaleX: look.scaleX * scale, scaleY: look.scaleY * scale, lift: look.lift * scale };
  target.layer ??= "between";
  if (target.layer === "between") target.depth += nearness;
  if (sprite?.body.kind !== "line") return;
  // A line must still end on what it was aimed at.
  const end = turn({ x: at.x + sprite.body.to.x, y: at.y + sprite.body.to.y });
  sprite.body = { ...sprite.body, to: { x: (end.x - target.at.x) / scale, y: (end.y - target.at.y) / scale } };
}

/** Draws Direct's sprites, and the actors that it has given a look. */
export class TargetsView {
  private readonly pools: StyledPools;
  private directed: DirectedActors = new Map();

  constructor(private readonly textures: TextureCache) {
    this.pools = new StyledPools(textures);
  }

  /** Those that are `lit` are drawn over the layer that dims the rest. */
  draw(context: FigureContext, surfaces: Surfaces, lit: readonly TargetId[]): DirectedActors {
    const { direction, stage } = context;
    const locate: Locate = (id) => {
      const actor = stage.actor(id);
      return actor?.hidden ? undefined : actor;
    };
    const orbit = orbitOf(direction);
    const named = [...Object.keys(direction.targets), ...lit, ...(orbit ? stage.actorIds() : [])];
    const actors = new Set(named.map(Number).filter(Number.isInteger));
    const directed = new Map<number, DirectedActor>([...actors].map((id) => [id, {}]));
    const targets = [
      ...[...actors].flatMap((id) => actorTarget(context, id, locate) ?? []),
      ...spritesAt(direction, locate).map((sprite) => spriteTarget(context, sprite, surfaces)),
    ];
    if (orbit) for (const target of targets) turnWithStage(target, context, surfaces.between.area, locate);
    for (const target of targets) {
      if (target.sprite?.body.kind === "emote") placeEmote(target, targets, context);
      if (lit.includes(target.id) && isDimmed(target)) Object.assign(target, { layer: "front", depth: FIRST });
    }
    const rank = ({ layer }: LayeredTarget) => (layer ? LAYERS.indexOf(layer) : -1);
    for (const target of targets.sort((a, b) => rank(a) - rank(b) || a.depth - b.depth)) {
      const { id, layer } = target;
      const surface = layer ? surfaces[layer] : { ...surfaces.between, container: this.containerOf(Number(id)) };
      drawTarget(this.pools, surface, target, direction);
      if (typeof id !== "number") continue;
      directed.set(id, { container: layer ? undefined : surface.container, outline: outlineOf(target) });
    }
    this.freeUnused(directed);
    return directed;
  }

  clear(): void {
    this.freeUnused(new Map());
  }

  private containerOf(actor: number): Phaser.GameObjects.Container {
    return this.directed.get(actor)?.container ?? this.textures.scene.add.container();
  }

  private freeUnused(directed: DirectedActors): void {
    this.pools.sweep();
    for (const [id, { container }] of this.directed) if (!directed.get(id)?.container) container?.destroy();
    this.directed = directed;
  }
}

function actorTarget(context: FigureContext, actor: number, locate: Locate): LayeredTarget | undefined {
  const own = context.stage.actor(actor);
  const look = lookAt(context.direction, actor);
  if (!own || own.hidden || own.invisible || !look.visible) return undefined;
  return {
    id: actor,
    look: { ...look, shadow: look.shadow || (own.shadow ?? 0) },
    at: { x: own.x + look.shiftX, y: own.y + look.shiftY },
    stands: true,
    figure: (shown) => actorFigure(context, actor, shown, false),
    layer: layerOfActor(look),
    depth: depthAt(context.direction, actor, locate),
  };
}

function spriteTarget(context: FigureContext, sprite: PlacedSprite, surfaces: Surfaces): LayeredTarget {
  const { name, body, at, depth } = sprite;
  // A double uses its actor's sprite sheet, unless it has its own.
  const sheet = sprite.look.sheet ?? (body.kind === "actor" ? lookAt(context.direction, body.actor).sheet : null);
  const look = { ...sprite.look, sheet };
  const { layer } = look;
  const figure: LayeredTarget["figure"] = (shown, now = context.direction.now) => {
    const then = { ...context, direction: { ...context.direction, now } };
    return spriteFigure(then, name, sprite, { ...shown, sheet: shown.sheet ?? sheet }, surfaces[layer].area);
  };
  return { id: name, look, at, stands: false, figure, layer, depth, sprite };
}
