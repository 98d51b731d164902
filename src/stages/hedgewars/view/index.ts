import { lookAt } from "../../../core/timeline/sample.ts";
import type { Compositor, StageDrawing } from "../../../render/compositor.ts";
import { isShaded, isTinted, tintingOf } from "../../../render/direct/color-effects.ts";
import { orbitOf } from "../../../render/direct/orbit.ts";
import type { DirectedActors } from "../../../render/direct/stage.ts";
import type { Viewport } from "../../../render/geometry.ts";
import { ImagePool } from "../../../render/image-pool.ts";
import type { LayerName, Space } from "../../../render/layers.ts";
import type { LoadedStage, ShownSession, StageView } from "../../../render/stage-view.ts";
import { DEFAULT_THEME } from "../art/themes.ts";
import type { WorldSnapshot } from "../snapshot.ts";
import { gearsForDirect } from "./actors.ts";
import { drawBackdrop } from "./backdrop.ts";
import { ambientTick, type WorldFrame } from "./frame.ts";
import { framing } from "./framing.ts";
import { GearsView } from "./gears.ts";
import { LandView } from "./land.ts";
import { copyLand } from "./land-tile.ts";
import { drawMotes } from "./motes.ts";
import { SceneryLoader } from "./scenery.ts";
import { drawTags, speakerFor } from "./tags.ts";
import { drawWater, FAR_ROWS, NEAR_ROWS } from "./water.ts";
import { drawAim } from "./weapons-aim.ts";

/** With the camera this high over the water, the distant ridges lie at their usual height. */
const USUAL_ALTITUDE_PX = 400;

export default class HedgewarsView implements StageView<WorldSnapshot> {
  private readonly loader = new SceneryLoader();
  private readonly land: LandView;
  private readonly gears: GearsView;
  private readonly pools: Record<"sky" | "farWater" | "motes" | "nearWater" | "tags" | "aim", ImagePool>;

  constructor(private readonly compositor: Compositor) {
    const { textures, layers } = compositor;
    const poolUnder = (name: LayerName, space: Space) => new ImagePool(textures, layers.addUnder(name, space));
    this.pools = {
      sky: poolUnder("backdrop", "sky"),
      farWater: poolUnder("backdrop", "horizon"),
      motes: poolUnder("scenery", "world"),
      nearWater: poolUnder("dim", "horizon"),
      tags: poolUnder("dim", "text"),
      aim: poolUnder("front", "world"),
    };
    this.land = new LandView(textures, layers.addUnder("scenery", "world"));
    this.gears = new GearsView(textures, layers.addUnder("between", "world"));
  }

  async load(session: ShownSession<WorldSnapshot, WorldFrame["world"]>): Promise<LoadedStage<WorldSnapshot>> {
    const scenery = await this.loader.load(session.files, session.snapshot().stage);
    return { key: scenery.key, framing, drawing: (frame) => this.drawing({ ...frame, scenery, world: session.stage }) };
  }

  drawEmpty(viewport: Viewport): void {
    drawBackdrop(this.pools.sky, { key: "", theme: DEFAULT_THEME }, viewport, { x: 0, y: 0, turn: 0 }, 0);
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
      drawLabels: (directed, words) => drawTags(this.pools.tags, frame, directed, words),
    };
  }

  private draw(frame: WorldFrame, directed: DirectedActors): void {
    const { shot, stage, direction } = frame;
    const eye = { x: shot.x, y: stage.waterLine - USUAL_ALTITUDE_PX - shot.y, turn: orbitOf(direction) / 360 };
    const look = lookAt(direction, "scenery");
    drawBackdrop(this.pools.sky, frame.scenery, frame.viewport, eye, ambientTick(frame));
    drawWater(this.pools.farWater, FAR_ROWS, frame);
    drawWater(this.pools.nearWater, NEAR_ROWS, frame);
    this.land.draw(frame, look);
    drawMotes(this.pools.motes, frame);
    this.gears.draw(frame, directed);
    drawAim(this.pools.aim, frame);

    // Direct colours only what lies under its scenery layer, so while it does, the near water goes behind the gears.
    const colored = isShaded(look) || isTinted(tintingOf(look)) || look.alpha < 1 || !look.visible;
    const depth = this.compositor.layers.depthUnder(colored ? "scenery" : "dim");
    const layer = this.pools.nearWater.container.parentContainer;
    if (layer.depth !== depth) layer.setDepth(depth);
  }
}
