import { freeze } from "immer";
import { Fault } from "../base/fault.ts";
import { pastLimit } from "../base/limits.ts";
import type { FileSystem } from "../content/file-system.ts";
import { CONSTANTS } from "../core/constants/index.ts";
import type { Input, LoggedInput } from "../core/input.ts";
import type { Stage } from "../core/stage.ts";
import type { Cue, Ending, StoryEvent } from "../core/state.ts";
import { undirected } from "../core/timeline/direction.ts";
import { propertyAt } from "../core/timeline/sample.ts";
import type { ScriptContext, StageBinding } from "../script/context.ts";
import { DirectEngine } from "../script/direct/engine.ts";
import { offerNatives } from "../script/direct/natives.ts";
import { blame } from "./blame.ts";
import { createContext } from "./context.ts";
import type { RunOptions } from "./options.ts";
import type { Snapshot } from "./snapshot.ts";

type PictureOf<Where extends Stage> = ReturnType<Where["snapshot"]>;

/** How much of a fast-forward one `advance` runs, so that a page goes on drawing through a long one. */
const FAST_FORWARD_SLICE_MS = 120_000;

/** Unwinds the Lua call that ended a test. */
const TEST_OVER = new Error("the test is over");

/**
 * A script running on a stage. It is a pure function of its files, its seed and its input log,
 * so skipping, seeking and testing are all one operation: run ticks without drawing.
 * A `Fault` from `start`, `advance` or `runTo` ends the run.
 */
export class Runtime<Where extends Stage> {
  readonly services: ScriptContext;
  /** Every input so far, and any still to be replayed. */
  readonly inputs: LoggedInput[];
  ending?: Ending;
  private readonly venue: StageBinding<Where>;
  /** Made when the script loads Direct, so that no other script pays for it. */
  private direct?: DirectEngine;
  /** For how much of the audience's time the present tick has been shown. */
  private shownMs = 0;
  private beforeCrossFade?: Snapshot<PictureOf<Where>>;
  private nextInput = 0;
  private fastForwardedMs = 0;
  /** The player has read the line: its remaining ticks run at once. */
  private hurryUntil = 0;

  constructor(
    readonly options: RunOptions,
    createVenue: (services: ScriptContext) => StageBinding<Where>,
  ) {
    this.inputs = [...(options.inputs ?? [])];
    this.services = createContext(options, (ending) => {
      this.ending ??= ending;
      if (ending.kind === "test") throw TEST_OVER;
    });
    for (const [name, value] of Object.entries(CONSTANTS)) this.services.vm.globals.set(name, value);
    this.venue = createVenue(this.services);
    this.services.scripts.offer("openDirect", () => {
      this.direct = new DirectEngine({ ...this.services, stage: this.venue.stage });
      this.direct.timeline.onCrossFade = () => {
        this.beforeCrossFade = { ...this.snapshot(), before: undefined };
      };
      return void offerNatives(this.direct);
    });
    this.services.scripts.host.set("unattended", options.unattended);
  }

  get stage(): Where {
    return this.venue.stage;
  }

  get files(): FileSystem {
    return this.services.files;
  }

  /** The next tick to run, which is also the story time in ms. */
  get tick(): number {
    return this.services.story.tick;
  }

  get inScene(): boolean {
    return this.services.scenes.skippable;
  }

  get fastForwarding(): boolean {
    return this.services.story.fastForwarding || (this.tick < this.hurryUntil && !this.direct?.timeline.prompt);
  }

  /** Runs the script's top level, and all that comes before the first tick. */
  start(): this {
    const { scripts, script } = this.services;
    this.guarded(() => {
      if (!scripts.run(script)) throw new Fault("there is no such script", { file: script });
      this.venue.start();
    });
    return this;
  }

  /** Logs an input for the next tick. Inputs that were still to be replayed are dropped: the story has forked. */
  input(input: Input): void {
    const fork = this.inputs.findIndex((logged) => logged.tick > this.tick);
    if (fork >= 0) this.inputs.length = fork;
    this.inputs.push({ ...input, tick: this.tick });
  }

  /** Runs the ticks that are due in a frame of `ms`, which are fewer in slow motion, and on through any skip. */
  advance(ms: number): void {
    this.guarded(() => {
      let left = this.shownMs + ms;
      // A skip never waits for a time stop to pass: it is taken with the next tick, at once.
      while ((left >= this.tickMs || this.skipIsDue()) && !this.ending) {
        left = Math.max(0, left - this.tickMs);
        this.step();
      }
      this.shownMs = this.ending ? 0 : left;
      const sliceEnd = this.tick + FAST_FORWARD_SLICE_MS;
      while (this.fastForwarding && this.tick < sliceEnd && !this.ending) this.step();
    });
  }

  /** Runs up to exactly that tick, unless the run ends first. */
  runTo(tick: number): void {
    this.guarded(() => {
      while (this.tick < tick && !this.ending) this.step();
    });
  }

  /** What has happened since the last call. */
  takeEvents(): StoryEvent[] {
    return this.services.story.takeEvents();
  }

  /** The sounds to play since the last call. */
  takeCues(): Cue[] {
    return this.services.story.takeCues();
  }

  snapshot(): Snapshot<PictureOf<Where>> {
    const { story, variables } = this.services;
    const direction = this.direct?.snapshot(this.shownMs) ?? undirected(story.tick);
    const snapshot = {
      tick: story.tick,
      story: structuredClone(story.state),
      stage: this.stage.snapshot() as PictureOf<Where>,
      direction,
      variables: { campaign: Object.fromEntries(variables.campaign), mission: Object.fromEntries(variables.mission) },
      inScene: this.inScene,
      ending: this.ending,
      ...(propertyAt(direction, "screen", "still") > 0 && { before: this.beforeCrossFade }),
    };
    return freeze(snapshot, true);
  }

  private get tickMs(): number {
    return this.direct?.tickMs ?? 1;
  }

  private skipIsDue(): boolean {
    const next = this.inputs[this.nextInput];
    return this.tickMs > 1 && next?.kind === "skip" && next.tick <= this.tick;
  }

  private step(): void {
    const { story } = this.services;
    for (let next = this.inputs[this.nextInput]; next && next.tick <= story.tick; next = this.inputs[this.nextInput]) {
      this.nextInput++;
      this.apply(next);
    }
    this.venue.step();
    story.step();
    this.direct?.step();
    this.shownMs = 0;
    if (story.fastForwarding) this.watchFastForward();
    else this.fastForwardedMs = 0;
  }

  private apply(input: Input): void {
    const { scenes, story, scripts } = this.services;
    switch (input.kind) {
      case "skip":
        scenes.skip();
        break;
      case "advance":
        this.hurryUntil = story.wordsHeldUntil;
        scripts.host.set("advancedAt", story.tick);
        break;
      case "choose":
        scripts.host.set("chosen", input.option);
        break;
      default:
        if (!this.direct?.takes(input)) this.venue.input(input);
    }
  }

  private watchFastForward(): void {
    const { scenes, story, limits } = this.services;
    scenes.checkLetterbox();
    if (++this.fastForwardedMs < limits.fastForwardMs) return;
    const message = `the skip stopped because the scene has not ended, ${pastLimit(limits, "fastForwardMs")}`;
    story.warn("scene", message, scenes.lastStep?.place);
    scenes.abandonSkip();
  }

  private guarded(run: () => void): void {
    try {
      run();
    } catch (error) {
      if (error !== TEST_OVER) throw error instanceof Fault ? blame(error, this.services.scenes) : error;
    }
  }
}
