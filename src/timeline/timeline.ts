import type { Body, Direction, Prompt, Target } from "./direction.ts";
import { finished, folded, HISTORY_MS, pinned } from "./fold.ts";
import { FULL_PACE, slowed } from "./pace.ts";
import { DEFAULTS, type Properties, type Property, type TargetId } from "./properties.ts";
import { propertyAt, targetOf } from "./sample.ts";
import { elapsedAt, lengthOf, type Timing, type Track, type Tween } from "./tween.ts";

const NEVER = Number.POSITIVE_INFINITY;

/**
 * A `Direction` that can be written to; the sampling functions read it as it stands.
 * Anything may be given a start that is still to come, in any order, so a whole recipe can be laid down at once.
 *
 * ```ts
 * timeline.add("moon", { kind: "ellipse", width: 80, height: 80, color: 0xffffcc }, { since: now });
 * timeline.tween("moon", { y: -200, alpha: 0 }, { since: now + 500, ms: 2_000, ease: "sineOut" });
 * ```
 */
export class Timeline implements Direction {
  now = 0;
  pace = FULL_PACE;
  prompt?: Prompt;
  /** A target is replaced, never changed, so snapshots share those that stay the same. */
  readonly targets: Record<string, Target> = Object.create(null);
  /** The serial of the newest sprite. */
  lastSerial = 0;
  private nextTidy = NEVER;

  /** Makes a sprite, in place of any of that name. */
  add(name: string, body: Body, life: { since: number; until?: number }, properties: Partial<Properties> = {}): void {
    this.targets[name] = { tracks: {}, sprite: { body, ...life, serial: ++this.lastSerial } };
    this.reset(name, properties);
    this.tidyBy(life.until ?? NEVER);
  }

  /** Disposes of a sprite, and of those attached to it, at a tick. */
  remove(name: string, until = this.now): void {
    const target = this.targets[name];
    if (!target?.sprite) return;
    if (until > this.now) {
      this.targets[name] = { ...target, sprite: { ...target.sprite, until } };
      this.tidyBy(until);
      return;
    }
    delete this.targets[name];
    for (const child of this.childrenOf(name)) this.remove(child);
  }

  /** The sprites that are attached to a target. */
  childrenOf(id: TargetId): string[] {
    const isChild = (name: string) => this.targets[name]?.sprite && propertyAt(this, name, "parent") === id;
    return Object.keys(this.targets).filter(isChild);
  }

  set(id: TargetId, values: Partial<Properties>, since = this.now): void {
    this.tween(id, values, { since, ms: 0 });
  }

  /** Each property takes over, at `timing.since`, from whatever was moving it. */
  tween(id: TargetId, to: Partial<Properties>, timing: Timing, from: Partial<Properties> = {}): void {
    const target = targetOf(this, id);
    const tracks: Partial<Record<Property, Track<unknown>>> = { ...target?.tracks };
    for (const property of Object.keys(to) as Property[]) {
      const tween: Tween<unknown> = { ...timing, to: to[property] };
      if (from[property] !== undefined) tween.from = from[property];
      const { value, tweens } = tracks[property] ?? { value: DEFAULTS[property], tweens: [] };
      const index = tweens.findLastIndex(({ since }) => since <= tween.since) + 1;
      tracks[property] = folded(property, { value, tweens: tweens.toSpliced(index, 0, tween) }, this.now, this.pace);
    }
    this.targets[id] = { ...target, tracks: tracks as Target["tracks"] };
    this.tidyBy(this.now + HISTORY_MS);
  }

  /** From a tick, shows the story at `rate` for `ms` of the audience's time. At a rate of 0, time stops. */
  slow(since: number, rate: number, ms: number): void {
    this.rewrite((property, track) => pinned(property, track, since, this.pace));
    this.pace = slowed(this.pace, since, rate, ms);
  }

  /** Ends every tween at its target, and disposes of the sprites whose end was set. */
  finish(): void {
    this.rewrite((property, track) => finished(property, track, this.pace));
    this.removeEnded(Number.MAX_VALUE);
  }

  /** Sets properties as if they had always been so: their tweens, past and to come, are forgotten. */
  reset(id: TargetId, values: Partial<Properties>): void {
    const target = this.targets[id];
    const tracks = Object.entries(values).map(([property, value]) => [property, { value, tweens: [] }]);
    this.targets[id] = { ...target, tracks: { ...target?.tracks, ...Object.fromEntries(tracks) } };
    this.tidyBy(this.now + HISTORY_MS);
  }

  /** Whether a tween of a property is running or still to come. */
  moving(id: TargetId, property: Property): boolean {
    const last = this.targets[id]?.tracks[property]?.tweens.at(-1);
    return last !== undefined && elapsedAt(last, this.now, this.pace) < lengthOf(last);
  }

  /** Moves the clock on. Nearly always that is all it does. */
  advanceTo(tick: number): void {
    this.now = tick;
    if (tick >= this.nextTidy) this.tidy();
  }

  /** `fraction` is how much of the present tick has been shown. */
  snapshot(fraction = 0): Direction {
    return { now: this.now + fraction, pace: this.pace, targets: { ...this.targets }, prompt: this.prompt };
  }

  private tidyBy(tick: number): void {
    this.nextTidy = Math.min(this.nextTidy, tick);
  }

  private tidy(): void {
    this.nextTidy = NEVER;
    this.removeEnded(this.now);
    this.rewrite((property, track) => {
      const rest = folded(property, track, this.now, this.pace);
      if (rest.tweens.length > 0) this.tidyBy(this.now + HISTORY_MS);
      return rest;
    });
    for (const { sprite } of Object.values(this.targets)) this.tidyBy(sprite?.until ?? NEVER);
  }

  private removeEnded(tick: number): void {
    for (const [name, { sprite }] of Object.entries(this.targets)) {
      if ((sprite?.until ?? NEVER) <= tick) this.remove(name);
    }
  }

  /** Replaces each track, and forgets what is left at its default. */
  private rewrite(change: (property: Property, track: Track<unknown>) => Track<unknown>): void {
    for (const [id, target] of Object.entries(this.targets)) {
      const tracks = (Object.entries(target.tracks) as [Property, Track<unknown>][])
        .map(([property, track]) => [property, change(property, track)] as const)
        .filter(([property, { value, tweens }]) => tweens.length > 0 || value !== DEFAULTS[property]);
      if (tracks.length > 0 || target.sprite) this.targets[id] = { ...target, tracks: Object.fromEntries(tracks) };
      else delete this.targets[id];
    }
  }
}
