import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { type EditorState, type Extension, Facet, type Text } from "@codemirror/state";
import { hoverTooltip, type Panel, showPanel } from "@codemirror/view";
import { type Entry, usage } from "../../../script/reference/entry.ts";
import { type Child, element, fill } from "../../../ui/dom.ts";
import { openCalls } from "./call-at.ts";
import { card, fieldCard, prose, signature } from "./cards.ts";
import { standardNames } from "./lua.ts";
import { fieldsOf, type Vocabulary } from "./vocabulary.ts";

const KEYWORDS =
  "and break do else elseif end false for function if in local nil not or repeat return then true until while";
/** How far back the call that the cursor is in may begin. */
const LOOK_BACK_LINES = 40;
/** A name with the tables that it is in. Two dots join strings. */
const DOTTED = /\b[a-z_]\w*(?:\.[a-z_]\w*)*/gi;

const wordsOf = Facet.define<(source: string) => Vocabulary>();
const read = new WeakMap<Text, Vocabulary | undefined>();

function vocabulary(state: EditorState): Vocabulary {
  if (!read.has(state.doc)) read.set(state.doc, state.facet(wordsOf)[0]?.(state.doc.toString()));
  return read.get(state.doc) ?? new Map();
}

function inText(state: EditorState, position: number): boolean {
  return /string|comment/i.test(syntaxTree(state).resolveInner(position, -1).name);
}

function entryAt(state: EditorState, position: number): { entry: Entry; from: number; to: number } | undefined {
  const line = state.doc.lineAt(position);
  for (const { 0: name, index } of line.text.matchAll(DOTTED)) {
    const [from, to] = [line.from + index, line.from + index + name.length];
    const entry = from <= position && position <= to && !inText(state, to) && vocabulary(state).get(name);
    if (entry) return { entry, from, to };
  }
  return undefined;
}

/** The innermost call of a known function that the position is in. */
function callAt(state: EditorState, position: number) {
  const start = state.doc.line(Math.max(1, state.doc.lineAt(position).number - LOOK_BACK_LINES)).from;
  for (const call of openCalls(state.sliceDoc(start, position))) {
    const entry = vocabulary(state).get(call.name);
    if (entry && "params" in entry) return { ...call, entry, param: entry.params[call.argument] };
  }
  return undefined;
}

function optionsAt(state: EditorState, position: number): Completion[] {
  const call = callAt(state, position);
  return fieldsOf((call?.atKey && call.param?.type) || "").map((field) => ({
    label: field.name,
    apply: `${field.name} = `,
    type: "property",
    boost: 50,
    info: () => fieldCard(field),
  }));
}

function namesIn(state: EditorState, otherCode: string): Completion[] {
  const known = vocabulary(state);
  const described = [...known.values()].map((entry) => ({
    label: entry.name,
    type: entry.kind === "callback" ? "method" : entry.kind,
    detail: "params" in entry ? usage(entry).slice(entry.name.length) : undefined,
    boost: entry.kind === "constant" ? -1 : 0,
    info: () => card(entry),
  }));
  const keywords = KEYWORDS.split(" ");
  const written = otherCode.replace(/--.*|"[^"\n]*"/g, "").match(DOTTED) ?? [];
  const others = [
    ...new Set([...keywords, ...standardNames(), ...written.flatMap((name) => [name, name.replace(/\..*/, "")])]),
  ]
    .filter((label) => label.length > 1 && !known.has(label))
    .map((label) => ({ label, type: keywords.includes(label) ? "keyword" : "text" }));
  return [...described, ...others];
}

function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const word = context.matchBefore(/(?:[a-z_]\w*\.)*\w*/i);
  if (!word || (word.text === "" && !explicit) || /^\d/.test(word.text) || inText(state, pos)) return null;
  const table = word.text.slice(0, word.text.lastIndexOf(".") + 1);
  const fields = namesIn(state, `${state.sliceDoc(0, word.from)} ${state.sliceDoc(pos)}`)
    .filter(({ label }) => label.startsWith(table) && !label.includes(".", table.length))
    .map((option) => ({ ...option, label: option.label.slice(table.length) }));
  const options = table ? [] : optionsAt(state, word.from);
  const others = fields.filter(({ label }) => !options.some((option) => option.label === label));
  return { from: word.from + table.length, options: [...options, ...others], validFor: /^\w*$/ };
}

const hover = hoverTooltip(({ state }, position) => {
  const found = entryAt(state, position);
  return found ? { pos: found.from, end: found.to, above: true, create: () => ({ dom: card(found.entry) }) } : null;
});

/** The function under the cursor, or else the argument that the cursor is on. */
function hint(state: EditorState): Child[] {
  const { head } = state.selection.main;
  const summary = (entry: Entry) => prose(entry.help.split("\n\n")[0]);
  const named = entryAt(state, head)?.entry;
  const call = named && "params" in named ? undefined : callAt(state, head);
  if (!call) return named ? [signature(named), ...summary(named)] : [];
  return [signature(call.entry, call.argument), ...(call.param?.help ? prose(call.param.help) : summary(call.entry))];
}

const hintBar = showPanel.of((view): Panel => {
  const dom = element("div", { class: "hint-bar" }, ...hint(view.state));
  return { dom, update: (update) => (update.selectionSet || update.docChanged) && fill(dom, ...hint(update.state)) };
});

/** Completion, hover cards and the hint bar, for the names that `words` finds for a source. */
export function luaHelp(words: (source: string) => Vocabulary): Extension {
  return [wordsOf.of(words), autocompletion({ override: [complete] }), hover, hintBar];
}
