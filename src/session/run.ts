import { freeze } from "immer";
import { Fault } from "../base/fault.ts";
import { pastLimit } from "../base/limits.ts";
import { SavedState } from "../base/saved-state.ts";
import { CONSTANTS } from "../core/constants/index.ts";
import type { HostAnswer, HostChange, Input, LoggedInput } from "../core/input.ts";
import type { SnapshotOf, Stage } from "../core/stage.ts";
import type { Ending } from "../core/state.ts";
import { undirected } from "../core/timeline/direction.ts";
import { propertyAt } from "../core/timeline/sample.ts";
import type { ScriptContext, StageBinding, StageKind } from "../script/context.ts";
import { DirectEngine } from "../script/direct/engine.ts";
import { offerNatives } from "../script/direct/natives.ts";
import type { SceneEnd, SkipTrial } from "../script/direct/skip-trial.ts";
import { createContext } from "./context.ts";
import { NextLine } from "./next-line.ts";
import type { RunOptions } from "./options.ts";
import type { Snapshot } from "./snapshot.ts";

/** Unwinds the Lua call that ended a test. */
export const TEST_OVER = new Error("the test is over");

/** All that has come from outside. A run reads it from the start, and going back in time leaves it as it is. */
export interface InputLog {
  /** Each takes effect just before its tick. */
  inputs: (LoggedInput | (HostChange & { tick: number }))[];
  /** What the host's functions gave, in the order of their calls. */
  answers: (HostAnswer & { tick: number })[];
}

/** The whole state of a script on a stage, and how one tick changes it. A checkpoint saves all that its fields reach. */
export class Run<Where extends Stage> {
  readonly context: ScriptContext;
  readonly binding: StageBinding<Where>;
  /** How much of the log it has used. */
  readonly used = { inputs: 0, answers: 0 };
  ending?: Ending;
  fault?: Fault;
  /** Made when the script loads Direct, so that no other script pays for it. */
  private direct?: DirectEngine;
  private beforeCrossFade?: Snapshot<SnapshotOf<Where>>;
  private fastForwardedMs = 0;
  private readonly nextLine: NextLine;

  constructor(
    options: RunOptions,
    kind: StageKind<Where>,
    private readonly log: InputLog,
  ) {
    this.context = createContext(options, {
      end: (ending) => {
        this.ending ??= ending;
        if (ending.kind === "test" && !this.direct?.skipTrial.running) throw TEST_OVER;
      },
      askHost: (ask) => this.askHost(ask),
    });
    const { vm, scripts } = this.context;
    for (const [name, value] of Object.entries(CONSTANTS)) vm.globals.set(name, value);
    this.binding = kind.bind(this.context);
    this.nextLine = new NextLine(this.context.story, this.binding.stage);
    scripts.offer("openDirect", () => {
      this.direct = new DirectEngine({ ...this.context, stage: this.binding.stage });
      vm.keptForScript.push(this.direct.timeline.targets);
      this.direct.timeline.onCrossFade = () => {
        this.beforeCrossFade = { ...this.snapshot(0), before: undefined };
      };
      return void offerNatives(this.direct);
    });
    scripts.engine.set("unattended", options.unattended);
  }

  get fastForwarding(): boolean {
    return this.context.story.fastForwarding || this.nextLine.hurrying;
  }

  /** The ms for which a scene will still wait on words that are on screen. */
  get wordsLeft(): number {
    return this.nextLine.wordsLeft;
  }

  /** Whether a scene waits for a choice or a button, on which its outcome hangs. */
  get awaitsDecision(): boolean {
    const prompt = this.direct?.timeline.prompt;
    return prompt !== undefined && prompt.kind !== "dismiss";
  }

  /** For how long the next tick is shown: 1 ms, but for slow motion. */
  get tickMs(): number {
    return this.direct?.tickMs ?? 1;
  }

  /** The next input of the log, if its tick has come. */
  get dueInput(): Input | HostChange | undefined {
    const next = this.log.inputs[this.used.inputs];
    return next && next.tick <= this.context.story.tick ? next : undefined;
  }

  start(): void {
    const { scripts, script, story } = this.context;
    if (!scripts.run(script)) throw new Fault("there is no such script", { file: script });
    if (scripts.isEmpty(script))
      story.warn("file", "the script is empty, so there is nothing to play", { file: script });
    this.binding.start();
  }

  step(): void {
    const { story } = this.context;
    for (let input = this.dueInput; input; input = this.dueInput) {
      this.used.inputs++;
      this.apply(input);
    }
    if (this.direct?.skipTrial.wanted) this.runTrial(this.direct.skipTrial);
    this.tick();
    this.nextLine.step(this.direct?.timeline.prompt !== undefined);
    if (story.fastForwarding) this.watchFastForward();
    else this.fastForwardedMs = 0;
  }

  save(): SavedState {
    return new SavedState(this, [this.log, this.context.files]);
  }

  /** In slow motion, `shownMs` is for how long the present tick has been shown. */
  snapshot(shownMs: number): Snapshot<SnapshotOf<Where>> {
    const { story, scenes, variables } = this.context;
    const direction = this.direct?.snapshot(shownMs) ?? undirected(story.tick);
    const snapshot = {
      tick: story.tick,
      story: structuredClone(story.state),
      stage: this.binding.stage.snapshot() as SnapshotOf<Where>,
      direction,
      variables: { campaign: Object.fromEntries(variables.campaign), mission: Object.fromEntries(variables.mission) },
      inScene: scenes.skippable,
      ending: this.ending,
      ...(propertyAt(direction, "screen", "still") > 0 && { before: this.beforeCrossFade }),
    };
    return freeze(snapshot, true);
  }

  private askHost(ask: () => HostAnswer): HostAnswer {
    // What a host does cannot be undone, so a trial never calls it.
    if (this.direct?.skipTrial.running) return { results: [], changes: [] };
    const index = this.used.answers++;
    this.log.answers[index] ??= { ...ask(), tick: this.context.story.tick };
    return this.log.answers[index];
  }

  private tick(): void {
    this.binding.step();
    this.context.story.step();
    this.direct?.step();
  }

  /** It takes no inputs, so it is the same in a replay, where the later ones are known. */
  private runTrial(trial: SkipTrial): void {
    const saved = this.save();
    let end: SceneEnd | undefined;
    try {
      end = trial.play(() => {
        this.tick();
        return this.ending ? "over" : "on";
      });
    } catch (error) {
      // The steps then play for real, and either fail as they do when watched, or get the host's answer that they need.
      if (!(error instanceof Fault)) throw error;
    } finally {
      saved.restore();
    }
    trial.keep(end);
  }

  private apply(input: Input | HostChange): void {
    const { scenes, scripts } = this.context;
    switch (input.kind) {
      case "skip":
        scenes.skip();
        break;
      case "advance":
        if (this.direct?.timeline.prompt) scripts.call("Direct/ask", "dismiss");
        else this.nextLine.press();
        break;
      case "choose":
        scripts.call("Direct/ask", "choose", input.option);
        break;
      case "moved":
      case "removed":
        this.binding.hostChanged?.(input);
        break;
      default:
        if (!this.direct?.takes(input)) this.binding.input?.(input);
    }
  }

  private watchFastForward(): void {
    const { scenes, story, limits } = this.context;
    scenes.checkLetterbox();
    if (++this.fastForwardedMs < limits.fastForwardMs) return;
    const message = `the skip stopped because the scene has not ended, ${pastLimit(limits, "fastForwardMs")}`;
    story.warn("scene", message, scenes.lastStep?.place);
    scenes.abandonSkip();
  }
}
