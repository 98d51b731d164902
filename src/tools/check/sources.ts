import { type Expression, type Node, parse } from "luaparse";
import { Fault, type Place } from "../../base/fault.ts";
import { readText } from "../../content/text.ts";
import type { ScriptContext } from "../../script/context.ts";
import { isLibrary } from "../../script/library.ts";

/** One of the author's files, parsed. */
export interface Source {
  file: string;
  /** Every node of its syntax tree. */
  nodes: Node[];
}

/** A call, or a step `{func = f, args = {...}}`, which is a call to come. */
export interface Call {
  name: string;
  args: Expression[];
  place: Place;
}

export const placeOf = (node: Node, file: string): Place => ({ file, line: node.loc?.start.line });

/** The mission's script, and the scripts that it loads or may load. One that does not parse is reported by the run. */
export function readSources({ files, script, limits, scripts }: ScriptContext): Source[] {
  const sources: Source[] = [];
  const queue = new Set([files.find(script), ...scripts.loaded]);
  for (const file of queue) {
    if (file === undefined || isLibrary(file) || file.startsWith("Locale/")) continue;
    try {
      const nodes: Node[] = [];
      const settings = { luaVersion: "5.1", locations: true, scope: true, comments: false } as const;
      parse(readText(files, file, limits) ?? "", { ...settings, onCreateNode: (node) => nodes.push(node) });
      sources.push({ file, nodes });
      for (const { name, args } of callsIn({ file, nodes })) {
        const path = name === "HedgewarsScriptLoad" && shortString(args[0]);
        if (path) queue.add(files.find(path));
      }
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof Fault)) throw error;
    }
  }
  return sources;
}

/** The name of a global. */
export function globalName(node: Node | undefined): string | undefined {
  return node?.type === "Identifier" && (node as { isLocal?: boolean }).isLocal === false ? node.name : undefined;
}

/** The text of a quoted string with no escape in it. */
export function shortString(node: Node | undefined): string | undefined {
  return node?.type === "StringLiteral" ? /^["']([^\\]*)["']$/.exec(node.raw)?.[1] : undefined;
}

export function fieldOf(table: Node, key: string): Expression | undefined {
  if (table.type !== "TableConstructorExpression") return undefined;
  return table.fields.find((field) => field.type === "TableKeyString" && field.key.name === key)?.value;
}

/** The calls of global functions in a file. */
export function callsIn({ file, nodes }: Source): Call[] {
  return nodes.flatMap((node) => {
    const { callee, args } = partsOfCall(node);
    const name = globalName(callee);
    return name ? { name, args, place: placeOf(node, file) } : [];
  });
}

function partsOfCall(node: Node): { callee?: Expression; args: Expression[] } {
  if (node.type === "CallExpression") return { callee: node.base, args: node.arguments };
  if (node.type === "StringCallExpression") return { callee: node.base, args: [node.argument] };
  const args = fieldOf(node, "args");
  const listed = args?.type === "TableConstructorExpression" ? args.fields : [];
  return {
    callee: fieldOf(node, "func"),
    args: listed.flatMap((field) => (field.type === "TableValue" ? field.value : [])),
  };
}
