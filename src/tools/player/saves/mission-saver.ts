import { type Answers, questionKey } from "../../../core/questions.ts";
import type { StoryEvent } from "../../../core/state.ts";
import type { Session } from "../../../session/session.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import { recordsWin } from "../progress.ts";
import type { Variables } from "./format.ts";
import { SaveGate } from "./gate.ts";
import type { SavedVariable, SaveOwner, Saves } from "./index.ts";

/** The functions that follow a scene run one a tick. What they save within this time belongs to the scene. */
const FOLLOW_UP_MS = 250;
/** A scene that begins before this is the mission's opening. */
const OPENING_MS = 1_000;

/** Stores what one run of a mission saves, so that the player may leave at any moment. */
export class MissionSaver {
  private readonly gate = new SaveGate();
  private readonly startedWith: Variables;
  private answers: Answers;
  private readonly timesAsked = new Map<string, number>();
  private question?: { key: string; options: string[] };
  private hasNewAnswer = false;
  private lastInScene = Number.NEGATIVE_INFINITY;
  private answeredInScene = false;
  /** A mission that has been nothing but scenes so far has no win to lose. */
  private hasBeenPlayed = false;

  constructor(
    private readonly saves: Saves,
    private readonly owner: SaveOwner,
    private readonly session: Session,
  ) {
    this.startedWith = session.options.variables?.campaign ?? {};
    this.answers = { ...session.options.earlierAnswers };
  }

  /** Takes each frame's events. */
  frame(events: readonly StoryEvent[], snapshot: Snapshot<unknown>): void {
    if (snapshot.inScene) this.lastInScene = snapshot.tick;
    else if (snapshot.tick > OPENING_MS) this.hasBeenPlayed = true;
    for (const event of events) this.noteAnswer(event);
    if (!this.sceneIsUnfinished) this.answeredInScene = false;
    this.commit(this.gate.pass(events, snapshot));
    if (snapshot.ending && Object.keys(this.answers).length > 0) this.forgetAnswers();
  }

  /**
   * Call when the player leaves, or may be about to. If the scene on screen ends or wins the mission, or holds an answer,
   * this stores what skipping it would. Any other scene stores nothing, and plays again. The run can go on afterwards.
   */
  keepEarned(): void {
    const { session, gate } = this;
    const { closing } = session.context.story.state;
    if (session.over || !(closing || this.sceneIsUnfinished)) return;
    const wins = (saved: readonly SavedVariable[]) => saved.some((variable) => recordsWin(variable, this.startedWith));
    if (!closing && !this.hasBeenPlayed && !this.answeredInScene && !wins(gate.waiting)) return;
    const skip = session.previewSkip(FOLLOW_UP_MS);
    const saved = [...gate.waiting, ...(skip?.events.filter((event) => event.kind === "save") ?? [])];
    if (!wins(saved) && !(skip && (skip.ending || this.answeredInScene))) return;
    this.commit(saved);
    if (skip?.ending) this.saves.answers.set(this.owner, {});
    else if (saved.length > 0) this.storeAnswers();
  }

  /** The next run of the mission asks everything afresh. */
  forgetAnswers(): void {
    this.answers = {};
    this.hasNewAnswer = this.answeredInScene = false;
    this.saves.answers.set(this.owner, {});
  }

  private get sceneIsUnfinished(): boolean {
    return this.session.tick - this.lastInScene <= FOLLOW_UP_MS;
  }

  private commit(saved: readonly SavedVariable[]): void {
    if (saved.length > 0) this.saves.commit(this.owner, saved, this.startedWith);
  }

  /** An answer is stored once the script saves something after it: until then, asking again overwrites nothing. */
  private noteAnswer(event: StoryEvent): void {
    if (event.kind === "prompt") {
      const key = questionKey(event);
      this.question = { key, options: event.options };
      this.timesAsked.set(key, (this.timesAsked.get(key) ?? 0) + 1);
    } else if (event.kind === "choice" && this.question) {
      const { key, options } = this.question;
      // A question that comes round again is a menu, such as a shop's, and no answer to it is final.
      const isFinal = this.timesAsked.get(key) === 1;
      const isClear = options.indexOf(event.answer) === options.lastIndexOf(event.answer);
      if (isFinal && isClear) this.answers[key] = options.indexOf(event.answer) + 1;
      else delete this.answers[key];
      this.hasNewAnswer = this.answeredInScene = true;
    } else if (event.kind === "save") this.storeAnswers();
  }

  private storeAnswers(): void {
    if (this.hasNewAnswer) this.saves.answers.set(this.owner, this.answers);
    this.hasNewAnswer = false;
  }
}
