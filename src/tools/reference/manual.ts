import { type Entry, type FunctionEntry, usage } from "../../script/reference/entry.ts";
import { REFERENCE } from "./index.ts";

const code = (text = "") => (text ? `\`${text}\`` : "");

function table(head: string[], rows: string[][]): string {
  const cell = (text: string) => text.replaceAll("|", "\\|").replaceAll("\n", " ");
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}

/** The first paragraph of the help, and then each argument that has any. */
function describe(entry: Entry): string {
  const params = "params" in entry ? entry.params.filter(({ help }) => help) : [];
  const [summary] = entry.help.split(/\n\n|\n```/);
  return [summary, ...params.map(({ name, help }) => `${code(name)}: ${help}`)].join("<br>");
}

function row(entry: Entry): string[] {
  return "params" in entry
    ? [code(usage(entry)), code(entry.returns), describe(entry)]
    : [code(entry.name), code(entry.type), describe(entry)];
}

function engineRow(entry: FunctionEntry): string[] {
  return [...row(entry), entry.lacks ? `partial: ${entry.lacks}` : "full"];
}

/** The text of `docs/api.md`. */
export function writeManual(): string {
  const { engine, libraries, callbacks, variables, constants } = REFERENCE;
  const functions = engine.flatMap(({ entries }) => entries);
  const partial = functions.filter(({ lacks }) => lacks).length;
  const head = ["Call", "Returns", "What it does"];
  const blocks = [
    "# Lua API",
    "<!-- Made by `npm run reference` from the declarations in src/ and the comments in lua/Scripts. -->",
    "Everything that Moonstage adds to Lua. Arguments in brackets may be left out. Times are in ms and places in px. " +
      "The studio shows the same help as you type, and `lua/types/` holds it for LuaLS.",
    "[Libraries](#libraries) · [Engine functions](#engine-functions) · [Callbacks](#callbacks) · " +
      "[Variables](#variables) · [Constants](#constants)",
    "## Libraries",
    ...libraries.flatMap(({ title, entries }) => [
      `### ${title.replace(/^Scripts\/|\.lua$/g, "")}`,
      `Load it with ${code(`HedgewarsScriptLoad("/${title}")`)}.`,
      table(head, entries.map(row)),
    ]),
    "## Engine functions",
    `Of these ${functions.length} functions, ${functions.length - partial} are full and ${partial} are partial: ` +
      "a partial one says what it lacks beside Hedgewars 1.0.2. A function returns nil for a gear that is gone, " +
      "hidden or nil. An argument of the wrong type gives a warning, and the mission goes on.",
    ...engine.flatMap(({ title, entries }) => [`### ${title}`, table([...head, "Support"], entries.map(engineRow))]),
    "## Callbacks",
    "Define any of these, and the engine calls it.",
    table(
      ["Callback", "When"],
      callbacks.map((entry) => [code(usage(entry)), entry.help]),
    ),
    "## Variables",
    ...variables.flatMap(({ title, entries }) => [`### ${title}`, table(["Name", "Type", "Holds"], entries.map(row))]),
    "## Constants",
    "Each has the value that it has in Hedgewars.",
    table(
      ["Family", "Names"],
      constants.map(({ title, entries }) => [title, entries.map(({ name }) => code(name)).join(" ")]),
    ),
  ];
  return `${blocks.join("\n\n")}\n`;
}
