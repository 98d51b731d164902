// What each kind of target looks like.
import { poseFrame } from "../../core/timeline/clip.ts";
import type { Sprite } from "../../core/timeline/direction.ts";
import type { Emitter } from "../../core/timeline/particles.ts";
import { type Look, particlesAt } from "../../core/timeline/sample.ts";
import type { Rect } from "../geometry.ts";
import { emoteFigure } from "./emotes.ts";
import { boxOf, centred, type Figure, NO_BOX, scaleStep, sketched } from "./figure.ts";
import { coarseColor } from "./grade.ts";
import { coverFigure, drawCel, imageFigure, planeFigure } from "./images.ts";
import type { Pictures } from "./pictures.ts";
import { DOT_RADIUS, dotSketch, lineFigure, shapeFigure, textFigure } from "./shapes.ts";
import type { DirectFrame } from "./stage.ts";

/** Particles' colours are rounded to this many steps of each channel, so that they share textures. */
const PARTICLE_COLOR_STEPS = 15;

export interface Studio extends DirectFrame {
  pictures: Pictures;
}

/** An actor or its double: in its own sheet if it has one, and else as its stage draws it. */
export function actorFigure(studio: Studio, actor: number, look: Look, double: boolean): Figure | undefined {
  const { stage, pictures, files, direction } = studio;
  const performer = stage.performer(actor);
  if (!performer) return undefined;
  const { box } = performer;
  const [pose, poseMs] = double ? ["idle", direction.now] : [performer.pose, performer.poseMs];
  const { sheet, frame } = look;
  const posed = typeof frame === "string" && sheet?.poses?.[frame] ? frame : undefined;
  const shown = sheet && (frame === null || posed ? poseFrame(sheet, posed ?? pose, poseMs) : frame);
  const cel = sheet && pictures.cel(files, sheet, shown);
  if (sheet && !cel) return undefined;
  if (!cel || cel.missing) {
    return { box, draw: (brush) => stage.portray(brush, actor, { pose: frame ?? undefined, double }) };
  }
  // Whatever its size, a frame stands where the actor's feet are.
  const y = box.y + box.height - cel.box[3] / 2;
  return {
    box: { ...boxOf(cel), y: y + cel.box[1] },
    draw(brush) {
      brush.container.setScale(performer.facingLeft && !double ? -1 : 1, 1);
      drawCel(brush, cel, look, { x: 0, y });
    },
  };
}

function particlesFigure({ direction, pictures, files }: Studio, name: string, emitter: Emitter, look: Look): Figure {
  return {
    box: NO_BOX,
    draw(brush) {
      for (const { x, y, size, frame, color: exact, scale, alpha, rotation: degrees } of particlesAt(direction, name)) {
        const [color, rotation] = [coarseColor(exact, PARTICLE_COLOR_STEPS), (degrees * Math.PI) / 180];
        const cel = look.sheet && pictures.cel(files, look.sheet, frame ?? look.frame);
        if (look.sheet && !cel) continue;
        const pictured = cel && !cel.missing;
        const art = pictured ? cel : dotSketch(color, emitter.core, emitter.square);
        const shown = pictured ? scale : (scale * size) / (2 * DOT_RADIUS);
        const density = cel?.density ?? brush.density * scaleStep(shown);
        brush.draw(art, x, y, { scale: shown, rotation, alpha, density, color: pictured ? color : undefined });
      }
    },
  };
}

/** Nothing while its picture loads. `sight` is the part of its layer that is on screen. */
export function spriteFigure(
  studio: Studio,
  name: string,
  sprite: Sprite,
  look: Look,
  sight: Rect,
): Figure | undefined {
  const { direction, stage, pictures, files } = studio;
  const { body, since, until = Number.POSITIVE_INFINITY } = sprite;
  switch (body.kind) {
    case "image": {
      const cel = look.sheet && pictures.cel(files, look.sheet, look.frame);
      if (!cel) return undefined;
      if (!body.fit || cel.missing) return imageFigure(cel, look);
      return (body.fit === "cover" ? coverFigure : planeFigure)(cel, look, sight);
    }
    case "rectangle":
    case "ellipse":
      return shapeFigure(body);
    case "line":
      return lineFigure(body, studio.calm ? since : direction.now);
    case "text":
      return textFigure(body);
    case "particles":
      return particlesFigure(studio, name, body.emitter, look);
    case "emote":
      return emoteFigure(body.emote, direction.now - since, until - direction.now);
    case "actor":
      return actorFigure(studio, body.actor, look, true);
    case "scenery": {
      const copy = stage.scenery?.(body);
      return copy && sketched(copy, centred(body.width, body.height));
    }
    case "group":
      return undefined;
  }
}
