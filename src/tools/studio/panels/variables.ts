import type { VariableScope } from "../../../core/state.ts";
import { element, fill, setText } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import type { Desk } from "../desk.ts";
import type { Session } from "../session.ts";
import { changeDetector, emptyState, table, tool } from "../widgets.ts";
import { textAtHand } from "../workspace/text.ts";

const SCOPES = ["campaign", "mission"] as const;
const NAMED = /\b(?:Get|Save)(Campaign|Mission)Var\s*\(\s*(["'])(.+?)\2\s*[,)]/g;

/** The saved variables: what each holds now, and what the mission starts with, which the author can set. */
export class VariablesPage {
  readonly element: HTMLElement;
  private readonly list = element("div");
  private readonly changed = { source: changeDetector(), rows: changeDetector() };
  private inSource: { scope: string; name: string }[] = [];
  private cells: { scope: VariableScope; name: string; now: HTMLElement }[] = [];

  constructor(private readonly desk: Desk) {
    const scope = element("select", { "aria-label": "Scope" }, ...SCOPES.map((name) => element("option", {}, name)));
    const name = element("input", {
      "aria-label": "Variable",
      placeholder: "Name",
      required: true,
      spellcheck: "false",
    });
    const value = element("input", { "aria-label": "Starting value", placeholder: "Starting value" });
    const form = element("form", { class: "add-variable" }, name, scope, value, element("button", {}, "Set"));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.set(scope.value as VariableScope, name.value, value.value);
      form.reset();
    });
    this.element = element("div", {}, this.list, form);
  }

  update(session: Session): void {
    const { files, script, variables, transport } = session;
    if (files && this.changed.source(transport.run, files)) {
      const named = [...(textAtHand(files, script) ?? "").matchAll(NAMED)];
      this.inSource = named.map(([, scope = "", , name = ""]) => ({ scope: scope.toLowerCase(), name }));
    }
    const now = transport.picture?.variables;
    const rows = SCOPES.flatMap((scope) => {
      const named = this.inSource.filter((found) => found.scope === scope).map(({ name }) => name);
      const names = new Set([...named, ...Object.keys({ ...variables[scope], ...now?.[scope] })]);
      return [...names].sort().map((name) => ({ scope, name }));
    });
    if (this.changed.rows(variables, JSON.stringify(rows))) this.draw(session, rows);
    for (const { scope, name, now: cell } of this.cells) {
      setText(cell, JSON.stringify(new Map(Object.entries(now?.[scope] ?? {})).get(name) ?? ""));
    }
  }

  private draw({ variables }: Session, rows: { scope: VariableScope; name: string }[]): void {
    this.cells = rows.map((row) => ({ ...row, now: element("code") }));
    const focused = this.list.querySelector("input:focus")?.ariaLabel;
    const lines = this.cells.map(({ scope, name, now }) => {
      const value = Object.hasOwn(variables[scope], name) ? variables[scope][name] : undefined;
      const start = element("input", { "aria-label": `${name} at the start`, placeholder: "not set", value });
      start.addEventListener("change", () => this.set(scope, name, start.value));
      const unset = value !== undefined && tool(`Unset ${name}`, "", icon("close"), () => this.set(scope, name, ""));
      return [element("code", {}, name), scope, element("div", { class: "start" }, start, unset), now];
    });
    const none = emptyState("Set a saved variable to preview another branch of the story.");
    fill(this.list, lines.length > 0 ? table(["Variable", "Scope", "At the start", "Now"], lines) : none);
    [...this.list.querySelectorAll("input")].find(({ ariaLabel }) => ariaLabel === focused)?.focus();
  }

  /** To a script, an empty variable is one that is not set. */
  private set(scope: VariableScope, name: string, value: string): void {
    const { session } = this.desk;
    if (!session) return;
    const entries = Object.entries({ ...session.variables[scope], [name]: value }).filter(([, text]) => text !== "");
    session.variables = { ...session.variables, [scope]: Object.fromEntries(entries) };
    void session.reload();
  }
}
