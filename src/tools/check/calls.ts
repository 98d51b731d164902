import type { Expression } from "luaparse";
import { type Parameter, splitTypes } from "../../script/reference/entry.ts";
import { CATALOGUE } from "../reference/index.ts";
import { type Finding, fault } from "./finding.ts";
import { type Call, callsIn, fieldOf, globalName, placeOf, type Source, shortString } from "./sources.ts";

const NUMERIC = ["number", "integer", "Gear", "VisualGear"];

/** Finds mistakes in calls and steps by reading them, so also in scenes that a run with no player never reaches. */
export function checkCalls(sources: Source[]): Finding[] {
  const calls = sources.flatMap(callsIn);
  const redefined = new Set(
    sources.flatMap(({ nodes }) =>
      nodes.map((node) => node.type === "FunctionDeclaration" && globalName(node.identifier ?? undefined)),
    ),
  );
  return [
    ...calls.filter(({ name }) => !redefined.has(name)).flatMap(wrongArguments),
    ...sources.flatMap(stepsWithoutFunction),
    ...scenesThatNothingRuns(sources, calls),
  ];
}

function wrongArguments({ name, args, place }: Call): Finding[] {
  const entry = CATALOGUE.get(name);
  if (entry?.kind !== "function") return [];
  return args.flatMap((arg, index) => {
    const param = entry.params[index];
    if (!param || param.name.startsWith("_") || fits(arg, param)) return [];
    const given = "raw" in arg ? arg.raw : `a ${arg.type === "FunctionDeclaration" ? "function" : "table"}`;
    return fault(`${name}: argument ${index + 1} (${param.name}) should be ${param.type}, not ${given}`, place);
  });
}

/** Only a literal can be seen not to fit, and only against plain types. */
function fits(arg: Expression, { type }: Parameter): boolean {
  const kinds = splitTypes(type.replace(/\?$/, ""), /\|/);
  if (!kinds.every((kind) => kind === "string" || kind.startsWith('"') || NUMERIC.includes(kind))) return true;
  const takesNumber = kinds.some((kind) => NUMERIC.includes(kind));
  if (arg.type === "NumericLiteral") return takesNumber || kinds.includes("string");
  if (arg.type === "StringLiteral") {
    const text = shortString(arg);
    return kinds.includes("string") || kinds.includes(`"${text}"`) || (takesNumber && !Number.isNaN(Number(text)));
  }
  return !["BooleanLiteral", "TableConstructorExpression", "FunctionDeclaration"].includes(arg.type);
}

function stepsWithoutFunction({ file, nodes }: Source): Finding[] {
  return nodes.flatMap((node) => {
    const func = fieldOf(node, "func");
    const isStep = fieldOf(node, "args") ?? fieldOf(node, "swh");
    const hasFunction = func && !func.type.endsWith("Literal");
    return isStep && !hasFunction ? fault("this step has no function: give it func = ...", placeOf(node, file)) : [];
  });
}

function scenesThatNothingRuns(sources: Source[], calls: Call[]): Finding[] {
  const queued = calls.find(({ name }) => name === "AddAnim");
  const mentioned = new Set(sources.flatMap(({ nodes }) => nodes.map(globalName)));
  const missing = ["AnimUnWait", "ShowAnimation"].filter((name) => !mentioned.has(name));
  if (!queued || missing.length === 0) return [];
  return [fault(`this scene is queued, but onGameTick never calls ${missing.join(" or ")} to run it`, queued.place)];
}
