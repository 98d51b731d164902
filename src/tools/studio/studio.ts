import { computed, signal } from "@preact/signals";
import { Fault, locate, type Place } from "../../base/fault.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { Notices } from "../../ui/notices.ts";
import { note } from "../check/finding.ts";
import { askAboutConflict } from "./dialogs/conflict.tsx";
import { Editor } from "./editor/index.ts";
import type { SourceFile } from "./editor/source-file.ts";
import type { KeptPlace } from "./kept-place.ts";
import { lineMap } from "./line-map.ts";
import { OpenMission } from "./open-mission.ts";
import { type Problem, problemOf } from "./problems.ts";
import { isMedia } from "./protocol.ts";
import type { Span } from "./replay/outline.ts";
import { Playhead } from "./replay/playhead.ts";
import { neighbour } from "./replay/spans.ts";
import type { Project } from "./workspace/project.ts";
import { fetchedText } from "./workspace/text.ts";

const FRAME_MS = 1000 / 60;

/** What the author is working on, and what they can do to it. The panels show this, and know nothing of each other. */
export class Studio {
  readonly notices = new Notices();
  readonly editor: Editor;
  readonly playhead = new Playhead(() => this.mission.value?.inputGiven());
  projects: Project[] = [];
  readonly project = signal<Project>();
  /** Nothing while the project has no mission. */
  readonly mission = signal<OpenMission>();
  readonly unsaved = computed(() => this.editor.files.value.filter((file) => file.dirty.value));
  /** The pictures that the preview cannot show. */
  readonly unshown = signal<Problem[]>([]);
  readonly problems = computed(() => {
    const fault = this.project.value?.fault.value;
    const warning = this.project.value?.campaign.value.warning;
    const own: Problem[] = fault ? [problemOf(fault)] : warning ? [note(warning.message, warning.place)] : [];
    const found = this.mission.value?.problems.value ?? [];
    const unshown = this.unshown.value.filter(({ message }) => !found.some((problem) => problem.message === message));
    return [...own, ...unshown, ...found];
  });
  /** Saves and outside changes take turns, so that neither mistakes the other for a conflict. */
  private turn = Promise.resolve();
  /** The open project's files before the latest change, to tell a renamed file from one that was always there. */
  private knownPaths = new Set<string>();
  private notSavedNotice?: HTMLElement;

  constructor(readonly root: HTMLElement) {
    this.editor = new Editor(root, (line) => this.goToLine(line));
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
  async openMission(project: Project, script = project.firstScript, place?: KeptPlace): Promise<void> {
    this.mission.value?.close();
    this.project.value = project;
    this.knownPaths = new Set(project.paths);
    this.mission.value = script === undefined ? undefined : new OpenMission(project, script, this.playhead, place);
    void this.mission.value?.reload();
    const path = script === undefined ? project.paths.find((path) => !isMedia(path)) : project.ownPath(script);
    if (script) history.replaceState(null, "", `?studio=${encodeURIComponent(`${project.mount}/${path}`)}`);
    document.title = `${script ? `${project.shortPath(script)} · ` : ""}Moonstage Studio`;
    const editing = place?.editing && project.paths.includes(place.editing.path) ? place.editing : undefined;
    if (path !== undefined) await this.openFile(editing?.path ?? path);
    if (editing) this.editor.select(editing.line);
  }

  /** Where the author is in the open mission, to come back to. */
  get place(): KeptPlace | undefined {
    const { editor } = this;
    const file = editor.current.value;
    const place = this.mission.value?.place;
    return place && { ...place, editing: file && { path: file.path, line: editor.line } };
  }

  /** Carries a file's unsaved edits, and its place on the stage and in the editor, over to its new name. */
  async followRename(project: Project, path: string, renamed: string): Promise<void> {
    const { editor } = this;
    const [old, shown] = [editor.find(project, path), editor.current.value];
    if (old) editor.replaceText(await editor.load(project, renamed), old.text);
    const { place } = this;
    if (place?.editing?.path === path) place.editing.path = renamed;
    editor.close(project, path);
    if (this.isOnStage(project, path)) await this.openMission(project, project.scriptPath(renamed), place);
    if (shown && shown === old) await editor.open(project, renamed);
  }

  /** Whether a file of a project is the open mission's script. */
  isOnStage(project: Project, file: string): boolean {
    const mission = this.mission.value;
    return mission?.project === project && project.ownPath(mission.script) === project.ownPath(file);
  }

  openFile(path: string): Promise<void> {
    return this.attempt(() => this.project.value && this.editor.open(this.project.value, path));
  }

  /** `file:line: `, from the project's own folder. */
  nameOf(place: Place): string {
    return locate("", { ...place, file: this.project.value?.shortPath(place.file) ?? place.file });
  }

  /** Puts the cursor and the focus on a line of the saved files. */
  async edit(place: Place): Promise<void> {
    await this.reveal(place, this.project.value?.files.value);
    this.editor.focus();
  }

  /** Goes to a scene, step or line, on the stage and in the source. */
  goTo(span: Span): void {
    this.mission.value?.goTo(span);
    if (span.place) void this.reveal(span.place, this.playhead.session.value?.options.files);
  }

  moveByFrame(way: 1 | -1): void {
    this.playhead.seek((Math.round(this.playhead.tick.value / FRAME_MS) + way) * FRAME_MS);
  }

  moveByStep(way: 1 | -1): void {
    const step = neighbour(this.mission.value?.outline.value.steps ?? [], this.playhead.tick.value, way);
    if (step) this.goTo(step);
    else if (way === -1) this.playhead.seek(0);
  }

  /** For each of these spans, its line in the editor; nothing if it is in another file. */
  linesOf(spans: readonly Span[]): (number | undefined)[] {
    const file = this.editor.current.value;
    const played = this.playhead.session.peek()?.options.files;
    if (!file || !played || file.project !== this.project.value) return [];
    const follow = lineMap(fetchedText(played, file.path) ?? "", this.editor.text);
    const isHere = (place: Place) => file.project.ownPath(place.file) === file.path;
    return spans.map(({ place }) => (place?.line && isHere(place) ? follow(place.line) : undefined));
  }

  /** Saves every changed file, or just one, and replays. */
  save(only?: SourceFile): Promise<void> {
    return this.inTurn(async () => {
      const files = only ? [only] : this.unsaved.value;
      this.notSavedNotice?.remove();
      try {
        for (const file of files) if (!(await file.save())) await this.settleConflict(file);
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        this.notSavedNotice = this.notices.show(`Not saved: ${error.message}`);
      }
      await this.replay();
    });
  }

  /** Something outside the editor has changed the files. */
  filesChanged(): Promise<void> {
    return this.inTurn(async () => {
      for (const file of this.editor.files.value) await this.attempt(() => this.editor.refresh(file));
      await this.settleGoneFiles();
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

  /** A file that has gone is followed to a new one with the same bytes. If it is unedited and out of sight, it is closed. */
  private async settleGoneFiles(): Promise<void> {
    const { editor, knownPaths } = this;
    const project = this.project.value;
    this.knownPaths = new Set(project?.paths);
    for (const file of editor.files.value.filter(({ gone }) => gone.value)) {
      const added =
        file.project === project ? project.paths.filter((path) => !knownPaths.has(path) && !isMedia(path)) : [];
      const contents = await Promise.all(added.map((path) => file.project.read(path)));
      const renamed = added.find((path, at) => !editor.find(file.project, path) && file.cameFrom(contents[at]));
      if (renamed) await this.followRename(file.project, file.path, renamed);
      else if (!file.dirty.value && file !== editor.current.value) editor.close(file.project, file.path);
    }
  }

  private async replay(): Promise<void> {
    const [project, mission] = [this.project.value, this.mission.value];
    if (mission && mission.files !== mission.project.files.value) void mission.reload();
    await project?.readMissions();
    if (project?.firstScript && !mission) await this.openMission(project);
  }

  /** Shows a line, counted as it was in `files`. */
  private async reveal({ file, line }: Place, files: FileSystem | undefined): Promise<void> {
    const { editor } = this;
    const path = this.project.value?.ownPath(file);
    if (!path || !files?.find(file)) return;
    await this.openFile(path);
    if (!line || editor.current.value?.path !== path) return;
    editor.select(lineMap(fetchedText(files, file) ?? "", editor.text)(line));
  }

  /** The step on that line, or else the nearest above it. Of several, the next to come. */
  private goToLine(line: number): void {
    const steps = this.mission.value?.outline.value.steps ?? [];
    const lines = this.linesOf(steps);
    const nearest = lines.reduce((best = 0, other = 0) => (other <= line && other > best ? other : best), 0);
    const there = steps.filter((_, index) => lines[index] === nearest);
    const step = there.find(({ from }) => from >= this.playhead.tick.value) ?? there[0];
    if (step) this.mission.value?.goTo(step);
  }

  private async settleConflict(file: SourceFile): Promise<void> {
    const choice = await askAboutConflict(this.root, file);
    if (choice === "theirs") await this.editor.refresh(file, true);
    if (choice === "mine" && !(await file.save(true))) await this.settleConflict(file);
  }
}
