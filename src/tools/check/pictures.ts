import { Fault } from "../../base/fault.ts";
import { decodeAtlas } from "../../content/atlas.ts";
import { type FileSystem, whenFetched } from "../../content/file-system.ts";
import { folderOf, joinPath } from "../../content/paths.ts";
import { PICTURE_FILE, pictureDamage } from "../../content/picture-damage.ts";
import type { ScriptContext } from "../../script/context.ts";
import { type PictureUse, PictureUses } from "../../script/picture-uses.ts";
import { type Finding, fault } from "./finding.ts";
import { placeOf, type Source, shortString } from "./sources.ts";

/** Finds damage in the pictures that the run asked for, and in those that a string names in a scene that it never reached. */
export async function checkPictures(sources: Source[], { files, script, pictures }: ScriptContext): Promise<Finding[]> {
  const uses = new PictureUses();
  for (const [path, use] of pictures.byPath) uses.add(path, () => use);
  for (const { file, nodes } of sources) {
    for (const node of nodes) {
      const name = shortString(node) ?? "";
      const path = PICTURE_FILE.test(name) && (files.find(joinPath(folderOf(script), name)) ?? files.find(name));
      if (path) uses.add(path, () => ({ kind: "picture", name, place: placeOf(node, file) }));
    }
  }
  const findings = Array.from(uses.byPath, async ([path, { kind }]) => {
    const cause = await damageIn(files, path, kind);
    if (cause === undefined) return [];
    const { message, place } = uses.warningFor({ path, cause });
    return fault(message, place);
  });
  return (await Promise.all(findings)).flat();
}

/** Nothing for a file that does not exist: the run has warned of that. */
async function damageIn(files: FileSystem, path: string, kind: PictureUse["kind"]): Promise<string | undefined> {
  try {
    const bytes = await whenFetched(() => files.read(path));
    if (bytes && kind === "picture") return pictureDamage(bytes, path);
    if (bytes) decodeAtlas(bytes);
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error.reason;
    throw error;
  }
}
