import type { Framing } from "../../../render/camera.ts";
import type { Compositor, StageDrawing } from "../../../render/compositor.ts";
import { clamp, type Point, pick, type Viewport } from "../../../render/geometry.ts";
import { ImagePool } from "../../../render/image-pool.ts";
import { css, fill, INK, inked, oval, PAPER, roundRect, type Sketch, sketch } from "../../../render/pen.ts";
import { actorInViewport } from "../../../render/shot.ts";
import type { LoadedStage, StageView, ViewFrame } from "../../../render/stage-view.ts";
import { font, measurer, write } from "../../../render/story/text.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import type { PlainSnapshot } from "../stage.ts";

type Actor = PlainSnapshot["actors"][number];

/** The part of the world that is shown, in px from (0, 0). */
const SIZE = { width: 960, height: 540 };
const RADIUS = 16;
const BOX = { x: -RADIUS, y: -RADIUS, width: 2 * RADIUS, height: 2 * RADIUS };
const COLORS = [0xf2566e, 0x4aa8f0, 0xffd166, 0x5fd0a0, 0xb9a8ff, 0xff9a44] as const;
const ANGLES = { right: 0, down: Math.PI / 2, left: Math.PI, up: -Math.PI / 2 };
const BACKGROUND = sketch("plain background", 2, (pen) => fill(pen, roundRect(-2, -2, 4, 4, 0), "#2c2552"));

const colorOf = ({ id }: Actor) => pick(COLORS, ((id - 1) % COLORS.length) / COLORS.length);

/** A disc with an arrow that points right. */
const markerSketch = (color: number) =>
  sketch(`marker ${color}`, RADIUS + 1, (pen) => {
    inked(pen, oval(0, 0, RADIUS - 1.5), css(color), 1.5);
    fill(pen, "M10 0L-3 -7L0 0L-3 7z", INK);
  });

function labelSketch(name: string): Sketch {
  const style = { font: font(13, 700), color: PAPER, outline: 1.5 };
  const half = measurer(style.font)(name) / 2 + 3;
  return { key: `label ${name}`, box: [-half, -10, 2 * half, 20], paint: (pen) => write(pen, name, 0, 0, style) };
}

function drawMarker(pool: ImagePool, actor: Actor, { x, y }: Point, double = false): void {
  pool.draw(markerSketch(colorOf(actor)), x, y, { rotation: double ? 0 : ANGLES[actor.facing] });
  if (!double) pool.draw(labelSketch(actor.name), x, y + RADIUS + 11);
}

/** The camera holds still, and moves only to keep what the story follows in sight. */
function framing({ stage }: Snapshot<PlainSnapshot>, { width, height }: Viewport): Framing {
  const middle = { x: SIZE.width / 2, y: SIZE.height / 2 };
  return {
    actors: stage.actors,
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

  constructor({ textures, layers }: Compositor) {
    this.background = new ImagePool(textures, layers.addUnder("backdrop", "sky"));
    this.markers = new ImagePool(textures, layers.addUnder("between", "world"));
  }

  async load(): Promise<LoadedStage<PlainSnapshot>> {
    return { key: "plain", framing, drawing: (frame) => this.drawing(frame) };
  }

  drawEmpty({ width, height }: Viewport): void {
    this.background.clear(1);
    this.background.draw(BACKGROUND, 0, 0, { scale: Math.max(width, height) });
  }

  private drawing({ stage, shot, density }: ViewFrame<PlainSnapshot>): StageDrawing {
    const actors = new Map(stage.actors.map((actor) => [actor.id, actor]));
    return {
      actor(id) {
        const actor = actors.get(id);
        return actor && { ...actor, box: BOX };
      },
      drawActor(pool, id, { double }) {
        const actor = actors.get(id);
        if (actor) drawMarker(pool, actor, { x: 0, y: 0 }, double);
      },
      draw: (directed) => {
        this.drawEmpty(shot.viewport);
        this.markers.clear(density);
        for (const actor of stage.actors) if (!directed.has(actor.id)) drawMarker(this.markers, actor, actor);
        for (const { container } of directed.values()) if (container) this.markers.container.add(container);
      },
      speaker(id, directed) {
        const actor = actors.get(id);
        if (!actor) return undefined;
        return {
          ...actorInViewport(shot, actor, BOX, directed.get(id)?.outline),
          name: actor.name,
          color: colorOf(actor),
        };
      },
    };
  }
}
