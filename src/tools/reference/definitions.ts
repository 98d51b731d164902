import { LIBRARY } from "../../script/library.ts";
import { type Entry, type FunctionEntry, type Section, splitTypes } from "../../script/reference/entry.ts";
import { readTypes } from "./annotations.ts";
import { REFERENCE } from "./index.ts";

const HEADER = "---@meta\n-- Made by `npm run reference`: edit the declarations, not this file.";
const HANDLES = "---@alias Gear integer\n---@alias VisualGear integer";
/** Lua would not take these as the names of parameters. */
const KEYWORDS = new Set(["end", "for", "function", "if", "in", "local", "repeat", "return", "then", "until", "while"]);

const comment = (text = "") => (text ? text.split("\n").map((line) => `--- ${line}`.trimEnd()) : []);

function defineFunction({ name, help, library, params, returns, lacks }: FunctionEntry): string[] {
  const safe = params.map((param) => ({ ...param, name: KEYWORDS.has(param.name) ? `${param.name}_` : param.name }));
  return [
    ...comment(help),
    ...comment(lacks && `\nPartial: ${lacks}`),
    ...comment(library && `\nFrom \`${library}\`.`),
    ...safe.map((param) => `---@param ${param.name}${param.optional ? "?" : ""} ${param.type} ${param.help ?? ""}`),
    ...(returns ? splitTypes(returns, /,/) : []).map((result) => `---@return ${result}`),
    `function ${name}(${safe.map((param) => param.name).join(", ")}) end`,
  ].map((line) => line.trimEnd());
}

function define(entry: Entry): string {
  if ("params" in entry) return defineFunction(entry).join("\n");
  return [...comment(entry.help), `---@type ${entry.type}`, `${entry.name} = nil`].join("\n");
}

function defineAll(sections: readonly Section[]): string[] {
  return sections.flatMap(({ entries }) => entries.map(define));
}

/** The libraries' classes and aliases that these definitions name, directly or through one another. */
function typesUsedBy(definitions: string[]): string[] {
  const types = new Map(Object.values(LIBRARY).flatMap(readTypes));
  const used = new Set(definitions);
  for (const text of used) {
    const annotations = text.match(/^---[@|].*/gm)?.join(" ") ?? "";
    for (const word of annotations.match(/\w+(?:\.\w+)*/g) ?? []) used.add(types.get(word) ?? text);
  }
  return [...used].slice(definitions.length);
}

/** The LuaLS definition files of `lua/types/`, by name. */
export function writeDefinitions(): Record<string, string> {
  const { engine, libraries, callbacks, variables, constants } = REFERENCE;
  const file = (...blocks: string[]) => `${[HEADER, ...blocks].join("\n\n")}\n`;
  const libraryDefinitions = defineAll(libraries);
  return {
    "engine.lua": file(HANDLES, ...defineAll([...engine, ...variables]), ...callbacks.map(define)),
    "libraries.lua": file(...typesUsedBy(libraryDefinitions), ...libraryDefinitions),
    "constants.lua": file(
      ...constants.map(({ title, entries }) =>
        [`-- ${title}`, ...entries.map(({ name, value }) => `${name} = ${value}`)].join("\n"),
      ),
    ),
  };
}
