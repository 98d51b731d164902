import type { Signature } from "../../script/declare.ts";
import { STAGE_TOPICS } from "../../script/functions/index.ts";
import { LIBRARY } from "../../script/library.ts";
import { CALLBACKS } from "../../script/reference/callbacks.ts";
import type { Entry, FunctionEntry, Section } from "../../script/reference/entry.ts";
import { STAGES } from "../../stages/index.ts";
import { readGlobals } from "./annotations.ts";
import { CONSTANT_FAMILIES } from "./constants.ts";

function engineFunction({ name, help, params, returns, partial, unsimulated }: Signature): FunctionEntry {
  const lacks = unsimulated ? `not simulated${partial ? `: ${partial}` : ""}` : partial;
  const plainParams = params.map(({ name, type, optional }) => ({ name, type, optional }));
  return { kind: "function", name, help, params: plainParams, returns, lacks };
}

function engineSections(): Section<FunctionEntry>[] {
  const topics = [...STAGE_TOPICS, ...STAGES.flatMap(({ topics }) => topics)];
  // A later topic's function takes the place of an earlier one's, as it does when they are installed.
  const installed = new Map<string, Signature>(
    topics.flatMap(({ functions }) => functions.map((declared) => [declared.name, declared] as const)),
  );
  return topics.map(({ title, functions }) => ({
    title,
    entries: functions.filter((declared) => installed.get(declared.name) === declared).map(engineFunction),
  }));
}

/** `Scripts/Animate/steps.lua` is a part of `Scripts/Animate.lua`. */
function librarySections(): Section[] {
  const files = Object.entries(LIBRARY).map(([path, source]) => ({
    source,
    library: path.replace(/^(Scripts\/\w+)\/.*/, "$1.lua"),
  }));
  return [...new Set(files.map(({ library }) => library))].sort().map((title) => ({
    title,
    entries: files.filter(({ library }) => library === title).flatMap(({ source }) => readGlobals(source, title)),
  }));
}

/** Everything that Moonstage adds to Lua, in the order of the API reference. */
export const REFERENCE = {
  engine: engineSections(),
  libraries: librarySections(),
  callbacks: CALLBACKS,
  variables: STAGES.flatMap(({ variables }) => variables),
  constants: CONSTANT_FAMILIES,
};

/** The same, by name. Lua's own standard library is not in it. */
export const CATALOGUE: ReadonlyMap<string, Entry> = new Map(
  [...REFERENCE.engine, ...REFERENCE.libraries, ...REFERENCE.variables, ...CONSTANT_FAMILIES]
    .flatMap((section): readonly Entry[] => section.entries)
    .concat(CALLBACKS)
    .map((entry) => [entry.name, entry]),
);
