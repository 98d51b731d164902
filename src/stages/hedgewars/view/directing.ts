import { lookAt } from "../../../core/timeline/sample.ts";
import { isShaded, isTinted, tintingOf } from "../../../render/direct/grade.ts";
import { DirectView, isDirected } from "../../../render/direct/index.ts";
import type { Prints } from "../../../render/sheet.ts";
import type { GearSnapshot } from "../snapshot.ts";
import { WorldStage } from "./direct-stage.ts";
import { type Frame, spriteDensity } from "./frame.ts";
import type { Solidity } from "./land-tile.ts";
import { type Layers, lowerWater } from "./layers.ts";
import { gearBox } from "./tags.ts";

const withGears = (frame: Frame, change: (gear: GearSnapshot) => GearSnapshot): Frame => ({
  ...frame,
  stage: { ...frame.stage, gears: frame.stage.gears.map(change) },
});

/** Joins Direct's picture to our own. */
export class Directing {
  readonly view: DirectView;
  private taken?: Set<number>;

  constructor(
    prints: Prints,
    private readonly layers: Layers,
  ) {
    this.view = new DirectView(prints, layers);
  }

  /** Returns what is left of the frame for our own gears to draw. */
  draw(frame: Frame, level: Frame, land: Solidity): Frame {
    const { direction, files, settings, shot, still } = frame;
    if (!isDirected(direction)) {
      if (this.taken) lowerWater(this.layers, false);
      this.view.rest();
      this.taken = undefined;
      return level;
    }
    const stage = new WorldStage(frame, land, this.layers.gears);
    const [area, detail] = [level.shot.area, spriteDensity(shot)];
    this.view.draw({ direction, files, stage, screen: shot.screen, area, detail, still, calm: settings.reducedMotion });
    this.taken = stage.taken;

    const scenery = lookAt(direction, "scenery");
    const { land: ground } = this.layers;
    ground.setPosition(ground.x + scenery.shiftX * ground.scaleX, ground.y + scenery.shiftY * ground.scaleY);
    lowerWater(this.layers, isShaded(scenery) || isTinted(tintingOf(scenery)) || scenery.alpha < 1 || !scenery.visible);
    return withGears(level, (gear) => (stage.taken.has(gear.id) ? { ...gear, invisible: true } : gear));
  }

  /** The frame with each gear's head where Direct drew it, for bubbles and tags to point at. */
  labelled(frame: Frame): Frame {
    const { taken } = this;
    if (!taken) return frame;
    return withGears(frame, (gear) => {
      if (!taken.has(gear.id)) return gear;
      const outline = this.view.outline(gear.id);
      if (!outline || lookAt(frame.direction, gear.id).alpha <= 0) return { ...gear, invisible: true };
      return { ...gear, x: outline.x + outline.width / 2, y: outline.y - gearBox(gear).y };
    });
  }
}
