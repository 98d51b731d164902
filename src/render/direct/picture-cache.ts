import type { FileSystem } from "../../content/file-system.ts";
import type { Direction } from "../../core/timeline/direction.ts";
import type { FrameName, Properties, SpriteSheet } from "../../core/timeline/properties.ts";
import type { Track } from "../../core/timeline/tween.ts";
import { modulo } from "../geometry.ts";
import { css, fill, GOLD, glow, type Pen, type Sketch, sketch, star } from "../pen.ts";
import { type Decoded, decodeAtlas, decodePicture, type FrameRect } from "./decode.ts";
import { type CachedFile, FileCache } from "./file-cache.ts";

/** One frame of a picture, about its middle. */
export interface SpriteFrame extends Sketch {
  /** Texture px for each of its own, if more would add nothing. */
  density?: number;
  missing?: boolean;
}

/** A mote of light passes for a spark, a spell or a pick-up, and for what it is: something that should be there. */
const PLACEHOLDER: SpriteFrame = {
  ...sketch("missing picture", 16, (pen) => {
    glow(pen, 0, 0, 16, 0xb9a8ff, 0.9);
    fill(pen, star(0, 0, 11, 3.2, 4), GOLD);
    fill(pen, star(0, 0, 6, 2, 4), css(0xffffff));
  }),
  missing: true,
};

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

/** The mission's pictures, cut into frames. */
export class PictureCache {
  private readonly images = new FileCache(decodePicture);
  private readonly atlases = new FileCache((_, bytes) => decodeAtlas(bytes));

  /** Nothing while it loads. */
  spriteFrame(files: FileSystem, sheet: SpriteSheet, frame: FrameName | null): SpriteFrame | undefined {
    const picture = this.images.get(files, sheet.image);
    const atlas: CachedFile<Map<string, FrameRect>> | undefined = sheet.atlas
      ? this.atlases.get(files, sheet.atlas)
      : { key: "" };
    if (!picture || !atlas) return undefined;
    const { content } = picture;
    const named = (cuts?: Map<string, FrameRect>) =>
      cuts?.get(String(frame)) ?? [...(cuts?.values() ?? [])][Number(frame)];
    const cut = content && (sheet.atlas ? named(atlas.content) : cellOf(content, sheet, frame ?? 0));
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
        this.images.get(files, image);
        if (atlas) this.atlases.get(files, atlas);
      }
    }
  }

  get loading(): boolean {
    return this.images.loading || this.atlases.loading;
  }

  markStale(): void {
    this.images.markStale();
    this.atlases.markStale();
  }

  async loaded(): Promise<void> {
    await Promise.all([this.images.loaded(), this.atlases.loaded()]);
  }

  sweep(): void {
    this.images.sweep();
    this.atlases.sweep();
  }
}
