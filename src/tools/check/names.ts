import type { Node } from "luaparse";
import { nearest } from "../../base/nearest.ts";
import type { LuaTable } from "../../vm/values.ts";
import { CATALOGUE } from "../reference/index.ts";
import { type Finding, fault } from "./finding.ts";
import { globalName, placeOf, type Source } from "./sources.ts";

/** Finds globals that are read but defined nowhere. `globals` are those of the mission after it has run. */
export function checkNames(sources: Source[], globals: LuaTable): Finding[] {
  const written = new Set(sources.flatMap(({ nodes }) => nodes.flatMap(writtenBy)));
  const defined = new Set([
    ...[...written].flatMap((node) => globalName(node) ?? []),
    ...globals.entries().map(([name]) => String(name)),
    ...[...CATALOGUE.values()].filter(({ library }) => !library).map(({ name }) => name),
    "arg",
  ]);

  return sources.flatMap(({ file, nodes }) => {
    const locals = nodes.flatMap((node) =>
      node.type === "LocalStatement" ? node.variables.map(({ name }) => name) : [],
    );
    const reported = new Set<string>();
    return nodes.flatMap((node) => {
      const name = globalName(node);
      if (name === undefined || defined.has(name) || reported.has(name)) return [];
      reported.add(name);
      return fault(`${name} is not defined${hint(name, defined, locals)}`, placeOf(node, file));
    });
  });
}

function writtenBy(node: Node): Node[] {
  if (node.type === "AssignmentStatement") return node.variables;
  return node.type === "FunctionDeclaration" && node.identifier ? [node.identifier] : [];
}

function hint(name: string, defined: Set<string>, locals: string[]): string {
  const library = CATALOGUE.get(name)?.library;
  if (library) return `: it comes with HedgewarsScriptLoad("/${library}")`;
  if (locals.includes(name)) return " here: the local of that name is declared later, or in another block";
  const match = nearest(name, [...locals, ...defined]);
  return match ? `; did you mean ${match}?` : "";
}
