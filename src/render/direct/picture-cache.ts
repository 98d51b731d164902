import type { FrameRect } from "../../content/atlas.ts";
import type { FileSystem } from "../../content/file-system.ts";
import type { Direction } from "../../core/timeline/direction.ts";
import type { FrameName, Properties, SpriteSheet } from "../../core/timeline/properties.ts";
import type { Track } from "../../core/timeline/tween.ts";
import { css, GOLD } from "../colors.ts";
import { modulo } from "../geometry.ts";
import { star } from "../paths.ts";
import { fill, glow, type Pen, type Sketch, sketch } from "../pen.ts";
import type { Decoded } from "./decode.ts";
import { FileCache } from "./file-cache.ts";

/** One frame of a sprite sheet, with its origin at its middle. */
export interface SpriteFrame extends Sketch {
  /** Texture px for each px of the picture. Set only where a higher density would be no sharper. */
  density?: number;
  missing?: boolean;
}

/** Stands in for a missing picture. A sparkle does not spoil a scene, and still shows that something is there. */
const PLACEHOLDER: SpriteFrame = {
  ...sketch("missing picture", 16, (pen) => {
    glow(pen, 0, 0, 16, 0xb9a8ff, 0.9);
    fill(pen, star(0, 0, 11, 3.2, 4), GOLD);
    fill(pen, star(0, 0, 6, 2, 4), css(0xffffff));
  }),
  missing: true,
};

/** A sprite frame of a sheet that is a plain grid. */
function cellOf(
  picture: Decoded,
  { width = picture.width, height = picture.height }: SpriteSheet,
  frame: FrameName,
): FrameRect {
  const [columns, rows] = [picture.width / width, picture.height / height].map((fits) => Math.max(1, Math.floor(fits)));
  const index = modulo(Math.floor(Number(frame)) || 0, (columns ?? 1) * (rows ?? 1));
  const row = Math.floor(index / (columns ?? 1));
  return { frame: { x: (index - row * (columns ?? 1)) * width, y: row * height, w: width, h: height } };
}

function paintFrame(
  pen: Pen,
  { image, grain }: Decoded,
  { frame: { x, y, w, h }, rotated, spriteSourceSize }: FrameRect,
): void {
  pen.imageSmoothingEnabled = grain !== "pixels";
  pen.imageSmoothingQuality = "high";
  pen.translate(spriteSourceSize?.x ?? 0, spriteSourceSize?.y ?? 0);
  if (rotated) pen.transform(0, -1, 1, 0, 0, h);
  const [width, height] = rotated ? [h, w] : [w, h];
  pen.drawImage(image, x, y, width, height, 0, 0, width, height);
}

function everyValue<Value>(track: Track<Value | null> | undefined): Value[] {
  return track ? [track.value, ...track.tweens.map(({ to }) => to)].filter((value) => value !== null) : [];
}

/** Direct's pictures, cut into sprite frames. */
export class PictureCache extends FileCache {
  /** Nothing while it loads. */
  spriteFrame(files: FileSystem, sheet: SpriteSheet, frame: FrameName | null): SpriteFrame | undefined {
    const picture = this.get("picture", files, sheet.image);
    const atlas = sheet.atlas ? this.get("atlas", files, sheet.atlas) : undefined;
    if (!picture || (sheet.atlas && !atlas)) return undefined;
    const { content } = picture;
    const named = (cuts?: Map<string, FrameRect>) =>
      cuts?.get(String(frame)) ?? [...(cuts?.values() ?? [])][Number(frame)];
    const cut = content && (atlas ? named(atlas.content) : cellOf(content, sheet, frame ?? 0));
    if (content && !cut && sheet.atlas && atlas?.content)
      this.noteLack("atlas", sheet.atlas, `it has no frame "${frame}"`);
    if (!content || !cut) return PLACEHOLDER;
    const { w, h } = cut.sourceSize ?? cut.frame;
    return {
      key: `spriteFrame ${picture.key} ${JSON.stringify(cut)}`,
      box: [-w / 2, -h / 2, w, h],
      density: content.grain === "smooth" ? 1 : undefined,
      paint(pen) {
        pen.translate(-w / 2, -h / 2);
        paintFrame(pen, content, cut);
      },
    };
  }

  /** Starts to load all that a direction shows or will show, so that a clip's later sheets are there in time. */
  request(files: FileSystem, { targets }: Direction): void {
    for (const { tracks } of Object.values(targets)) {
      const takes = [...everyValue(tracks.clip), ...everyValue(tracks.idle)].flatMap((playback) => playback.takes);
      const masks = everyValue<NonNullable<Properties["wipe"]>>(tracks.wipe).filter((wipe) => typeof wipe === "object");
      const sheets: SpriteSheet[] = [
        ...everyValue(tracks.sheet),
        ...takes.flatMap(({ sheet }) => sheet ?? []),
        ...masks,
      ];
      for (const { image, atlas } of sheets) {
        this.get("picture", files, image);
        if (atlas) this.get("atlas", files, atlas);
      }
    }
  }
}
