import { locate, type Place } from "../base/fault.ts";
import { EventLog } from "./event-log.ts";
import { countLetters, readingTime } from "./reading.ts";
import type { Bubble, Caption, Cue, Effect, Happening, Manner, StoryState, WarningTopic } from "./state.ts";

/** How long a bubble stays when nothing gives it a time. */
const BUBBLE_MS = { least: 3_000, perLetter: 150 };
/** A headless run never takes its cues. */
const MOST_WAITING_CUES = 64;

/** The clock of a mission, and everything that it shows, sounds and records. */
export class Story {
  tick = 0;
  /** While set, ticks run unseen and silent. */
  fastForwarding = false;
  /** Whether Animate is playing a list of steps. */
  playingSteps = false;
  readonly state: StoryState = {
    bubbles: [],
    captions: [],
    effects: [],
    cinematic: { on: false, since: 0 },
    zoom: 2,
    tracks: {},
  };
  /** Sounds that the engine must not play of its own accord. */
  readonly maskedSounds = new Set<string>();
  /** What a script has set on an effect that no view needs, and so no snapshot holds. */
  readonly undrawnValues = new Map<Effect, Record<string, number>>();
  readonly events = new EventLog();
  effectListener?: Record<"added" | "gone", (effect: Effect) => void>;
  private cues: Cue[] = [];
  /** The words that steps have waited on, each with the number of the Animate runner that waits. */
  private holds: { words: Bubble | Caption; runner: number }[] = [];
  private lastLetterbox?: StoryState["cinematic"];
  private lastEffectId = 0;
  private nextExpiry = Number.POSITIVE_INFINITY;
  private readonly warned = new Set<string>();

  /** Whether a scene is on: one of Animate's, or one that a script plays by itself behind the letterbox. */
  get inScene(): boolean {
    return this.playingSteps || this.state.cinematic.on;
  }

  /** Moves the clock on by one tick. */
  step(): void {
    if (++this.tick >= this.nextExpiry) this.expire();
  }

  record(happening: Happening): void {
    this.events.add({ tick: this.tick, ...happening });
  }

  /** Warns once for each message and place. */
  warn(topic: WarningTopic, message: string, place?: Place): void {
    const key = locate(message, place);
    if (this.warned.has(key)) return;
    this.warned.add(key);
    this.record({ kind: "warning", topic, message, place });
  }

  /** Shows a bubble, in place of the actor's last one. */
  say(line: { actor: number; speaker: string; text: string; manner: Manner; place?: Place }): void {
    const { actor, text, manner } = line;
    const lasting = this.lasting(Math.max(BUBBLE_MS.least, countLetters(text) * BUBBLE_MS.perLetter));
    this.state.bubbles = [
      ...this.state.bubbles.filter((old) => old.actor !== actor),
      { actor, text, manner, ...lasting },
    ];
    this.record({ kind: "line", ...line });
  }

  caption(
    text: string,
    { color = 0xffffff, group = 0, place }: { color?: number; group?: number; place?: Place } = {},
  ): void {
    this.state.captions = this.state.captions.filter((old) => old.group !== group);
    if (text !== "") this.state.captions.push({ text, color, group, ...this.lasting(readingTime(text)) });
    this.record({ kind: "caption", text, place });
  }

  /** The bubbles and captions that a step is waiting on. */
  get heldWords(): (Bubble | Caption)[] {
    return this.holds.map(({ words }) => words).filter((words) => this.shows(words));
  }

  /** Keeps the bubble that an actor has just been given, or the newest caption, for exactly as long as a runner waits. */
  holdWords(runner: number, ms: number, whose: number | "caption"): void {
    const { bubbles, captions } = this.state;
    const words = whose === "caption" ? captions.at(-1) : bubbles.find(({ actor }) => actor === whose);
    this.holds = this.holds.filter((hold) => this.shows(hold.words));
    if (words?.since !== this.tick || this.heldWords.includes(words)) return;
    this.endIn(words, ms);
    this.holds.push({ words, runner });
  }

  /** A runner, or else every runner, no longer waits on its words. They stay on screen. */
  releaseWords(runner?: number): void {
    this.holds = runner === undefined ? [] : this.holds.filter((hold) => hold.runner !== runner);
  }

  clearWords(): void {
    this.state.bubbles = [];
    this.state.captions = [];
  }

  /** A letterbox that is taken away and put back within a tick has never moved. */
  setCinematic(on: boolean): void {
    const now = this.state.cinematic;
    if (on === now.on) return;
    const undone = on && now.since === this.tick ? this.lastLetterbox : undefined;
    if (!on) this.lastLetterbox = now;
    this.state.cinematic = undone ?? { on, since: this.tick };
  }

  addEffect(kind: string, x: number, y: number, ms: number, extra: Partial<Effect> = {}): Effect {
    const effect = { id: ++this.lastEffectId, kind, x, y, dx: 0, dy: 0, ...this.lasting(ms), ...extra };
    this.state.effects.push(effect);
    this.effectListener?.added(effect);
    return effect;
  }

  /** Makes something that lasts end `ms` from now. */
  endIn(thing: { until: number }, ms: number): void {
    thing.until = this.lasting(ms).until;
  }

  /** Plays a sound of the engine's own, unless the script has masked it. */
  play(cue: Cue): void {
    if (!this.maskedSounds.has(cue.sound)) this.playUnmasked(cue);
  }

  playUnmasked(cue: Cue): void {
    if (!this.fastForwarding && this.cues.length < MOST_WAITING_CUES) this.cues.push(cue);
  }

  /** The cues since the last call. */
  takeCues(): Cue[] {
    return this.cues.splice(0);
  }

  private shows(words: Bubble | Caption): boolean {
    return "actor" in words ? this.state.bubbles.includes(words) : this.state.captions.includes(words);
  }

  private lasting(ms: number) {
    const until = this.tick + ms;
    this.nextExpiry = Math.min(this.nextExpiry, until);
    return { since: this.tick, until };
  }

  private expire(): void {
    this.nextExpiry = Number.POSITIVE_INFINITY;
    const lasts = ({ until }: { until: number }) => {
      if (until > this.tick) this.nextExpiry = Math.min(this.nextExpiry, until);
      return until > this.tick;
    };
    const { state } = this;
    state.bubbles = state.bubbles.filter(lasts);
    state.captions = state.captions.filter(lasts);
    const { effects } = state;
    state.effects = effects.filter(lasts);
    for (const effect of effects) {
      if (effect.until > this.tick) continue;
      this.undrawnValues.delete(effect);
      this.effectListener?.gone(effect);
    }
  }
}
