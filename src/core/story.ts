import { locate, type Place } from "../base/fault.ts";
import { EventLog } from "./event-log.ts";
import type { Cue, Effect, Happening, Manner, StoryState, WarningTopic } from "./state.ts";

const CAPTION_MS = { base: 1_400, perLetter: 50 };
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
  /** When the line or caption that a scene is waiting on has had its time. */
  wordsHeldUntil = 0;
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
    const lasting = this.lasting(Math.max(BUBBLE_MS.least, text.length * BUBBLE_MS.perLetter));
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
    const lasting = this.lasting(CAPTION_MS.base + text.length * CAPTION_MS.perLetter);
    this.state.captions = [
      ...this.state.captions.filter((old) => old.group !== group),
      { text, color, group, ...lasting },
    ];
    this.record({ kind: "caption", text, place });
  }

  /** Keeps whatever was said or captioned on this tick on screen for exactly `ms`. */
  holdWords(ms: number): void {
    this.wordsHeldUntil = this.tick + ms;
    for (const words of [...this.state.bubbles, ...this.state.captions]) {
      if (words.since === this.tick) Object.assign(words, this.lasting(ms));
    }
  }

  clearWords(): void {
    this.wordsHeldUntil = this.tick;
    this.state.bubbles = [];
    this.state.captions = [];
  }

  setCinematic(on: boolean): void {
    if (on !== this.state.cinematic.on) this.state.cinematic = { on, since: this.tick };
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
