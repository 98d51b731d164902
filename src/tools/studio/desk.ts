import { Fault, locate, type Place } from "../../base/fault.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { openDialog } from "../../ui/dialog.ts";
import { button, element } from "../../ui/dom.ts";
import { Notices } from "../../ui/notices.ts";
import { Editor } from "./editor/index.ts";
import type { SourceFile } from "./editor/source-file.ts";
import { lineMap } from "./line-map.ts";
import { type Problem, problemOf } from "./problems.ts";
import type { Span } from "./replay/outline.ts";
import { Session } from "./session.ts";
import type { Project } from "./workspace/project.ts";
import { textAtHand } from "./workspace/text.ts";

/** What the author is working on, and what they can do to it. The panels show this, and know nothing of each other. */
export class Desk {
  readonly notices = new Notices();
  readonly editor: Editor;
  projects: Project[] = [];
  project?: Project;
  /** Nothing while the project has no mission. */
  session?: Session;
  /** Saves and outside changes take turns, so that neither mistakes the other for a conflict. */
  private turn = Promise.resolve();

  constructor(readonly root: HTMLElement) {
    this.editor = new Editor(root, (line) => this.goToLine(line));
  }

  get unsaved(): SourceFile[] {
    return this.editor.files.filter((file) => file.dirty || file.outdated);
  }

  get problems(): readonly Problem[] {
    const fault = this.project?.fault;
    return [...(fault ? [problemOf(fault)] : []), ...(this.session?.problems ?? [])];
  }

  /** Runs something that the author asked for, and tells them if it fails. */
  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.notices.show(error.message);
    }
  }

  /** Puts a script on the stage and in the editor. Without one, the project's first mission. */
  openMission(project: Project, script = project.opening.script ?? project.campaign.missions[0]?.script) {
    this.session?.close();
    this.project = project;
    this.session = script === undefined ? undefined : new Session(project, script);
    void this.session?.reload();
    const path = script === undefined ? project.paths[0] : project.ownPath(script);
    if (script) history.replaceState(null, "", `?studio=${encodeURIComponent(`${project.mount}/${path}`)}`);
    return path === undefined ? undefined : this.openFile(path);
  }

  openFile(path: string): Promise<void> {
    return this.attempt(() => this.project && this.editor.open(this.project, path));
  }

  /** `file:line: `, from the project's own folder. */
  nameOf(place: Place): string {
    return locate("", { ...place, file: this.project?.shortPath(place.file) ?? place.file });
  }

  /** Puts the author to work on a line of the saved files. */
  async visit(place: Place): Promise<void> {
    await this.reveal(place, this.project?.files);
    this.editor.focus();
  }

  /** Shows a line, counted as it was in `files`. */
  private async reveal({ file, line }: Place, files: FileSystem | undefined): Promise<void> {
    const path = this.project?.ownPath(file);
    if (!path || !files?.find(file)) return;
    await this.openFile(path);
    const { editor } = this;
    if (line && editor.current?.path === path) editor.select(lineMap(textAtHand(files, file) ?? "", editor.text)(line));
  }

  /** Goes to a scene, step or line, on the stage and in the source. */
  goTo(span: Span): void {
    this.session?.goTo(span);
    if (span.place) void this.reveal(span.place, this.session?.transport.run?.take.files);
  }

  /** For each of these spans, its line in the editor; nothing if it is in another file. */
  linesOf(spans: readonly Span[]): (number | undefined)[] {
    const { current, text } = this.editor;
    const ran = this.session?.transport.run?.take.files;
    if (!current || !ran || current.project !== this.project) return [];
    const follow = lineMap(textAtHand(ran, current.path) ?? "", text);
    const here = (file: string) => current.project.ownPath(file) === current.path;
    return spans.map(({ place }) => (place?.line && here(place.file) ? follow(place.line) : undefined));
  }

  /** Saves every changed file, and replays. */
  save(): Promise<void> {
    return this.inTurn(async () => {
      try {
        for (const file of this.unsaved) if (!(await file.save())) await this.settleConflict(file);
      } finally {
        await this.replay();
      }
    });
  }

  /** Something outside the editor has changed the files. */
  filesChanged(): Promise<void> {
    return this.inTurn(async () => {
      for (const file of this.editor.files) await this.attempt(() => this.editor.refresh(file));
      await this.replay();
    });
  }

  /** Drops the edits that are not saved. */
  revert(file: SourceFile): Promise<void> {
    return this.inTurn(() => this.editor.refresh(file, true));
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(() => this.attempt(work));
    this.turn = done.catch(() => undefined);
    return done;
  }

  private async replay(): Promise<void> {
    const { project, session } = this;
    if (session && session.files !== session.project.files) void session.reload();
    await project?.readMissions();
    if (project && !session && project.campaign.missions.length > 0) await this.openMission(project);
  }

  /** The step on that line, or else the nearest above it. Of several, the next to come. */
  private goToLine(line: number): void {
    const { session } = this;
    if (!session) return;
    const { steps } = session.outline;
    const lines = this.linesOf(steps);
    const nearest = lines.reduce((best = 0, other = 0) => (other <= line && other > best ? other : best), 0);
    const there = steps.filter((_, index) => lines[index] === nearest);
    const step = there.find(({ from }) => from >= session.transport.tick) ?? there[0];
    if (step) session.goTo(step);
  }

  private async settleConflict(file: SourceFile): Promise<void> {
    const where = file.project.store.kind === "disk" ? "on disk" : "in another tab";
    const choice = await new Promise<string>((resolve) => {
      const choose = (value: string, label: string) =>
        button({ autofocus: value === "" }, () => dialog.close(value), label);
      const dialog = openDialog(
        this.root,
        {
          title: `${file.project.shortPath(file.path)} has changed ${where}`,
          onClose: () => resolve(dialog.returnValue),
        },
        element("p", {}, "Saving would overwrite that change. If you load it instead, Undo brings your edits back."),
        element(
          "div",
          { class: "actions" },
          choose("mine", "Overwrite"),
          choose("theirs", "Load theirs"),
          choose("", "Cancel"),
        ),
      );
    });
    if (choice === "theirs") await this.editor.refresh(file, true);
    if (choice === "mine" && !(await file.save(true))) await this.settleConflict(file);
  }
}
