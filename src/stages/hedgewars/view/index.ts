import type Phaser from "phaser";
import { lookAt } from "../../../core/timeline/sample.ts";
import type { Compositor, StageDrawing } from "../../../render/compositor.ts";
import { isShaded, isTinted, tintingOf } from "../../../render/direct/colors.ts";
import type { DirectedActors } from "../../../render/direct/stage.ts";
import type { Viewport } from "../../../render/geometry.ts";
import { ImagePool } from "../../../render/image-pool.ts";
import type { LoadedStage, ShownSession, StageView } from "../../../render/stage-view.ts";
import { DEFAULT_THEME } from "../art/themes.ts";
import type { WorldSnapshot } from "../snapshot.ts";
import { gearsForDirect } from "./actors.ts";
import { Backdrop } from "./backdrop.ts";
import { ambientTick, type WorldFrame } from "./frame.ts";
import { framing } from "./framing.ts";
import { GearsView } from "./gears.ts";
import { LandView } from "./land.ts";
import { copyLand } from "./land-tile.ts";
import { drawMotes } from "./motes.ts";
import { SceneryLoader } from "./scenery.ts";
import { drawTags, speakerFor } from "./tags.ts";
import { FAR_ROWS, NEAR_ROWS, Water } from "./water.ts";
import { drawAim } from "./weapons-aim.ts";

/** With the camera this high over the water, the distant ridges lie at their usual height. */
const USUAL_ALTITUDE_PX = 400;

export default class HedgewarsView implements StageView<WorldSnapshot> {
  private readonly loader = new SceneryLoader();
  private readonly backdrop: Backdrop;
  private readonly farWater: Water;
  private readonly motes: ImagePool;
  private readonly land: LandView;
  private readonly gears: GearsView;
  private readonly nearWater: Water;
  private readonly nearWaterLayer: Phaser.GameObjects.Container;
  private readonly tags: ImagePool;
  private readonly aim: ImagePool;

  constructor(private readonly compositor: Compositor) {
    const { textures, layers } = compositor;
    this.backdrop = new Backdrop(textures, layers.addUnder("backdrop", "sky"));
    this.farWater = new Water(textures, layers.addUnder("backdrop", "horizon"), FAR_ROWS);
    this.motes = new ImagePool(textures, layers.addUnder("scenery", "world"));
    this.land = new LandView(textures, layers.addUnder("scenery", "world"));
    this.gears = new GearsView(textures, layers.addUnder("between", "world"));
    this.nearWaterLayer = layers.addUnder("dim", "horizon");
    this.nearWater = new Water(textures, this.nearWaterLayer, NEAR_ROWS);
    this.tags = new ImagePool(textures, layers.addUnder("dim", "text"));
    this.aim = new ImagePool(textures, layers.named.effects);
  }

  async load(session: ShownSession<WorldSnapshot, WorldFrame["world"]>): Promise<LoadedStage<WorldSnapshot>> {
    const scenery = await this.loader.load(session.files, session.snapshot().stage);
    return { key: scenery.key, framing, drawing: (frame) => this.drawing({ ...frame, scenery, world: session.stage }) };
  }

  drawEmpty(viewport: Viewport): void {
    this.backdrop.draw({ key: "", theme: DEFAULT_THEME }, viewport, { x: 0, y: 0 }, 0);
  }

  private drawing(frame: WorldFrame): StageDrawing {
    return {
      ...gearsForDirect(frame),
      copyScenery: (box) => copyLand(box, frame),
      draw: (directed) => this.draw(frame, directed),
      speaker(actor, directed) {
        const gear = frame.stage.gears.find(({ id }) => id === actor);
        return gear && speakerFor(gear, frame, directed);
      },
      drawLabels: (directed, words) => drawTags(this.tags, frame, directed, words),
    };
  }

  private draw(frame: WorldFrame, directed: DirectedActors): void {
    const { shot, stage, direction } = frame;
    const eye = { x: shot.x, y: stage.waterLine - USUAL_ALTITUDE_PX - shot.y };
    const look = lookAt(direction, "scenery");
    this.backdrop.draw(frame.scenery, frame.viewport, eye, ambientTick(frame));
    this.farWater.draw(frame);
    this.nearWater.draw(frame);
    this.land.draw(frame, look);
    drawMotes(this.motes, frame);
    this.gears.draw(frame, directed);
    drawAim(this.aim, frame);

    // Direct colours only what lies under its scenery layer, so while it does, the near water goes behind the gears.
    const colored = isShaded(look) || isTinted(tintingOf(look)) || look.alpha < 1 || !look.visible;
    const depth = this.compositor.layers.depthUnder(colored ? "scenery" : "dim");
    if (this.nearWaterLayer.depth !== depth) this.nearWaterLayer.setDepth(depth);
  }
}
