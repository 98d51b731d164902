import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { type Diagnostic, forceLinting, linter, lintGutter } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, StateEffect, type TransactionSpec } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
  tooltips,
} from "@codemirror/view";
import { signal } from "@preact/signals";
import { element } from "../../../ui/dom.ts";
import type { Finding } from "../../check/index.ts";
import { lineMap } from "../line-map.ts";
import type { Project } from "../workspace/project.ts";
import { fetchedText } from "../workspace/text.ts";
import { luaHelp } from "./help.ts";
import { highlighting, luaLanguage, syntaxFault } from "./lua.ts";
import { markRunning, markSteps, stepMarks } from "./marks.ts";
import { SourceFile } from "./source-file.ts";
import { vocabularyOf } from "./vocabulary.ts";
import { wrapping } from "./wrapping.ts";

const problemsChanged = StateEffect.define<null>();
const NO_FILE = EditorState.create({ extensions: EditorView.editable.of(false) });

/** The CodeMirror view, and every file that has been opened in it. */
export class Editor {
  readonly element = element("div", { class: "code" });
  readonly files = signal<readonly SourceFile[]>([]);
  readonly current = signal<SourceFile>();
  private readonly view: EditorView;
  private problems: readonly Finding[] = [];

  /** `onPickLine` is told of a line whose step the author wants to see. Tooltips go in `overlay`. */
  constructor(
    private readonly overlay: HTMLElement,
    private readonly onPickLine: (line: number) => void,
  ) {
    this.view = new EditorView({
      parent: this.element,
      state: NO_FILE,
      dispatchTransactions: (transactions, view) => {
        view.update(transactions);
        const current = this.current.peek();
        if (current) current.state.value = view.state;
      },
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  find(project: Project, path: string): SourceFile | undefined {
    return this.files.value.find((file) => file.project === project && file.path === path);
  }

  /** Opens a file without showing it. */
  async load(project: Project, path: string): Promise<SourceFile> {
    const opened = this.find(project, path) ?? (await SourceFile.open(project, path, this.extensions(project, path)));
    if (!this.find(project, path)) this.files.value = [...this.files.value, opened];
    return this.find(project, path) ?? opened;
  }

  async open(project: Project, path: string): Promise<void> {
    const file = await this.load(project, path);
    const previous = this.current.value;
    if (file === previous) return;
    if (previous) previous.scroll = this.view.scrollSnapshot();
    this.view.setState(file.state.value);
    this.current.value = file;
    this.view.dispatch({ effects: file.scroll ?? EditorView.scrollIntoView(0) });
    if (previous?.gone.value && !previous.dirty.value) this.close(previous.project, previous.path);
  }

  /** Drops a file, with any edits that are not saved. */
  close(project: Project, path: string): void {
    const file = this.find(project, path);
    this.files.value = this.files.value.filter((other) => other !== file);
    if (file !== this.current.value) return;
    this.current.value = undefined;
    this.view.setState(NO_FILE);
  }

  /** Brings a file in line with its store. */
  refresh(file: SourceFile, discard = false): Promise<void> {
    return file.refresh((text) => this.replaceText(file, text), discard);
  }

  /** The author can undo it. */
  replaceText(file: SourceFile, text: string): void {
    const spec = { changes: difference(file.text, text), annotations: isolateHistory.of("full") };
    if (file === this.current.value) this.view.dispatch(spec);
    else file.state.value = file.state.value.update(spec).state;
  }

  get line(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  /** Puts the cursor on a line, and shows it. */
  select(line: number): void {
    const { from, text } = this.lineAt(line);
    const anchor = from + text.length - text.trimStart().length;
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  }

  focus(): void {
    this.view.focus();
  }

  insert(text: string): void {
    if (this.view.state.readOnly) return;
    this.view.dispatch(this.view.state.replaceSelection(text), { scrollIntoView: true });
    this.focus();
  }

  showSteps(lines: number[]): void {
    this.view.dispatch({ effects: markSteps.of(lines) });
  }

  /** Scrolls to the running step, unless the author is typing. */
  showRunning(lines: number[]): void {
    const last = lines.at(-1);
    const follow =
      last && !this.view.hasFocus ? [EditorView.scrollIntoView(this.lineAt(last).from, { yMargin: 80 })] : [];
    this.view.dispatch({ effects: [markRunning.of(lines), ...follow] });
  }

  /** A problem's line is counted in the saved file, not in the text being edited. */
  showProblems(problems: readonly Finding[]): void {
    this.problems = problems;
    this.view.dispatch({ effects: problemsChanged.of(null) });
    forceLinting(this.view);
  }

  private lineAt(line: number) {
    const { doc } = this.view.state;
    return doc.line(Math.min(doc.lines, Math.max(1, line)));
  }

  /** The saved file's problems, and any syntax error in what has been typed since. */
  private diagnose(): Diagnostic[] {
    const [current, text] = [this.current.value, this.text];
    if (!current) return [];
    const saved = fetchedText(current.project.files.value, current.path) ?? text;
    const follow = lineMap(saved, text);
    const found = this.problems.map((problem) => ({ ...problem, line: follow(problem.place?.line ?? 1) }));
    const typo = saved !== text && isLua(current.path) && syntaxFault(text, current.path);
    if (typo && !found.some(({ message }) => message === typo.reason)) {
      found.push({ severity: "fault", message: typo.reason, line: typo.place?.line ?? 1 });
    }
    return found.map(({ line, message, severity }) => {
      const { to, text } = this.lineAt(line);
      return { from: to - text.trimStart().length, to, message, severity: severity === "fault" ? "error" : "warning" };
    });
  }

  private extensions(project: Project, path: string): Extension {
    const help = luaHelp((source) => vocabularyOf(project.files.value, path, source));
    const pickCursorLine = () => {
      this.onPickLine(this.line);
      return true;
    };
    return [
      lintGutter(),
      lineNumbers(),
      stepMarks(this.onPickLine),
      linter(() => this.diagnose(), {
        needsRefresh: ({ transactions }) =>
          transactions.some(({ effects }) => effects.some((e) => e.is(problemsChanged))),
      }),
      isLua(path) ? [luaLanguage, highlighting, help, indentOnInput(), closeBrackets(), bracketMatching()] : [],
      [history(), drawSelection(), highlightActiveLine(), highlightActiveLineGutter(), highlightSelectionMatches()],
      wrapping,
      // The studio adds a dropped file to the project, where CodeMirror would paste its text.
      EditorView.domEventHandlers({ drop: (event) => event.dataTransfer?.types.includes("Files") }),
      search({ top: true }),
      tooltips({ parent: this.overlay }),
      EditorView.darkTheme.of(true),
      EditorView.contentAttributes.of({ "aria-label": "Source" }),
      keymap.of([
        { key: "Mod-Enter", run: pickCursorLine },
        { key: "Tab", run: acceptCompletion },
        indentWithTab,
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
    ];
  }
}

export const isLua = (path: string) => /\.lua$/i.test(path);

/** Only the part that differs, so that the cursor and the marks around it stay put. */
function difference(before: string, after: string): TransactionSpec["changes"] {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
