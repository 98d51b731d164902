import { Fault } from "../../base/fault.ts";
import { text } from "../../base/schemas.ts";
import { folderOf, joinPath, nameOf } from "../../content/paths.ts";
import { readText } from "../../content/text.ts";
import { hint, type Warn } from "../../importers/messages.ts";
import type { LuaValue } from "../../vm/values.ts";
import type { DirectEngine } from "../direct/engine.ts";
import { read } from "../direct/read.ts";

/** Gives a function that reads the file at a script's path. What it has read is kept in `opened`. */
export function opener<Content>(
  direct: DirectEngine,
  kind: string,
  opened: Map<string, Content>,
  reader: (source: string, file: string, warn: Warn) => Content,
): (path: LuaValue) => Content {
  const { files, limits, story, script } = direct.context;
  const warn: Warn = (message, place) => story.warn("format", message, place);

  function missing(path: string): never {
    const beside = files.list(folderOf(joinPath(folderOf(script), path))).map(nameOf);
    throw new Fault(`there is no ${kind} ${path}${hint(nameOf(path), beside)}`);
  }

  return (given) => {
    const path = read(text, given, "the path");
    const file = direct.lookFor(path) ?? missing(path);
    const content = opened.get(file) ?? reader(readText(files, file, limits) ?? "", file, warn);
    opened.set(file, content);
    return content;
  };
}
