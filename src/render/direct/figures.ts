// What each kind of target looks like.
import type { FileSystem } from "../../content/file-system.ts";
import { poseFrame } from "../../core/timeline/clip.ts";
import type { Direction, Sprite } from "../../core/timeline/direction.ts";
import type { Emitter } from "../../core/timeline/particles.ts";
import { type Look, particlesAt } from "../../core/timeline/sample.ts";
import { type Rect, toRadians } from "../geometry.ts";
import { coarseColor } from "./color-effects.ts";
import { emoteFigure } from "./emotes.ts";
import { boxOf, centred, type Figure, NO_BOX, scaleStep, sketched } from "./figure.ts";
import { coverFigure, drawSpriteFrame, imageFigure, planeFigure } from "./images.ts";
import type { PictureCache } from "./picture-cache.ts";
import { DOT_RADIUS, dotSketch, lineFigure, shapeFigure, textFigure } from "./shapes.ts";
import type { DirectStage } from "./stage.ts";

/** Particles' colours are rounded to this many steps of each channel, so that they share textures. */
const PARTICLE_COLOR_STEPS = 15;

export interface FigureContext {
  direction: Direction;
  files: FileSystem;
  stage: DirectStage;
  pictures: PictureCache;
  reducedMotion: boolean;
}

/** An actor or its double: from its sprite sheet if it has one, or else as its stage draws it. */
export function actorFigure(context: FigureContext, actor: number, look: Look, double: boolean): Figure | undefined {
  const { stage, pictures, files, direction } = context;
  const own = stage.actor(actor);
  if (!own) return undefined;
  const { box } = own;
  const [pose, poseMs] = double ? ["idle", direction.now] : [own.pose, own.poseMs];
  const { sheet, frame } = look;
  const posed = typeof frame === "string" && sheet?.poses?.[frame] ? frame : undefined;
  const shown = sheet && (frame === null || posed ? poseFrame(sheet, posed ?? pose, poseMs) : frame);
  const spriteFrame = sheet && pictures.spriteFrame(files, sheet, shown);
  if (sheet && !spriteFrame) return undefined;
  if (!spriteFrame || spriteFrame.missing) {
    return { box, draw: (pool) => stage.drawActor(pool, actor, { pose: frame ?? undefined, double }) };
  }
  // Whatever its size, a sprite frame stands where the actor's feet are.
  const y = box.y + box.height - spriteFrame.box[3] / 2;
  return {
    box: { ...boxOf(spriteFrame), y: y + spriteFrame.box[1] },
    draw(pool) {
      pool.container.setScale(own.facingLeft && !double ? -1 : 1, 1);
      drawSpriteFrame(pool, spriteFrame, look, y);
    },
  };
}

function particlesFigure(context: FigureContext, name: string, emitter: Emitter, look: Look): Figure {
  const { direction, pictures, files } = context;
  return {
    box: NO_BOX,
    draw(pool) {
      for (const { x, y, size, frame, color: exact, scale, alpha, rotation: degrees } of particlesAt(direction, name)) {
        const [color, rotation] = [coarseColor(exact, PARTICLE_COLOR_STEPS), toRadians(degrees)];
        const spriteFrame = look.sheet && pictures.spriteFrame(files, look.sheet, frame ?? look.frame);
        if (look.sheet && !spriteFrame) continue;
        const pictured = spriteFrame && !spriteFrame.missing;
        const art = pictured ? spriteFrame : dotSketch(color, emitter.core, emitter.square);
        const shown = pictured ? scale : (scale * size) / (2 * DOT_RADIUS);
        const density = spriteFrame?.density ?? pool.density * scaleStep(shown);
        pool.draw(art, x, y, { scale: shown, rotation, alpha, density, color: pictured ? color : undefined });
      }
    },
  };
}

/** Nothing while its picture loads. `area` is the part of its layer that is on screen. */
export function spriteFigure(
  context: FigureContext,
  name: string,
  sprite: Sprite,
  look: Look,
  area: Rect,
): Figure | undefined {
  const { direction, stage, pictures, files } = context;
  const { body, since, until = Number.POSITIVE_INFINITY } = sprite;
  switch (body.kind) {
    case "image": {
      const spriteFrame = look.sheet && pictures.spriteFrame(files, look.sheet, look.frame);
      if (!spriteFrame) return undefined;
      if (!body.fit || spriteFrame.missing) return imageFigure(spriteFrame, look);
      return (body.fit === "cover" ? coverFigure : planeFigure)(spriteFrame, look, area);
    }
    case "rectangle":
    case "ellipse":
      return shapeFigure(body);
    case "line":
      return lineFigure(body, context.reducedMotion ? since : direction.now);
    case "text":
      return textFigure(body);
    case "particles":
      return particlesFigure(context, name, body.emitter, look);
    case "emote":
      return emoteFigure(body.emote, direction.now - since, until - direction.now);
    case "actor":
      return actorFigure(context, body.actor, look, true);
    case "scenery": {
      const copy = stage.copyScenery?.(body);
      return copy && sketched(copy, centred(body.width, body.height));
    }
    case "group":
      return undefined;
  }
}
