import { type Entry, type Parameter, splitTypes } from "../../script/reference/entry.ts";

const DEFINITION = /^(?:function ([\w.]+)\s*\(([^)]*)\)|([\w.]+) =(?: function\s*\(([^)]*)\))?)/;

/** The globals that a library file defines at its top level, with what its LuaLS comments say of them. */
export function readGlobals(source: string, library: string): Entry[] {
  const locals = new Set(
    [...source.matchAll(/^local (?:function )?(\w+(?:, \w+)*)/gm)].flatMap(([, names = ""]) => names.split(", ")),
  );
  return commentedLines(source).flatMap(({ comment, code }): Entry[] => {
    const [, declared, declaredParams, assigned, assignedParams] = DEFINITION.exec(code) ?? [];
    const name = declared ?? assigned;
    if (!name || locals.has(name.replace(/\..*/, ""))) return [];

    const help = comment.filter((line) => !line.startsWith("@")).join("\n");
    const described = tagged(comment, "param").map(readParameter);
    const names = (declaredParams ?? assignedParams)?.match(/[\w.]+/g) ?? described.map((param) => param.name);
    if ((declaredParams ?? assignedParams) === undefined && described.length === 0) {
      return [{ kind: "variable", name, help, library, type: readType(tagged(comment, "type")[0] ?? "any").type }];
    }
    const params = names.map((name) => described.find((param) => param.name === name) ?? { name, type: "any" });
    const returns = tagged(comment, "return").map(readResult).join(", ") || undefined;
    return [{ kind: "function", name, help, library, params, returns }];
  });
}

/** Each `---@class` and `---@alias` of a library file, as written, by its name. */
export function readTypes(source: string): [name: string, definition: string][] {
  const blocks = source.match(/(?:^--- .*\n)*^---@(?:class|alias) .*\n(?:^---(?:@field|\|).*\n)*/gm) ?? [];
  return blocks.map((block) => [/@(?:class|alias) (?:\(\w+\) )?([\w.]+)/.exec(block)?.[1] ?? "", block.trimEnd()]);
}

function commentedLines(source: string): { comment: string[]; code: string }[] {
  const found = [];
  let comment: string[] = [];
  for (const line of source.split("\n")) {
    if (line.startsWith("---")) {
      comment.push(line.replace(/^--- ?/, ""));
    } else {
      found.push({ comment, code: line });
      comment = [];
    }
  }
  return found;
}

function tagged(comment: string[], tag: string): string[] {
  return comment.filter((line) => line.startsWith(`@${tag} `)).map((line) => line.slice(tag.length + 2));
}

function readParameter(text: string): Parameter {
  const [, name = "", optional, rest = ""] = /^([\w.]+)(\?)?\s*(.*)/.exec(text) ?? [];
  const { type, words } = readType(rest);
  return { name, type, optional: optional !== undefined, help: words.join(" ") || undefined };
}

function readResult(text: string): string {
  const { type, words } = readType(text);
  return /^[a-z]\w*$/.test(words[0] ?? "") ? `${type} ${words[0]}` : type;
}

/** A type ends at a space, unless that is in brackets, beside a `|`, or before the result of a `fun(): result`. */
function readType(text: string): { type: string; words: string[] } {
  const [first, ...words] = splitTypes(text, / /);
  let type = first || "any";
  while (words.length > 0 && (/[:|]$/.test(type) || words[0]?.startsWith("|"))) type += ` ${words.shift()}`;
  return { type, words };
}
