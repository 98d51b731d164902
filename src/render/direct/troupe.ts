import type Phaser from "phaser";
import { LAYERS, type Properties, type TargetId } from "../../core/timeline/properties.ts";
import { type Locate, lookAt, type PlacedSprite, spritesAt } from "../../core/timeline/sample.ts";
import type { Rect } from "../geometry.ts";
import type { Prints } from "../sheet.ts";
import { Brushes } from "./brush.ts";
import { actorFigure, type Studio, spriteFigure } from "./figures.ts";
import { outlineOf, paint, type Subject, type Surface } from "./painter.ts";

type Layer = Properties["layer"];
export type Surfaces = Record<Layer, Surface>;

/** A subject and where it is drawn. An actor with no layer keeps its place among the stage's own. */
interface Role extends Subject {
  layer?: Layer;
  depth: number;
  emote?: boolean;
}

const FIRST = Number.MIN_SAFE_INTEGER;
const EMOTE_GAP = 1;
const IN_WORLD: Layer[] = ["behind", "between", "front"];

/** An actor with a depth leaves the others, to be sorted among the sprites before or behind them. */
function layerOfActor({ layer, depth }: Properties): Layer | undefined {
  if (layer === "behind" || layer === "between") return layer;
  if (depth === 0) return undefined;
  return depth > 0 ? "between" : "behind";
}

const isDimmed = ({ layer }: Role) => layer === undefined || layer === "behind" || layer === "between";

/** Puts an emote over its parent's head, and before all else. */
function raise(emote: Role, roles: Role[], { stage }: Studio): void {
  const { parent } = emote.look;
  const bearer = roles.find(({ id }) => id === parent);
  const own = typeof parent === "number" ? stage.performer(parent)?.box.y : undefined;
  const top = (bearer && outlineOf(bearer)?.y) ?? emote.at.y + (own ?? 0);
  const layer = bearer?.layer && !IN_WORLD.includes(bearer.layer) ? bearer.layer : "front";
  Object.assign(emote, { at: { x: emote.at.x, y: top - EMOTE_GAP }, layer, depth: -FIRST });
}

/** Draws the sprites, and the actors that are directed. */
export class Troupe {
  private readonly brushes: Brushes;
  private readonly standIns = new Map<number, Phaser.GameObjects.Container>();
  private readonly outlines = new Map<number, Rect>();

  constructor(private readonly prints: Prints) {
    this.brushes = new Brushes(prints);
  }

  /** What a directed actor covered on the last frame. */
  outline(actor: number): Rect | undefined {
    return this.outlines.get(actor);
  }

  /** Those that are `lit` are brought out from under the dimming. */
  draw(studio: Studio, surfaces: Surfaces, lit: readonly TargetId[]): void {
    const { direction, stage } = studio;
    const locate: Locate = (actor) => {
      const performer = stage.performer(actor);
      return performer?.hidden ? undefined : performer;
    };
    const actors = new Set([...Object.keys(direction.targets), ...lit].map(Number).filter(Number.isInteger));
    this.outlines.clear();
    const roles = [
      ...[...actors].flatMap((actor) => this.castActor(studio, actor) ?? []),
      ...spritesAt(direction, locate).map((sprite) => this.castSprite(studio, sprite, surfaces)),
    ];
    for (const role of roles) {
      if (role.emote) raise(role, roles, studio);
      if (lit.includes(role.id) && isDimmed(role)) {
        Object.assign(role, { layer: "front", depth: FIRST });
      }
    }
    const rank = ({ layer }: Role) => (layer ? LAYERS.indexOf(layer) : -1);
    const unused = new Set(this.standIns.keys());
    for (const role of roles.sort((a, b) => rank(a) - rank(b) || a.depth - b.depth)) {
      if (!role.layer) unused.delete(Number(role.id));
      const surface = role.layer
        ? surfaces[role.layer]
        : { ...surfaces.between, container: this.standIn(Number(role.id)) };
      paint(this.brushes, surface, role, direction);
    }
    this.sweep(unused);
    for (const actor of actors) stage.standIn(actor, this.standIns.get(actor));
  }

  clear(): void {
    this.outlines.clear();
    this.sweep(this.standIns.keys());
  }

  private sweep(unused: Iterable<number>): void {
    this.brushes.sweep();
    for (const actor of unused) {
      this.standIns.get(actor)?.destroy();
      this.standIns.delete(actor);
    }
  }

  private standIn(actor: number): Phaser.GameObjects.Container {
    const container = this.standIns.get(actor) ?? this.prints.scene.add.container();
    this.standIns.set(actor, container);
    return container;
  }

  private castActor(studio: Studio, actor: number): Role | undefined {
    const performer = studio.stage.performer(actor);
    const look = lookAt(studio.direction, actor);
    if (!performer || performer.hidden || performer.invisible || !look.visible) return undefined;
    const role: Role = {
      id: actor,
      look: { ...look, shadow: look.shadow || (performer.shadow ?? 0) },
      at: { x: performer.x + look.shiftX, y: performer.y + look.shiftY },
      stands: true,
      figure: (shown) => actorFigure(studio, actor, shown, false),
      layer: layerOfActor(look),
      depth: look.depth,
    };
    const outline = outlineOf(role);
    if (outline) this.outlines.set(actor, outline);
    return role;
  }

  private castSprite(studio: Studio, sprite: PlacedSprite, surfaces: Surfaces): Role {
    const { name, body, at } = sprite;
    // A double wears what its actor wears.
    const sheet = sprite.look.sheet ?? (body.kind === "actor" ? lookAt(studio.direction, body.actor).sheet : null);
    const look = { ...sprite.look, sheet };
    const { layer, depth } = look;
    const figure: Role["figure"] = (shown, now = studio.direction.now) => {
      const then = { ...studio, direction: { ...studio.direction, now } };
      return spriteFigure(then, name, sprite, { ...shown, sheet: shown.sheet ?? sheet }, surfaces[layer].sight);
    };
    return { id: name, look, at, stands: false, figure, layer, depth, emote: body.kind === "emote" };
  }
}
