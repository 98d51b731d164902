import type Phaser from "phaser";
import { contains, grow } from "../../../render/geometry.ts";
import { type Prints, Sheet } from "../../../render/sheet.ts";
import { FOOT, hogSketch, ICE, SHADOW, scarfSketch } from "../art/hog.ts";
import { coatFor, hatNamed } from "../art/hog-looks.ts";
import type { GearSnapshot, HogSnapshot } from "../snapshot.ts";
import { postureOf } from "./acting.ts";
import { type Frame, spriteDensity, teamColor } from "./frame.ts";
import { drawProp } from "./props.ts";
import { drawBehindHog, drawHeldWeapon } from "./weapons.ts";

/** How far a gear's art reaches from its centre. */
const REACH_PX = 80;
const FEET = { y: 8.2, nearX: -2.6, farX: 4 };
const KNOT = { x: -7.6, y: -0.2 };

function drawHog(sheet: Sheet, gear: GearSnapshot, hog: HogSnapshot, frame: Frame, shadowed: boolean): void {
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
    if (grounded) sheet.draw(FOOT, restX + x, FEET.y + y - Math.max(0, hop - 1.2), { rotation: y * 0.15 });
    else sheet.draw(FOOT, ...onBody(restX + x, FEET.y + y), { rotation: lean + 0.5 });
  };
  drawBehindHog(sheet, gear, frame);
  if (grounded && shadowed) sheet.draw(SHADOW, 0, FEET.y + 1.4, { scale: 1 - hop / 20 });
  drawFoot(FEET.farX, feet[1]);
  sheet.draw(hogSketch(costume, expression), 0, centreY, { scaleX, scaleY, rotation: lean });
  sheet.draw(scarfSketch(team), ...onBody(KNOT.x, KNOT.y), { rotation: lean + scarf - 0.6 });
  drawFoot(FEET.nearX, feet[0]);
  drawHeldWeapon(sheet, gear, frame, centreY);
  if (hog.frozen) sheet.draw(ICE, 0, -6);

  sheet.container.setScale(hog.facingLeft ? -1 : 1, 1);
}

/** Draws any gear about its centre. */
export function drawGear(sheet: Sheet, gear: GearSnapshot, frame: Frame, shadowed = true): void {
  if (gear.hog) drawHog(sheet, gear, gear.hog, frame, shadowed);
  else drawProp(sheet, gear, frame.tick);
}

/** Gives each gear in sight a container of its own, at its centre. */
export class GearsView {
  private readonly sheets = new Map<number, Sheet>();

  constructor(
    private readonly prints: Prints,
    private readonly layer: Phaser.GameObjects.Container,
  ) {}

  draw(frame: Frame): void {
    const sight = grow(frame.shot.area, REACH_PX);
    const unseen = new Set(this.sheets.keys());
    for (const gear of frame.stage.gears) {
      if (gear.invisible || !contains(sight, gear)) continue;
      unseen.delete(gear.id);
      const sheet = this.sheets.get(gear.id) ?? new Sheet(this.prints, this.layer);
      this.sheets.set(gear.id, sheet);
      sheet.clear(spriteDensity(frame.shot));
      sheet.container.setPosition(gear.x, gear.y).setScale(1).setDepth(depthOf(gear, frame));
      drawGear(sheet, gear, frame);
    }
    for (const id of unseen) {
      this.sheets.get(id)?.container.destroy();
      this.sheets.delete(id);
    }
    this.layer.sort("depth");
  }
}

/** Hogs stand before things, and the hog whose turn it is before the others. */
export function depthOf({ id, hog }: GearSnapshot, { stage }: Frame): number {
  const rank = id === stage.turn.hog ? 2 : Number(hog !== undefined);
  return rank * 2 ** 32 + id;
}
