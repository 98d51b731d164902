import type Phaser from "phaser";
import type { DirectStage, Performer, Portrayal } from "../../../render/direct/stage.ts";
import type { Rect } from "../../../render/geometry.ts";
import type { Sketch } from "../../../render/pen.ts";
import type { Sheet } from "../../../render/sheet.ts";
import type { GearSnapshot, HogSnapshot } from "../snapshot.ts";
import { isPose, postureOf } from "./acting.ts";
import type { Frame } from "./frame.ts";
import { depthOf, drawGear } from "./gears.ts";
import { type Solidity, tileSketch } from "./land-tile.ts";
import { gearBox } from "./tags.ts";

const HOG_SHADOW = 0.3;
const MANNERS = ["say", "think", "shout"] as const;
/** Painting land takes time, and a copy is for a patch of it. */
const LARGEST_COPY_PX = 1_024;

/** Our world at one frame, as Direct sees it. */
export class WorldStage implements DirectStage {
  /** The gears that Direct has taken over. */
  readonly taken = new Set<number>();
  private readonly gears: Map<number, GearSnapshot>;

  constructor(
    private readonly frame: Frame,
    private readonly land: Solidity,
    private readonly layer: Phaser.GameObjects.Container,
  ) {
    const { gears, hiddenHogs } = frame.stage;
    this.gears = new Map([...gears, ...hiddenHogs].map((gear) => [gear.id, gear]));
  }

  performer(actor: number): Performer | undefined {
    const { tick, story, stage } = this.frame;
    const gear = this.gears.get(actor);
    if (!gear) return undefined;
    const { x, y, hog } = gear;
    const bubble = hog?.pose === "idle" ? story.bubbles.find((line) => line.actor === actor) : undefined;
    return {
      x,
      y,
      box: gearBox(gear),
      facingLeft: hog?.facingLeft ?? false,
      pose: bubble?.manner ?? hog?.pose ?? "idle",
      poseMs: tick - (bubble?.since ?? hog?.poseSince ?? 0),
      shadow: hog && postureOf(gear, hog, tick).grounded ? HOG_SHADOW : 0,
      hidden: stage.hiddenHogs.includes(gear),
      invisible: gear.invisible,
    };
  }

  portray(sheet: Sheet, actor: number, { pose, double }: Portrayal): void {
    const gear = this.gears.get(actor);
    if (!gear) return;
    const { story, tick } = this.frame;
    const manner = MANNERS.find((name) => name === pose);
    const posed = isPose(pose) ? pose : double || manner ? "idle" : undefined;
    // A pose that is held has no start, so its clock is the story's.
    const held: Partial<HogSnapshot> = posed && posed !== gear.hog?.pose ? { pose: posed, poseSince: 0 } : {};
    const hog = gear.hog && { ...gear.hog, ...held, ...(double && { facingLeft: false }) };
    const mimed = manner ? [{ actor, manner, text: "", since: tick - (tick % 600), until: tick + 1 }] : undefined;
    const bubbles = mimed ?? (double ? [] : story.bubbles);
    const shown = double ? { ...gear, hog, dx: 0, dy: 0, drowning: false } : { ...gear, hog };
    drawGear(sheet, shown, { ...this.frame, story: { ...story, bubbles } }, false);
  }

  standIn(actor: number, picture?: Phaser.GameObjects.Container): void {
    const gear = this.gears.get(actor);
    this.taken.add(actor);
    if (gear && picture) this.layer.add(picture.setDepth(depthOf(gear, this.frame)));
  }

  scenery({ x, y, width, height }: Rect): Sketch | undefined {
    const { stage, scenery } = this.frame;
    const side = (size: number) => Math.min(Math.ceil(size), LARGEST_COPY_PX);
    const patch = { x: Math.round(x), y: Math.round(y), width: side(width), height: side(height) };
    const tile = tileSketch(patch, this.land, stage.land, scenery);
    return (
      tile && {
        key: `copy ${patch.width} ${patch.height} ${tile.key}`,
        box: [-width / 2, -height / 2, patch.width, patch.height],
        paint(pen) {
          pen.translate(-width / 2, -height / 2);
          tile.paint(pen);
        },
      }
    );
  }
}
