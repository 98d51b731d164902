import type { Place } from "../../base/fault.ts";
import { folderOf, joinPath } from "../../content/paths.ts";
import { readText } from "../../content/text.ts";
import { BUILT_IN_SOUNDS } from "../../core/sounds.ts";
import { JsonFile } from "../../importers/json-file.ts";
import { type Atlas, readAtlas } from "../../importers/recipe/atlas.ts";
import type { Assets } from "../../importers/recipe/compiler.ts";
import type { ScriptContext } from "../context.ts";

/** From a recipe's folder: beside it, and then where Golden Sun HTML5 keeps them. */
const SHEET_FOLDERS = [".", "../../images/abilities_animations"];
const SOUND_TYPES = ["", ".ogg", ".mp3", ".wav"];
const PLACEHOLDER_SOUND = "whoosh";

/** Finds one recipe's sheets and sounds. */
export class RecipeAssets implements Assets {
  private readonly atlases = new Map<string, Atlas | undefined>();

  constructor(
    private readonly context: ScriptContext,
    private readonly file: string,
  ) {}

  atlas(key: string): Atlas | undefined {
    if (!this.atlases.has(key)) this.atlases.set(key, this.openAtlas(key));
    return this.atlases.get(key);
  }

  sound(key: string): string {
    const names = SOUND_TYPES.map((type) => key + type);
    const found = this.find(["."], names) ?? BUILT_IN_SOUNDS.find((name) => name === key);
    if (found === undefined) this.warnMissing(`sound ${key} (.ogg, .mp3 or .wav)`);
    return found ?? PLACEHOLDER_SOUND;
  }

  private openAtlas(key: string): Atlas | undefined {
    const { files, limits, story, pictures } = this.context;
    const image = this.find(SHEET_FOLDERS, [`${key}.png`]);
    const list = this.find(SHEET_FOLDERS, [`${key}.json`]);
    if (image === undefined || list === undefined) {
      this.warnMissing(image === undefined ? `sprite sheet ${key}.png` : `atlas ${key}.json for ${image}`);
      return undefined;
    }
    pictures.add(image, () => ({ kind: "picture", name: `${key}.png`, place: { file: this.file } }));
    const warn = (message: string, place: Place) => story.warn("format", message, place);
    return readAtlas(new JsonFile(readText(files, list, limits) ?? "", list, warn), image);
  }

  private find(folders: string[], names: string[]): string | undefined {
    const paths = folders.flatMap((folder) => names.map((name) => joinPath(folderOf(this.file), folder, name)));
    // A recipe that is called spark.json is not the atlas of spark.png.
    return paths.map((path) => this.context.files.find(path)).find((path) => path && path !== this.file);
  }

  private warnMissing(what: string): void {
    const message = `there is no ${what} beside the recipe, so a placeholder stands in`;
    this.context.story.warn("missing", message, { file: this.file });
  }
}
