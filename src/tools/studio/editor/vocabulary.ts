import type { FileSystem } from "../../../content/file-system.ts";
import { isLibrary, LIBRARY } from "../../../script/library.ts";
import { type Entry, type Parameter, splitTypes } from "../../../script/reference/entry.ts";
import { readGlobals, readTypes } from "../../reference/annotations.ts";
import { CATALOGUE } from "../../reference/index.ts";
import { fetchedText } from "../workspace/text.ts";

const LOADS = /\bHedgewarsScriptLoad\s*\(\s*["']([^"'\n]+)["']/g;
const TYPES = new Map(Object.values(LIBRARY).flatMap(readTypes));

/** `name?: type`, as in a table's or a function's type. */
function readMember(text: string): Parameter {
  const [, name = "", optional, type = "any"] = /^([\w.]*)(\?)?(?::\s*(.*))?/.exec(text) ?? [];
  return { name, type, optional: optional !== undefined };
}

/** The named fields of a LuaLS type: of a class in our libraries, or of a table written out. */
export function fieldsOf(type: string): Parameter[] {
  return splitTypes(type, /\|/).flatMap((one): Parameter[] => {
    const written = /^\{(.*)\}\??$/.exec(one)?.[1];
    if (written) return splitTypes(written, /,/).flatMap((member) => (/^\w/.test(member) ? readMember(member) : []));
    const definition = TYPES.get(one.replace(/\?$/, "")) ?? "";
    const own = [...definition.matchAll(/^---@field (\w+)(\?)? (.*)/gm)].map(([, name = "", optional, rest = ""]) => {
      const [type = "", ...words] = splitTypes(rest, / /);
      // A function's result comes after a space.
      const result = type.endsWith(":") ? ` ${words.shift()}` : "";
      return { name, type: type + result, optional: optional !== undefined, help: words.join(" ") };
    });
    const parents = /^---@class [\w.]+ ?: ?(.+)/m.exec(definition)?.[1]?.split(/, ?/) ?? [];
    return [...own, ...parents.flatMap(fieldsOf)];
  });
}

/** In a scene written as a function, each `AnimName` is `act.name`, unless `Act` has a field of that name. */
function verbsOf(entries: readonly Entry[]): Entry[] {
  const borrowed = entries.flatMap((entry) => {
    const [, first, rest] = (entry.kind === "function" && /^Anim([A-Z])(\w*)$/.exec(entry.name)) || [];
    return first ? { ...entry, name: `act.${first.toLowerCase()}${rest}` } : [];
  });
  const own = fieldsOf("Act").map(({ name, type, help = "" }): Entry => {
    const params = splitTypes(/^fun\((.*)\)/.exec(type)?.[1] ?? "", /,/)
      .filter(Boolean)
      .map(readMember);
    return { kind: "function", name: `act.${name}`, help, params, library: "Scripts/Direct.lua" };
  });
  return [...borrowed, ...own];
}

function globalsOf(files: FileSystem, path: string, source: string, seen: Set<string>): Entry[] {
  const loaded = [...source.matchAll(LOADS)].flatMap(([, wanted = ""]) => {
    const file = wanted.replace(/^\//, "");
    if (seen.has(file) || isLibrary(file)) return [];
    seen.add(file);
    return globalsOf(files, file, fetchedText(files, file) ?? "", seen);
  });
  return [...loaded, ...readGlobals(source, path)];
}

export type Vocabulary = ReadonlyMap<string, Entry>;

/** Every name that has help in a script: ours, its own, and those of the files that it loads. */
export function vocabularyOf(files: FileSystem, path: string, source: string): Vocabulary {
  const entries = [...globalsOf(files, path, source, new Set([path])), ...CATALOGUE.values()];
  return new Map([...entries, ...verbsOf(entries)].map((entry) => [entry.name, entry]));
}
