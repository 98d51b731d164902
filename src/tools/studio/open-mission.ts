import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { Fault, type Place } from "../../base/fault.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { prefetchMission } from "../../content/prefetch.ts";
import { LoadGroup } from "../../content/remote.ts";
import type { VariableScope } from "../../core/state.ts";
import type { RunOptions } from "../../session/options.ts";
import type { Finding } from "../check/index.ts";
import { Background } from "./background/index.ts";
import type { KeptPlace } from "./kept-place.ts";
import { lineMap } from "./line-map.ts";
import { gatherProblems, type Problem, problemOf } from "./problems.ts";
import type { DryRun } from "./replay/dry-run.ts";
import { type Goal, sameStep } from "./replay/goals.ts";
import { outlineOf, type Span } from "./replay/outline.ts";
import type { Playhead } from "./replay/playhead.ts";
import { momentOf, runningAt, spansAt } from "./replay/spans.ts";
import type { TimedInput } from "./replay/timed-inputs.ts";
import type { Project } from "./workspace/project.ts";
import { fetchedText } from "./workspace/text.ts";

/** The timeline is filled again once the author has given no input for this long. */
const DRY_RUN_AFTER_MS = 600;
/** While the story plays past the end of the timeline, it grows by this much at a time. */
const GROWTH_MS = 10_000;

/** The mission that the author is working on: how it starts, what its timeline holds, and what is wrong with it. */
export class OpenMission {
  readonly seed = signal(0);
  readonly variables = signal<Record<VariableScope, Record<string, string>>>({ campaign: {}, mission: {} });
  /** Why the saved files cannot be shown. */
  readonly loadFault = signal<Fault>();
  readonly problems = signal<readonly Problem[]>([]);
  /** What is still being worked out. */
  readonly pending = signal<"replay" | "dryRun" | "check">();
  readonly dryRun = signal<DryRun>();
  readonly outline = signal(outlineOf([], 0));
  /** The end of the timeline. */
  readonly length = signal(GROWTH_MS);
  readonly runningSteps = computedList(() => runningAt(this.outline.value.steps, this.playhead.tick.value));
  readonly runningLines = computedList(() => spansAt(this.outline.value.lines, this.playhead.tick.value));
  /** The files that were last replayed, whether or not that worked. */
  files?: FileSystem;
  private findings: Finding[] = [];
  private eventsOutlined = 0;
  private dryRunTimer?: number;
  private loading = new LoadGroup();
  private readonly background = new Background();
  private readonly stopFollowing: () => void;

  constructor(
    readonly project: Project,
    readonly script: string,
    private readonly playhead: Playhead,
    /** Where to begin, if not at the start. It stands until the script has been replayed to there. */
    private readonly kept?: KeptPlace,
  ) {
    if (kept) [this.seed.value, this.variables.value] = [kept.seed, kept.variables];
    this.stopFollowing = effect(() => {
      if (playhead.snapshot.value && !playhead.busy.value) untracked(() => this.extendTimeline());
    });
  }

  get place(): KeptPlace {
    const { session, tick, inputs } = this.playhead;
    const played = !session.value && this.kept ? this.kept : { tick: tick.value, inputs: [...inputs.value] };
    return { ...played, seed: this.seed.value, variables: this.variables.value };
  }

  /** Plays the files as they are now, with the present seed and variables, up to the step that is showing. */
  async reload(inputs: readonly TimedInput[] = this.place.inputs): Promise<void> {
    const { project, script, playhead } = this;
    const [files, group] = [project.files.value, new LoadGroup()];
    // Unattended, so that the timeline goes on past a question.
    const start = { seed: this.seed.value, variables: this.variables.value, unattended: true };
    const options = { files, script, limits: project.limits, ...start };
    this.stopWork();
    this.files = files;
    this.loading = group;
    this.pending.value = "replay";
    try {
      await prefetchMission(files, script, group, project.limits);
      if (group.cancelled) return;
      await playhead.load(options, inputs, this.sameStepIn(files), group);
    } catch (error) {
      if (group.cancelled) return;
      if (!(error instanceof Fault)) throw error;
      this.loadFault.value = error;
      this.problems.value = [problemOf(error)];
      return this.checkBroken(options, inputs);
    }
    // The old outline stays until the new one comes, so that the timeline does not blink.
    this.loadFault.value = this.dryRun.value = undefined;
    this.findings = [];
    this.eventsOutlined = playhead.session.value?.events.length ?? 0;
    await this.lookAhead();
  }

  /** Resolves once no replay is under way. */
  async replayed(): Promise<void> {
    let stop = () => {};
    await new Promise<void>((resolve) => {
      stop = this.pending.subscribe((pending) => pending !== "replay" && resolve());
    });
    stop();
  }

  close(): void {
    this.stopFollowing();
    this.stopWork();
    this.playhead.clear();
  }

  /** Sets what a saved variable holds at the start, and replays. To a script, an empty one is one that is not set. */
  setVariable(scope: VariableScope, name: string, value: string): void {
    const entries = Object.entries({ ...this.variables.value[scope], [name]: value }).filter(([, text]) => text !== "");
    this.variables.value = { ...this.variables.value, [scope]: Object.fromEntries(entries) };
    void this.reload();
  }

  goTo(span: Span): void {
    this.playhead.seek(momentOf(span, this.outline.value.steps));
  }

  /** The author has given an input, so what the timeline shows ahead of the playhead is no longer true. */
  inputGiven(): void {
    this.dryRun.value = undefined;
    this.eventsOutlined = -1;
    if (this.pending.value !== "replay") this.lookAheadSoon();
  }

  /** Keeps the timeline up with a session that has played beyond the dry run. */
  private extendTimeline(): void {
    const [session, dryRun] = [this.playhead.session.value, this.dryRun.value];
    if (!session || this.pending.value === "replay") return;
    if (session.tick > this.length.value) this.length.value = session.tick + (session.over ? 0 : GROWTH_MS);
    if ((dryRun && session.tick <= dryRun.until) || session.events.length === this.eventsOutlined) return;
    this.eventsOutlined = session.events.length;
    this.outline.value = outlineOf(session.events, this.length.value);
    if (!this.pending.value) this.lookAheadSoon();
  }

  private sameStepIn(files: FileSystem): Goal {
    const [session, tick] = [this.playhead.session.value, this.playhead.tick.value];
    if (!session) return () => this.kept?.tick ?? 0;
    const follow = ({ file, line }: Place) => {
      const [before, after] = [fetchedText(session.options.files, file), fetchedText(files, file)];
      return { file, line: line && before && after ? lineMap(before, after)(line) : line };
    };
    return sameStep(tick > session.tick ? (this.dryRun.value?.events ?? []) : session.events, tick, follow);
  }

  private lookAheadSoon(): void {
    this.stopWork();
    this.pending.value = "dryRun";
    this.dryRunTimer = window.setTimeout(() => this.lookAhead(), DRY_RUN_AFTER_MS);
  }

  /** Fills the timeline from a dry run, and then the problems from `check`. */
  private async lookAhead(): Promise<void> {
    const { session, inputs, tick } = this.playhead;
    if (!session.value) return;
    const options = { ...session.value.options, seekable: false };
    try {
      this.pending.value = "dryRun";
      const dryRun = await this.background.dryRun(options, inputs.value, tick.value);
      if (!dryRun) return;
      batch(() => {
        this.dryRun.value = dryRun;
        this.length.value = Math.max(1, dryRun.until, tick.value);
        this.outline.value = outlineOf(dryRun.events, this.length.value);
      });
      if (!this.loadFault.value) {
        this.problems.value = gatherProblems(dryRun, this.findings);
        this.pending.value = "check";
        const findings = await this.background.check({ ...options, inputs: dryRun.inputs });
        if (!findings) return;
        this.findings = findings;
        this.problems.value = gatherProblems(dryRun, findings);
      }
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.problems.value = [...this.problems.value, problemOf(error)];
    }
    this.pending.value = undefined;
  }

  /** `check` often words a fault better than the run that met it, and finds others too. */
  private async checkBroken(options: RunOptions, inputs: readonly TimedInput[]): Promise<void> {
    this.pending.value = "check";
    try {
      const dryRun = await this.background.dryRun(options, inputs, this.playhead.tick.value);
      const findings = dryRun && (await this.background.check({ ...options, inputs: dryRun.inputs }));
      if (!findings) return;
      const problems = gatherProblems(dryRun, findings);
      if (problems.some(({ severity }) => severity === "fault")) this.problems.value = problems;
    } catch (error) {
      // A script that cannot even start has its fault listed already.
      if (!(error instanceof Fault)) throw error;
    }
    this.pending.value = undefined;
  }

  private stopWork(): void {
    clearTimeout(this.dryRunTimer);
    this.background.cancel();
    if (this.pending.value === "replay") this.loading.cancel();
  }
}

/** A computed list that tells nobody of a change while its items stay the same. */
function computedList<Item>(compute: () => Item[]): ReadonlySignal<readonly Item[]> {
  let last: Item[] = [];
  return computed(() => {
    const next = compute();
    if (next.length !== last.length || next.some((item, index) => item !== last[index])) last = next;
    return last;
  });
}
