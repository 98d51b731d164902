import type { Place } from "../base/fault.ts";
import { readingTime } from "../core/reading.ts";
import type { Story } from "../core/story.ts";
import { asFunction, asTable, type LuaValue } from "../vm/values.ts";
import type { LuaVm } from "../vm/vm.ts";
import type { Scripts } from "./scripts.ts";

const SCENES = "Animate/scenes";
const RUNNER = "Animate/runner";

export interface StepInfo {
  /** Both count from 1: scenes through the run, and steps through their scene. */
  scene: number;
  step: number;
  name: string;
  place?: Place;
}

/** Kept with a step's table: the author's line for one that a library made, and its number in the scene. */
interface StepNote {
  place?: Place;
  number?: number;
}

/** The engine's side of Animate: which scene and step is running, and skipping. */
export class Scenes {
  /** The scene that is playing. */
  current?: { scene: number; hasSkipFunction: boolean; place?: Place };
  /** The step that began last in that scene. */
  lastStep?: StepInfo;
  /** How many scenes have begun. */
  started = 0;
  /** Skip was pressed behind a letterbox that no Animate scene had raised. */
  private skippingLetterbox = false;
  private functionNames = new Map<LuaValue, string>();

  constructor(
    private readonly vm: LuaVm,
    private readonly story: Story,
    private readonly scripts: Scripts,
  ) {
    scripts.offer("sceneStarted", ([steps, skipFunction]) => this.begin(steps, skipFunction));
    scripts.offer("sceneEnded", ([skipped]) => void this.finish(skipped === true));
    scripts.offer("stepStarted", ([step]) => this.beginStep(step));
    scripts.offer(
      "stepEnded",
      ([step]) => void story.record({ kind: "stepEnd", scene: this.started, step: Number(step) }),
    );
    scripts.offer("fastForward", ([on]) => void this.fastForward(on === true));
    scripts.offer("holdWords", ([runner, ms, whose]) => {
      return void story.holdWords(Number(runner), Number(ms), whose === "caption" ? whose : Number(whose));
    });
    scripts.offer("releaseWords", ([runner]) => void story.releaseWords(Number(runner)));
    scripts.offer("readingTime", ([text]) => readingTime(String(text)));
    scripts.offer("clearWords", () => void story.clearWords());
  }

  /** How many scenes are playing or waiting to. */
  get queued(): number {
    return Number(this.scripts.exported(SCENES, "queued") ?? 0);
  }

  /** Whether Animate has no scene, follow-up function or event left. */
  get idle(): boolean {
    return this.queued === 0 && !this.scripts.call(SCENES, "hasWork");
  }

  get skippable(): boolean {
    return this.queued > 0 || this.story.state.cinematic.on;
  }

  /** The step whose function is on the Lua stack. */
  get runningStep(): StepInfo | undefined {
    const step = this.scripts.exported(RUNNER, "runningStep");
    if (!step || !this.lastStep) return undefined;
    return { ...this.lastStep, ...this.describe(step) };
  }

  skip(): void {
    if (this.queued > 0) this.scripts.call(SCENES, "skip");
    else if (this.story.state.cinematic.on) this.skippingLetterbox = this.story.fastForwarding = true;
  }

  /** Gives a step that a library made a line of the author's: that of the step `like`, or else `here`. */
  placeStep(step: LuaValue, like: LuaValue, here: () => Place | undefined): void {
    annotate(step, like ? { place: this.describe(like).place, number: noteOf(like).number } : { place: here() });
  }

  /** Call after each tick of a fast-forward. */
  checkLetterbox(): void {
    if (this.skippingLetterbox && !this.story.state.cinematic.on) this.fastForward(false);
  }

  /** Hands the rest of the scene back to the player. */
  abandonSkip(): void {
    this.scripts.call(SCENES, "cancelSkip");
    this.fastForward(false);
  }

  private fastForward(on: boolean): void {
    this.skippingLetterbox = false;
    this.story.fastForwarding = on;
  }

  /** Returns true if the player has already asked to skip it. */
  private begin(steps: LuaValue, skipFunction: LuaValue): boolean {
    const skip = asFunction(skipFunction);
    this.current = { scene: ++this.started, hasSkipFunction: skip !== undefined, place: asTable(steps)?.origin };
    this.lastStep = undefined;
    this.story.playingSteps = true;
    this.story.record({ kind: "sceneStart", ...this.current, skipPlace: skip?.origin });
    return this.skippingLetterbox;
  }

  private finish(skipped: boolean): void {
    this.story.record({ kind: "sceneEnd", scene: this.started, skipped });
    this.current = this.lastStep = undefined;
    this.story.playingSteps = false;
    this.story.releaseWords();
  }

  /** Returns the step's number if it is inside another, because only such a step has to say when it ends. */
  private beginStep(step: LuaValue): number | undefined {
    if (!this.lastStep) this.nameFunctions();
    this.lastStep = { scene: this.started, step: (this.lastStep?.step ?? 0) + 1, ...this.describe(step) };
    const parent = noteOf(this.scripts.exported(RUNNER, "runningStep")).number;
    annotate(step, { number: this.lastStep.step });
    this.story.record({ kind: "step", ...this.lastStep, parent });
    return parent && this.lastStep.step;
  }

  private describe(value: LuaValue): { name: string; place?: Place } {
    const step = asTable(value);
    return {
      name: this.functionNames.get(step?.get("func")) ?? "function",
      place: noteOf(step).place ?? step?.origin ?? this.current?.place,
    };
  }

  private nameFunctions(): void {
    const functions = this.vm.globals.entries().filter(([, value]) => typeof value === "object");
    this.functionNames = new Map(functions.map(([name, value]) => [value, String(name)]));
  }
}

const noteOf = (step: LuaValue) => (asTable(step)?.note ?? {}) as StepNote;

function annotate(step: LuaValue, note: StepNote): void {
  const table = asTable(step);
  if (table) table.note = { ...noteOf(table), ...note };
}
