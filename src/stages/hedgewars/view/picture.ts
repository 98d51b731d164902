import type Phaser from "phaser";
import { photograph } from "../../../render/direct/index.ts";
import type { Screen } from "../../../render/geometry.ts";
import { renderNow } from "../../../render/renderer.ts";
import { Prints, Sheet } from "../../../render/sheet.ts";
import { EffectsView } from "../../../render/story/effects.ts";
import { StoryOverlay } from "../../../render/story/overlay.ts";
import { DEFAULT_THEME } from "../art/themes.ts";
import { Backdrop } from "./backdrop.ts";
import { Directing } from "./directing.ts";
import { ambientTick, type Frame, spriteDensity } from "./frame.ts";
import { GearsView } from "./gears.ts";
import { LandView } from "./land.ts";
import type { Solidity } from "./land-tile.ts";
import { aimLayers, createLayers, type Layers, tiltLayers } from "./layers.ts";
import { levelled } from "./lens.ts";
import { drawMotes } from "./motes.ts";
import { drawTags, speakerFor } from "./tags.ts";
import { FAR_ROWS, NEAR_ROWS, Water } from "./water.ts";
import { drawAim } from "./weapons-aim.ts";

/** How long a frame may spend on sharpening what it can already show. */
const SPARE_MS = 4;
/** The height over the water from which the distance looks as it was drawn. */
const USUAL_ALTITUDE_PX = 400;

/** Everything in the scene. */
export class Picture {
  readonly directing: Directing;
  private readonly prints: Prints;
  private readonly layers: Layers;
  private readonly backdrop: Backdrop;
  private readonly waters: Water[];
  private readonly land: LandView;
  private readonly gears: GearsView;
  private readonly motes: Sheet;
  private readonly effects: EffectsView;
  private readonly aim: Sheet;
  private readonly tags: Sheet;
  private readonly overlay: StoryOverlay;
  private still?: { of: object; picture: HTMLCanvasElement };

  constructor(scene: Phaser.Scene) {
    const [prints, layers] = [new Prints(scene), createLayers(scene)];
    this.prints = prints;
    this.layers = layers;
    this.backdrop = new Backdrop(prints, layers.sky);
    this.waters = [new Water(prints, layers.farWater, FAR_ROWS), new Water(prints, layers.nearWater, NEAR_ROWS)];
    this.land = new LandView(prints, layers.land);
    this.gears = new GearsView(prints, layers.gears);
    this.motes = new Sheet(prints, layers.motes);
    this.effects = new EffectsView(prints, layers.effects);
    this.aim = new Sheet(prints, layers.effects);
    this.tags = new Sheet(prints, layers.tags);
    this.directing = new Directing(prints, layers);
    this.overlay = new StoryOverlay(prints, layers.words);
  }

  /** A night sky, for when there is no mission. */
  drawEmpty(screen: Screen): void {
    for (const layer of Object.values(this.layers)) layer.setVisible(layer === this.layers.sky);
    this.layers.sky.setScale(screen.density).setPosition(0, 0).setRotation(0);
    this.backdrop.draw({ key: "", theme: DEFAULT_THEME }, screen, { x: 0, y: 0 }, 0);
    this.prints.sweep();
  }

  /** The picture of an earlier moment, without its words. It is drawn once, so call this before `draw`. */
  stillOf<Past extends object>(past: Past | undefined, frameOf: (past: Past) => Frame, land: Solidity) {
    const { game } = this.prints.scene;
    const { width, height } = this.still?.picture ?? {};
    if (this.still?.of !== past || width !== game.canvas.width || height !== game.canvas.height) this.still = undefined;
    if (!past || this.still) return this.still?.picture;
    this.draw(frameOf(past), land, Number.POSITIVE_INFINITY);
    for (const layer of [this.layers.words, this.layers.tags]) layer.setVisible(false);
    renderNow(game);
    const picture = photograph(game);
    if (!this.directing.view.loading) this.still = { of: past, picture };
    return picture;
  }

  draw(frame: Frame, land: Solidity, spareMs = SPARE_MS): void {
    const { tick, story, shot, stage, settings } = frame;
    const level = shot.tilt ? { ...frame, shot: levelled(shot) } : frame;
    for (const layer of Object.values(this.layers)) layer.setVisible(true);
    aimLayers(this.layers, level.shot);
    const eye = { x: shot.x, y: stage.waterLine - USUAL_ALTITUDE_PX - shot.y };
    this.backdrop.draw(frame.scenery, shot.screen, eye, ambientTick(frame));
    for (const water of this.waters) water.draw(level);
    this.land.draw(level, land, spareMs);
    drawMotes(this.motes, level);
    this.gears.draw(this.directing.draw(frame, level, land));
    this.effects.draw(story.effects, tick, level.shot.area, spriteDensity(shot));
    drawAim(this.aim, level, land);
    tiltLayers(this.layers, shot, level.shot.screen);
    const labelled = this.directing.labelled(frame);
    const speakerOf = (actor: number) => {
      const gear = labelled.stage.gears.find(({ id }) => id === actor);
      return gear && speakerFor(gear, frame);
    };
    const words = this.overlay.draw({ tick, story, screen: shot.screen, settings, speakerOf });
    drawTags(this.tags, labelled, words);
    this.prints.sweep();
  }
}
