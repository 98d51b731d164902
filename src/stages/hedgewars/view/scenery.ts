import { Fault } from "../../../base/fault.ts";
import { type FileSystem, whenFetched } from "../../../content/file-system.ts";
import { pictureDamage } from "../../../content/picture-damage.ts";
import { lighter } from "../../../render/colors.ts";
import { hashBytes } from "../../../render/hash.ts";
import { type Theme, themeNamed } from "../art/themes.ts";
import { themePictures } from "../land/maps.ts";
import type { WorldSnapshot } from "../snapshot.ts";
import { themeColors } from "./theme-config.ts";

/** A decoded picture. Its key changes when its file does. */
export interface Bitmap {
  key: string;
  image: ImageBitmap;
}

/** One of our themes, and whatever the mission's files put in place of its parts. */
export interface Scenery {
  /** Scenery with the same key looks the same. */
  key: string;
  theme: Theme;
  map?: Bitmap;
  soil?: Bitmap;
  border?: Bitmap;
  sky?: Bitmap;
  horizon?: Bitmap;
}

function recolored(theme: Theme, config: Uint8Array | undefined): Theme {
  if (!config) return theme;
  const colors = themeColors(config);
  const [sky, water, border] = [colors.get("sky"), colors.get("water-top"), colors.get("border")];
  return {
    ...theme,
    name: `${theme.name} ${hashBytes(config)}`,
    ...(sky !== undefined && { sky: [sky, sky, lighter(sky, 0.25)] }),
    ...(water !== undefined && { water, foam: lighter(water, 0.6) }),
    ...(border !== undefined && { turf: border, turfLight: lighter(border, 0.4) }),
  };
}

/** Loads scenery, keeping the last one's pictures so that a restart decodes nothing. */
export class SceneryLoader {
  private decoded = new Map<string, Bitmap>();

  async load(files: FileSystem, { theme: name, land }: WorldSnapshot): Promise<Scenery> {
    const themed = themePictures(name);
    const [config, bitmaps] = await Promise.all([
      whenFetched(() => files.read(`Themes/${name}/theme.cfg`)),
      Promise.all([land.picture?.path, ...themed].map((path) => (path ? this.decode(files, path) : undefined))),
    ]);
    this.decoded = new Map(bitmaps.flatMap((bitmap) => (bitmap ? [[bitmap.key, bitmap]] : [])));
    const [map, soil, border, sky, horizon] = bitmaps;
    const theme = recolored(themeNamed(name), config);
    return { key: [theme.name, ...this.decoded.keys()].join(), theme, map, soil, border, sky, horizon };
  }

  private async decode(files: FileSystem, path: string): Promise<Bitmap | undefined> {
    const bytes = await whenFetched(() => files.read(path));
    if (!bytes) return undefined;
    const key = `${bytes.length}:${hashBytes(bytes)}`;
    try {
      return this.decoded.get(key) ?? { key, image: await createImageBitmap(new Blob([bytes.slice()])) };
    } catch {
      throw new Fault(pictureDamage(bytes, path) ?? "this browser cannot decode the picture", { file: path });
    }
  }
}
