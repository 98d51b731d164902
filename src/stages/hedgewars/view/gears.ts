import type Phaser from "phaser";
import type { DirectedActors } from "../../../render/direct/stage.ts";
import { contains, grow } from "../../../render/geometry.ts";
import { ImagePool } from "../../../render/image-pool.ts";
import type { TextureCache } from "../../../render/texture-cache.ts";
import { FOOT, hogSketch, ICE, SHADOW, scarfSketch } from "../art/hog.ts";
import { coatFor, hatNamed } from "../art/hog-looks.ts";
import type { GearSnapshot, HogSnapshot } from "../snapshot.ts";
import { teamColor, type WorldFrame } from "./frame.ts";
import { postureOf } from "./posture.ts";
import { drawProp } from "./props.ts";
import { drawBehindHog, drawHeldWeapon } from "./weapons.ts";

/** How far a gear's art reaches from its centre. */
const REACH_PX = 80;
const FEET = { y: 8.2, nearX: -2.6, farX: 4 };
const KNOT = { x: -7.6, y: -0.2 };

function drawHog(pool: ImagePool, gear: GearSnapshot, hog: HogSnapshot, frame: WorldFrame, shadowed: boolean): void {
  const { tick, story, stage } = frame;
  const bubble = story.bubbles.find(({ actor }) => actor === gear.id);
  const { hop, stretch, lean, feet, scarf, grounded, ...expression } = postureOf(gear, hog, tick, bubble);
  const team = teamColor(stage, hog);
  const costume = { coat: coatFor(hog.name), team, hat: hatNamed(hog.hat), poisoned: hog.poisoned };

  // The body squashes toward the feet, and leans about its centre.
  const [scaleX, scaleY] = [1 / Math.sqrt(stretch), stretch];
  const centreY = FEET.y * (1 - stretch) - hop;
  const onBody = (x: number, y: number, angle = lean): [number, number] => [
    x * scaleX * Math.cos(angle) - y * scaleY * Math.sin(angle),
    x * scaleX * Math.sin(angle) + y * scaleY * Math.cos(angle) + centreY,
  ];
  const drawFoot = (restX: number, { x, y }: { x: number; y: number }) => {
    if (grounded) pool.draw(FOOT, restX + x, FEET.y + y - Math.max(0, hop - 1.2), { rotation: y * 0.15 });
    else pool.draw(FOOT, ...onBody(restX + x, FEET.y + y), { rotation: lean + 0.5 });
  };
  drawBehindHog(pool, gear, frame);
  if (grounded && shadowed) pool.draw(SHADOW, 0, FEET.y + 1.4, { scale: 1 - hop / 20 });
  drawFoot(FEET.farX, feet[1]);
  pool.draw(hogSketch(costume, expression), 0, centreY, { scaleX, scaleY, rotation: lean });
  pool.draw(scarfSketch(team), ...onBody(KNOT.x, KNOT.y), { rotation: lean + scarf - 0.6 });
  drawFoot(FEET.nearX, feet[0]);
  drawHeldWeapon(pool, gear, frame, centreY);
  if (hog.frozen) pool.draw(ICE, 0, -6);

  pool.container.setScale(hog.facingLeft ? -1 : 1, 1);
}

/** Draws any gear about its centre. */
export function drawGear(pool: ImagePool, gear: GearSnapshot, frame: WorldFrame, shadowed = true): void {
  if (gear.hog) drawHog(pool, gear, gear.hog, frame, shadowed);
  else drawProp(pool, gear, frame.tick);
}

/** Gives each gear in sight a container of its own, at its centre. */
export class GearsView {
  private readonly pools = new Map<number, ImagePool>();

  constructor(
    private readonly textures: TextureCache,
    private readonly layer: Phaser.GameObjects.Container,
  ) {}

  draw(frame: WorldFrame, directed: DirectedActors): void {
    const sight = grow(frame.area, REACH_PX);
    const unseen = new Set(this.pools.keys());
    for (const gear of frame.stage.gears) {
      const container = directed.get(gear.id)?.container;
      if (container) this.layer.add(container.setDepth(depthOf(gear, frame)));
      if (directed.has(gear.id) || gear.invisible || !contains(sight, gear)) continue;
      unseen.delete(gear.id);
      const pool = this.pools.get(gear.id) ?? new ImagePool(this.textures, this.layer);
      this.pools.set(gear.id, pool);
      pool.clear(frame.density);
      pool.container.setPosition(gear.x, gear.y).setScale(1).setDepth(depthOf(gear, frame));
      drawGear(pool, gear, frame);
    }
    for (const id of unseen) {
      this.pools.get(id)?.container.destroy();
      this.pools.delete(id);
    }
    this.layer.sort("depth");
  }
}

/** Hogs are in front of other gears, and the hog whose turn it is in front of all. */
function depthOf({ id, hog }: GearSnapshot, { stage }: WorldFrame): number {
  const rank = id === stage.turn.hog ? 2 : Number(hog !== undefined);
  return rank * 2 ** 32 + id;
}
