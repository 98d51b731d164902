import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { hoverTooltip, type Panel, showPanel } from "@codemirror/view";
import { type Entry, type FunctionEntry, usage } from "../../api/reference/entry.ts";
import { CATALOGUE } from "../../api/reference/index.ts";
import { type Child, element, fill } from "../../player/dom.ts";
import { openCalls } from "./call-at.ts";

const KEYWORDS =
  "and break do else elseif end false for function if in local nil not or repeat return then true until while";
/** How far back the call that the cursor is in may begin. */
const LOOK_BACK_LINES = 40;

/** Help is Markdown, of which only `code` and fenced examples matter here. */
function prose(markdown: string): Child[] {
  return markdown.split(/\n?```(?:lua)?\n?/).flatMap((block, index): Child[] => {
    if (index % 2 === 1) return [element("pre", {}, block)];
    return block.split("`").map((text, at) => (at % 2 === 1 ? element("code", {}, text) : text));
  });
}

function signature(entry: FunctionEntry, active?: number): HTMLElement {
  const params = entry.params.flatMap(({ name, optional }, index) => [
    index > 0 && ", ",
    element(index === active ? "mark" : "span", {}, optional ? `[${name}]` : name),
  ]);
  const returns = entry.returns && element("i", {}, ` → ${entry.returns}`);
  return element("code", { class: "signature" }, element("b", {}, entry.name), "(", ...params, ")", returns);
}

function card(entry: Entry): HTMLElement {
  const { name, help, library } = entry;
  const body: Child[] = [element("p", {}, ...prose(help))];
  if ("params" in entry) {
    const rows = entry.params.flatMap((param) => [
      element("dt", {}, param.name),
      element("dd", {}, element("i", {}, param.type), " ", ...prose(param.help ?? "")),
    ]);
    body.unshift(signature(entry));
    body.push(rows.length > 0 && element("dl", {}, ...rows));
    body.push(entry.lacks && element("p", { class: "lacks" }, "Partial: ", ...prose(entry.lacks)));
  } else {
    const value = entry.value === undefined ? `: ${entry.type}` : ` = ${entry.value}`;
    body.unshift(element("code", { class: "signature" }, element("b", {}, name), value));
  }
  return element("div", { class: "help-card" }, ...body, library && element("p", { class: "from" }, library));
}

const KNOWN: Completion[] = [
  ...[...CATALOGUE.values()].map((entry) => ({
    label: entry.name,
    type: entry.kind === "callback" ? "method" : entry.kind,
    detail: "params" in entry ? usage(entry).slice(entry.name.length) : undefined,
    boost: entry.kind === "constant" ? -1 : 0,
    info: () => card(entry),
  })),
  ...KEYWORDS.split(" ").map((label) => ({ label, type: "keyword" })),
];
const KNOWN_NAMES = new Set(KNOWN.map(({ label }) => label));

function inText(state: EditorState, position: number): boolean {
  return /string|comment/i.test(syntaxTree(state).resolveInner(position, -1).name);
}

function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const word = context.matchBefore(/\w*/);
  if (!word || (word.text === "" && !explicit) || /^\d/.test(word.text) || inText(state, pos)) return null;
  const code = `${state.sliceDoc(0, word.from)} ${state.sliceDoc(pos)}`.replace(/--.*|"[^"\n]*"/g, "");
  const own = [...new Set(code.match(/\b[a-z_]\w+/gi))].filter((name) => !KNOWN_NAMES.has(name));
  const isField = /[^.][.:]$/.test(state.sliceDoc(Math.max(0, word.from - 2), word.from));
  const options = own.map((label): Completion => ({ label, type: "text" })).concat(isField ? [] : KNOWN);
  return { from: word.from, options, validFor: /^\w*$/ };
}

const hover = hoverTooltip(({ state }, position) => {
  const word = state.wordAt(position);
  const entry = word && !inText(state, word.to) && CATALOGUE.get(state.sliceDoc(word.from, word.to));
  return entry ? { pos: word.from, end: word.to, above: true, create: () => ({ dom: card(entry) }) } : null;
});

/** The name under the cursor, or else the argument that the cursor is on. */
function hint(state: EditorState): Child[] {
  const { head } = state.selection.main;
  const word = state.wordAt(head);
  const named = word && !inText(state, word.to) && CATALOGUE.get(state.sliceDoc(word.from, word.to));
  const summary = (entry: Entry) => prose(entry.help.split("\n\n")[0] ?? "");
  if (named && "params" in named) return [signature(named), ...summary(named)];

  const start = state.doc.line(Math.max(1, state.doc.lineAt(head).number - LOOK_BACK_LINES)).from;
  for (const { name, argument } of openCalls(state.sliceDoc(start, head))) {
    const entry = CATALOGUE.get(name);
    if (!entry || !("params" in entry)) continue;
    const help = entry.params[argument]?.help;
    return [signature(entry, argument), ...(help ? prose(help) : summary(entry))];
  }
  return named ? [element("code", { class: "signature" }, element("b", {}, named.name)), ...summary(named)] : [];
}

const hintBar = showPanel.of((view): Panel => {
  const dom = element("div", { class: "hint-bar" }, ...hint(view.state));
  return { dom, update: (update) => (update.selectionSet || update.docChanged) && fill(dom, ...hint(update.state)) };
});

/** Completion, hover cards and the hint bar, for every name in the catalogue. */
export const luaHelp: Extension = [autocompletion({ override: [complete] }), hover, hintBar];
