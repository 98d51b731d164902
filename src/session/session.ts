import { Fault } from "../base/fault.ts";
import { type FileSystem, NotFetched } from "../content/file-system.ts";
import type { HostChange, Input, LoggedInput } from "../core/input.ts";
import type { SnapshotOf, Stage } from "../core/stage.ts";
import type { Cue, Ending, StoryEvent } from "../core/state.ts";
import type { ScriptContext, StageKind } from "../script/context.ts";
import { blame } from "./blame.ts";
import { Checkpoints } from "./checkpoints.ts";
import { evaluate } from "./lua-data.ts";
import type { SessionOptions } from "./options.ts";
import { type InputLog, Run, TEST_OVER } from "./run.ts";
import type { LuaData, Snapshot } from "./snapshot.ts";

/** How much of a fast-forward one `advance` runs, so that a page goes on drawing through a long one. */
const FAST_FORWARD_SLICE_MS = 120_000;
/** With no scene, line or input for this long, a story is taken to be waiting for the player. */
const QUIET_MS = 20_000;

/**
 * Drives one script on one stage, for every tool. A run follows from its options and its input log alone,
 * so skipping, seeking and testing are all one operation: run ticks without drawing.
 *
 * A method that runs ticks may throw a `Fault`, which stops the run until a seek goes back before it.
 * It may also throw `NotFetched`, which leaves the session whole: `whenFetched(() => session.runTo(tick))`.
 * Before the first tick there is nothing to go back to, so there `whenFetched` must make a new session.
 */
export class Session<Where extends Stage = Stage> {
  readonly stageName: string;
  private readonly log: InputLog;
  private readonly run: Run<Where>;
  private readonly checkpoints = new Checkpoints();
  /** For how long the present tick has been shown, in slow motion. */
  private shownMs = 0;
  private inTick = false;
  private seekedSinceInput = false;
  /** `evaluate` may have changed the run in a way that the log does not hold. */
  private evaluated = false;

  constructor(
    readonly options: SessionOptions,
    kind: StageKind<Where>,
  ) {
    this.stageName = kind.name;
    this.log = { inputs: [...(options.inputs ?? [])], answers: [] };
    this.run = new Run(options, kind, this.log);
  }

  /** The live script, for tools that look into it. They must not change it, nor the stage. */
  get context(): ScriptContext {
    return this.run.context;
  }

  get stage(): Where {
    return this.run.binding.stage;
  }

  get files(): FileSystem {
    return this.context.files;
  }

  /** The next tick to run, which is also the story time in ms. */
  get tick(): number {
    return this.context.story.tick;
  }

  /** The player's inputs so far, and any still to be replayed. */
  get inputs(): LoggedInput[] {
    return this.log.inputs.filter((input) => input.kind !== "moved" && input.kind !== "removed");
  }

  /** All that has happened up to the present tick. Unless the session is seekable, taken events are left out. */
  get events(): readonly StoryEvent[] {
    return this.context.story.events.all;
  }

  get ending(): Ending | undefined {
    return this.run.ending;
  }

  get fault(): Fault | undefined {
    return this.run.fault;
  }

  get over(): boolean {
    return Boolean(this.ending ?? this.fault);
  }

  get inScene(): boolean {
    return this.context.scenes.skippable;
  }

  get fastForwarding(): boolean {
    return this.run.fastForwarding;
  }

  /** The ms for which a scene will still wait on words that are on screen. */
  get wordsLeft(): number {
    return this.run.wordsLeft;
  }

  /** The last tick with a scene, a spoken line or an input. It lies ahead while inputs are still to be replayed. */
  get lastActive(): number {
    const told = this.inScene ? this : this.events.findLast(({ kind }) => kind === "line" || kind === "sceneEnd");
    return Math.max(told?.tick ?? 0, this.context.story.state.cinematic.since, this.log.inputs.at(-1)?.tick ?? 0);
  }

  /** Runs the script's top level, and all that comes before the first tick. */
  start(): this {
    this.guarded(() => this.run.start());
    this.saveCheckpoint();
    return this;
  }

  /** Logs an input for the next tick. The story forks here, so what was still to be replayed is dropped. */
  input(input: Input | HostChange): void {
    const { log, run } = this;
    // One that a host function gives comes too late for the tick that called it.
    const tick = this.inTick ? this.tick + 1 : this.tick;
    const kept = this.seekedSinceInput ? run.used.inputs : log.inputs.findLastIndex((old) => old.tick <= tick) + 1;
    log.inputs.length = kept;
    log.inputs.push({ ...input, tick });
    log.answers.splice(run.used.answers);
    this.checkpoints.drop((at) => at > this.tick);
    this.seekedSinceInput = false;
  }

  /** Runs the ticks that are due in a frame of `ms`, which are fewer in slow motion, and on through any skip. */
  advance(ms: number): void {
    const { run } = this;
    // A skip never waits for a time stop to pass: it is taken with the next tick, at once.
    const skipIsDue = () => run.tickMs > 1 && run.dueInput?.kind === "skip";
    let left = this.shownMs + ms;
    this.stepWhile(() => {
      if (left < run.tickMs && !skipIsDue()) return false;
      left = Math.max(0, left - run.tickMs);
      return true;
    });
    this.shownMs = this.ending ? 0 : left;
    const sliceEnd = this.tick + FAST_FORWARD_SLICE_MS;
    this.stepWhile(() => run.fastForwarding && this.tick < sliceEnd);
  }

  /** Runs up to exactly that tick, unless the run ends first. */
  runTo(tick: number): void {
    this.stepWhile(() => this.tick < tick);
  }

  /** Runs until the story ends or waits for the player, but not past `until`. */
  runUntilQuiet({ until, quietMs = QUIET_MS }: { until: number; quietMs?: number }): void {
    const goal = () => Math.min(until, this.lastActive + quietMs);
    while (this.tick < goal() && !this.ending) this.runTo(goal());
  }

  /** Goes silently to any tick, as the log plays it. */
  seek(tick: number): void {
    this.seekedSinceInput = true;
    try {
      this.restoreToward(tick);
      this.runTo(tick);
    } finally {
      this.afterJump();
    }
  }

  /** The part of `seek` that takes no time: it goes to the best checkpoint, for a caller that runs the rest in slices. */
  jumpToward(tick: number): void {
    this.seekedSinceInput = true;
    this.restoreToward(tick);
    this.afterJump();
  }

  /**
   * What would happen if the player skipped every scene until there had been none for `afterMs`, or to the end after
   * `EndGame`. The run is left as it was.
   * Gives nothing if that cannot be told: the player has to decide something, a file has not come, or the script fails.
   */
  previewSkip(afterMs: number): { events: StoryEvent[]; ending?: Ending } | undefined {
    const { run, log } = this;
    const saved = run.save();
    const [known, answered] = [this.events.length, log.answers.length];
    const lastTick = this.tick + this.context.limits.fastForwardMs;
    try {
      const goesOn = () => this.inScene || this.context.story.state.closing;
      for (let quietMs = 0; !run.ending && quietMs < afterMs; quietMs = goesOn() ? 0 : quietMs + 1) {
        if ((run.awaitsDecision && !run.dueInput) || this.tick >= lastTick) return undefined;
        if (this.inScene && !this.context.story.fastForwarding) this.context.scenes.skip();
        run.step();
      }
      return { events: this.events.slice(known), ending: run.ending };
    } catch (error) {
      if (error instanceof Fault || error instanceof NotFetched || error === TEST_OVER) return undefined;
      throw error;
    } finally {
      saved.restore();
      log.answers.splice(answered);
    }
  }

  /** What has happened since the last call. */
  takeEvents(): StoryEvent[] {
    const { events } = this.context.story;
    const taken = events.take();
    if (!this.options.seekable) events.forget();
    return taken;
  }

  /** The sounds to play since the last call. */
  takeCues(): Cue[] {
    return this.context.story.takeCues();
  }

  snapshot(): Snapshot<SnapshotOf<Where>> {
    return this.run.snapshot(this.shownMs);
  }

  /** The value of a Lua expression. What it changes is no input, so the next seek undoes it. */
  evaluate(expression: string): LuaData {
    this.evaluated = true;
    try {
      return evaluate(this.context.vm, expression);
    } catch (error) {
      if (error === TEST_OVER) return undefined;
      throw error;
    }
  }

  private stepWhile(goesOn: () => boolean): void {
    if (this.fault) throw this.fault;
    let { tick } = this;
    try {
      this.guarded(() => {
        for (; !this.ending && goesOn(); tick++) this.step();
      });
    } catch (error) {
      // A Lua call cannot wait for a file, so the tick that read it is undone.
      if (error instanceof NotFetched) {
        this.restore(this.checkpoints.latest(tick));
        this.runTo(tick);
        this.takeCues();
      }
      throw error;
    }
  }

  private step(): void {
    this.inTick = true;
    this.run.step();
    this.inTick = false;
    this.shownMs = 0;
    if (this.options.seekable && !this.evaluated && this.checkpoints.isDue(this.tick)) this.saveCheckpoint();
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.inTick = false;
      if (error instanceof Fault) this.run.fault = blame(error, this.context.scenes);
      if (error !== TEST_OVER) throw this.fault ?? error;
    }
  }

  private saveCheckpoint(): void {
    this.checkpoints.add(this.tick, this.run.save());
  }

  private restoreToward(tick: number): void {
    const latest = this.checkpoints.latest(tick);
    // A fault or the end of a test stops in the middle of a tick.
    if (tick < this.tick || latest > this.tick || this.over || this.evaluated) this.restore(latest);
  }

  private restore(checkpoint: number): void {
    this.checkpoints.restore(checkpoint);
    this.evaluated = false;
  }

  private afterJump(): void {
    this.shownMs = 0;
    this.context.story.events.unreadFuture();
    this.takeCues();
  }
}
