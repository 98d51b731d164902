import { lookAt } from "../../../core/timeline/sample.ts";
import type { Framing } from "../../../render/camera.ts";
import { css, INK, PAPER } from "../../../render/colors.ts";
import type { Compositor, StageDrawing } from "../../../render/compositor.ts";
import { clamp, type Point, pick, type Viewport } from "../../../render/geometry.ts";
import { ImagePool } from "../../../render/image-pool.ts";
import { oval } from "../../../render/paths.ts";
import { fill, inked, sketch } from "../../../render/pen.ts";
import { actorInViewport, toViewport } from "../../../render/shot.ts";
import type { LoadedStage, StageView, ViewFrame } from "../../../render/stage-view.ts";
import { labelPx } from "../../../render/story/overlay.ts";
import { cachedSketch, font, measurer, write } from "../../../render/story/text.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import type { PlainSnapshot } from "../stage.ts";

type Actor = PlainSnapshot["actors"][number];

/** The part of the world that is shown, in px from (0, 0). */
const SIZE = { width: 960, height: 540 };
const RADIUS = 16;
const BOX = { x: -RADIUS, y: -RADIUS, width: 2 * RADIUS, height: 2 * RADIUS };
const COLORS = [0xf2566e, 0x4aa8f0, 0xffd166, 0x5fd0a0, 0xb9a8ff, 0xff9a44] as const;
const ANGLES = { right: 0, down: Math.PI / 2, left: Math.PI, up: -Math.PI / 2 };
const BACKGROUND = 0x2c2552;

const colorOf = ({ id }: Actor) => pick(COLORS, ((id - 1) % COLORS.length) / COLORS.length);

/** A disc with an arrow that points the way the actor faces. */
const markerSketch = (color: number, facing: Actor["facing"]) =>
  sketch(`marker ${color} ${facing}`, RADIUS + 1, (pen) => {
    inked(pen, oval(0, 0, RADIUS - 1.5), css(color), 1.5);
    pen.rotate(ANGLES[facing]);
    fill(pen, "M10 0L-3 -7L0 0L-3 7z", INK);
  });

const labelSketch = cachedSketch("label", (name: string, px: number) => {
  const style = { font: font(px, 700), color: PAPER };
  const half = Math.ceil(measurer(style.font)(name) / 2);
  return { box: [-half, 0, 2 * half, 2 * px], paint: (pen) => write(pen, name, 0, px, style) };
});

/** The camera holds still, and moves only to keep what the story follows in sight. */
function framing({ stage }: Snapshot<PlainSnapshot>, { width, height }: Viewport): Framing {
  const middle = { x: SIZE.width / 2, y: SIZE.height / 2 };
  return {
    actors: stage.actors,
    cast: stage.actors.map(({ id }) => id),
    zoom: Math.min(width / SIZE.width, height / SIZE.height),
    centre(subject = middle, zoom) {
      const near = (axis: keyof Point, reach: number) =>
        clamp(middle[axis], subject[axis] - reach, subject[axis] + reach);
      return { x: near("x", (width * 0.4) / zoom), y: near("y", (height * 0.3) / zoom) };
    },
  };
}

/** Draws each actor as a labelled marker, on a plain background. */
export default class PlainView implements StageView<PlainSnapshot> {
  private readonly background: ImagePool;
  private readonly markers: ImagePool;
  private readonly labels: ImagePool;

  constructor({ textures, layers }: Compositor) {
    this.background = new ImagePool(textures, layers.addUnder("backdrop", "sky"));
    this.markers = new ImagePool(textures, layers.addUnder("between", "world"));
    this.labels = new ImagePool(textures, layers.addUnder("dim", "text"));
  }

  async load(): Promise<LoadedStage<PlainSnapshot>> {
    return { key: "plain", framing, drawing: (frame) => this.drawing(frame) };
  }

  drawEmpty({ width, height }: Viewport): void {
    this.background.clear(1);
    this.background.cover(BACKGROUND, 0, 0, width + 1, height + 1);
  }

  private drawing(frame: ViewFrame<PlainSnapshot>): StageDrawing {
    const { stage, direction, shot, viewport } = frame;
    const actors = new Map(stage.actors.map((actor) => [actor.id, actor]));
    return {
      actorIds: () => [...actors.keys()],
      actor(id) {
        const actor = actors.get(id);
        return actor && { ...actor, box: BOX };
      },
      drawActor(pool, id, { double }) {
        const actor = actors.get(id);
        if (actor) pool.draw(markerSketch(colorOf(actor), double ? "right" : actor.facing), 0, 0);
      },
      speaker(id, directed) {
        const actor = actors.get(id);
        const place = actor && actorInViewport(shot, actor, BOX, directed.get(id)?.outline);
        return place && { ...place, name: actor.name, color: colorOf(actor) };
      },
      draw: (directed) => {
        this.drawEmpty(viewport);
        this.markers.clear(frame.density);
        this.labels.clear(viewport.density);
        for (const actor of stage.actors) {
          const { container, outline } = directed.get(actor.id) ?? {};
          if (container) this.markers.container.add(container);
          if (!directed.has(actor.id)) this.markers.draw(markerSketch(colorOf(actor), actor.facing), actor.x, actor.y);
          else if (!outline) continue;
          const { x, y, width, height } = outline ?? { ...BOX, x: actor.x - RADIUS, y: actor.y - RADIUS };
          const foot = toViewport(shot, { x: x + width / 2, y: y + height });
          const label = labelSketch(actor.name, labelPx(viewport, frame.settings));
          this.labels.drawSharp(label, foot.x, foot.y, { alpha: lookAt(direction, actor.id).alpha });
        }
      },
    };
  }
}
