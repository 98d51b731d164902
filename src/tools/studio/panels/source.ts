import { confirmFirst } from "../../../ui/dialog.ts";
import { button, element, fill, setShown, setText } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import type { Desk } from "../desk.ts";
import { isLua } from "../editor/index.ts";
import type { SourceFile } from "../editor/source-file.ts";
import { runningAt } from "../replay/spans.ts";
import { changeDetector } from "../widgets.ts";
import { DraftStore } from "../workspace/draft-store.ts";

/** The editor under its title bar, with the story's marks kept on the right lines. */
export class SourcePanel {
  readonly element: HTMLElement;
  private readonly title = element("h2", { class: "file-name" });
  private readonly status = element("span", { class: "note" });
  private readonly actions = element("div", { class: "bar-end" });
  private readonly warning = element("div", { class: "banner", role: "alert", hidden: true });
  private readonly changed = {
    bar: changeDetector(),
    steps: changeDetector(),
    running: changeDetector(),
    problems: changeDetector(),
  };

  constructor(private readonly desk: Desk) {
    const bar = element("header", { class: "bar" }, this.title, this.status, this.actions);
    this.element = element(
      "section",
      { class: "source", "aria-label": "Editor" },
      bar,
      this.warning,
      desk.editor.element,
    );
  }

  update(): void {
    const { desk, changed } = this;
    const { editor, session } = desk;
    const file = editor.current;
    if (!file) return;
    if (changed.bar(file, file.dirty, file.outdated, file.project.store.files, session)) this.showBar(file);
    if (!session) return;

    const { outline, problems, transport } = session;
    const known = (lines: (number | undefined)[]) => lines.filter((line) => line !== undefined);
    if (changed.steps(file, outline)) editor.showSteps(known(desk.linesOf(outline.steps)));
    const running = runningAt(outline.steps, transport.tick);
    if (changed.running(file, ...running)) editor.showRunning(known(desk.linesOf(running)));
    if (changed.problems(file, problems, file.project.fault)) {
      editor.showProblems(desk.problems.filter(({ place }) => place && file.project.ownPath(place.file) === file.path));
    }
  }

  private showBar(file: SourceFile): void {
    const { desk } = this;
    const { project, path } = file;
    const { store } = project;
    const drafted = store instanceof DraftStore && Object.hasOwn(store.drafts, path);
    const name = project.shortPath(path);
    setText(this.title, name);
    setText(this.status, file.state.readOnly ? "Read-only" : file.dirty ? "Unsaved" : drafted ? "Draft" : "");

    const onStage = desk.session && project.ownPath(desk.session.script) === path;
    const stage = () => desk.openMission(project, project.scriptPath(path));
    const discard = async () => {
      if (store instanceof DraftStore) await desk.attempt(() => store.discard(path));
      await desk.revert(file);
    };
    const warning = "The file goes back to what this site has, or goes away if you made it.";
    const ask = () => confirmFirst(desk.root, `Discard the draft of ${name}?`, warning, "Discard", discard);
    fill(
      this.actions,
      drafted && button({ class: "quiet" }, ask, "Discard draft"),
      isLua(path) && !onStage && button({ class: "quiet" }, stage, icon("play"), "Put on stage"),
    );

    setShown(this.warning, file.outdated);
    const exists = store.files.find(path) !== undefined;
    fill(
      this.warning,
      icon("warning"),
      element(
        "span",
        {},
        exists ? "This file has changed outside the studio." : "This file is gone. Saving brings it back.",
      ),
      exists && button({}, () => desk.revert(file), "Load that version"),
    );
  }
}
