import { Fault, type Place } from "../../base/fault.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { prefetchMission } from "../../content/prefetch.ts";
import { LoadGroup } from "../../content/remote.ts";
import type { VariableScope } from "../../core/state.ts";
import type { Finding } from "../check/index.ts";
import { Background } from "./background/index.ts";
import { lineMap } from "./line-map.ts";
import { gatherProblems, type Problem, problemOf } from "./problems.ts";
import { type Goal, sameStep } from "./replay/goals.ts";
import { type Outline, outlineOf, type Span } from "./replay/outline.ts";
import type { Take } from "./replay/run.ts";
import { momentOf } from "./replay/spans.ts";
import { type Survey, stillAt } from "./replay/survey.ts";
import { Transport } from "./replay/transport.ts";
import type { Project } from "./workspace/project.ts";
import { textAtHand } from "./workspace/text.ts";

/** The timeline is filled again once the player has paused for this long. */
const SURVEY_AFTER_MS = 600;
/** While the story plays past the end of the timeline, it grows by this much at a time. */
const GROWTH_MS = 10_000;

/** One mission under the author's hands: its run, what lies ahead of the playhead, and what is wrong with it. */
export class Session {
  readonly transport = new Transport({
    loaded: () => this.loaded(),
    broke: (fault) => this.broke(fault),
    forked: () => this.forked(),
  });
  seed = 0;
  variables: Record<VariableScope, Record<string, string>> = { campaign: {}, mission: {} };
  /** Why the saved files cannot be shown. */
  broken?: Fault;
  outline: Outline = outlineOf([], 0);
  /** The end of the timeline. */
  length = GROWTH_MS;
  problems: readonly Problem[] = [];
  /** What is still being worked out. */
  pending?: "replay" | "survey" | "check";
  survey?: Survey;
  /** The files that were last replayed, whether or not that worked. */
  files?: FileSystem;
  private findings: Finding[] = [];
  private eventsOutlined = 0;
  private surveyTimer?: number;
  private readonly background = new Background();
  private loading?: LoadGroup;

  constructor(
    readonly project: Project,
    readonly script: string,
  ) {}

  /** Plays the files as they are now, with the present seed and variables, up to the step that is showing. */
  async reload(played = this.transport.run?.reel.played ?? []): Promise<void> {
    const { project, script, seed, transport } = this;
    const { files, limits } = project;
    this.files = files;
    // Unattended, so that the timeline goes on past a question.
    const take = { files, script, seed, limits, variables: this.variables, played, unattended: true };
    this.stopWork();
    this.pending = "replay";
    const group = new LoadGroup();
    this.loading = group;
    try {
      await prefetchMission(files, script, group, limits);
      if (!group.cancelled) transport.load(take, this.samePlace(take));
    } catch (error) {
      if (group.cancelled) return;
      if (!(error instanceof Fault)) throw error;
      this.broke(error);
    }
  }

  close(): void {
    this.stopWork();
    this.transport.clear();
  }

  /** Pauses at a tick. */
  seek(tick: number): void {
    this.transport.pause();
    this.preview(tick);
    this.transport.seek(tick);
  }

  goTo(span: Span): void {
    this.seek(momentOf(span, this.outline.steps));
  }

  /** Shows about what a tick looks like, at once. */
  preview(tick: number): void {
    this.transport.preview(tick, this.survey && stillAt(this.survey, tick));
  }

  /** Call on each frame: keeps the timeline up with a run that has gone beyond it. */
  follow(): void {
    const { run, busy } = this.transport;
    if (!run || busy) return;
    if (run.tick > this.length) this.length = run.tick + (run.over ? 0 : GROWTH_MS);
    const surveyed = this.survey && run.tick <= this.survey.until;
    if (surveyed || run.events.length === this.eventsOutlined) return;
    this.eventsOutlined = run.events.length;
    this.outline = outlineOf(run.events, this.length);
    if (!this.pending) this.surveySoon();
  }

  private samePlace({ files }: Take): Goal {
    const { run, tick } = this.transport;
    if (!run) return () => 0;
    const follow = ({ file, line }: Place) => {
      const [before, after] = [textAtHand(run.take.files, file), textAtHand(files, file)];
      return { file, line: line && before && after ? lineMap(before, after)(line) : line };
    };
    return sameStep(tick > run.tick ? (this.survey?.events ?? []) : run.events, tick, follow);
  }

  private loaded(): void {
    this.broken = this.survey = undefined;
    this.findings = [];
    // The old outline stays until the new one comes, so that the timeline does not blink.
    this.eventsOutlined = this.transport.run?.events.length ?? 0;
    void this.lookAhead();
  }

  private broke(fault: Fault): void {
    this.broken = fault;
    this.pending = undefined;
    this.problems = [problemOf(fault)];
  }

  private forked(): void {
    this.survey = undefined;
    this.eventsOutlined = -1;
    if (this.pending !== "replay") this.surveySoon();
  }

  private surveySoon(): void {
    this.stopWork();
    this.pending = "survey";
    this.surveyTimer = window.setTimeout(() => this.lookAhead(), SURVEY_AFTER_MS);
  }

  private async lookAhead(): Promise<void> {
    const { run } = this.transport;
    if (!run) return;
    try {
      this.pending = "survey";
      const survey = await this.background.survey(run.take, run.tick);
      if (!survey) return;
      this.survey = survey;
      this.length = Math.max(1, survey.until, this.transport.tick);
      this.outline = outlineOf(survey.events, this.length);
      if (!this.broken) {
        this.problems = gatherProblems(survey, this.findings);
        this.pending = "check";
        const findings = await this.background.check(run.take, survey);
        if (!findings) return;
        this.findings = findings;
        this.problems = gatherProblems(survey, findings);
      }
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.problems = [...this.problems, problemOf(error)];
    }
    this.pending = undefined;
  }

  private stopWork(): void {
    clearTimeout(this.surveyTimer);
    this.background.cancel();
    if (this.pending === "replay") this.loading?.cancel();
  }
}
