import type { Body, Direction, Prompt, Target } from "./direction.ts";
import { finished, folded, HISTORY_MS, pinned } from "./fold.ts";
import { DEFAULTS, type Properties, type Property, type TargetId } from "./properties.ts";
import { propertyAt, targetOf } from "./sample.ts";
import { Schedule } from "./schedule.ts";
import { FULL_SPEED, slowed } from "./slow-motion.ts";
import { elapsedAt, lengthOf, type Timing, type Track, type Tween } from "./tween.ts";

const NEVER = Number.POSITIVE_INFINITY;

/**
 * A `Direction` that can be written to; the sampling functions read it as it stands.
 * Anything may be given a start that is still to come, in any order, so a whole recipe can be written at once.
 *
 * ```ts
 * timeline.add("moon", { kind: "ellipse", width: 80, height: 80, color: 0xffffcc }, { since: now });
 * timeline.tween("moon", { y: -200, alpha: 0 }, { since: now + 500, ms: 2_000, ease: "sineOut" });
 * ```
 */
export class Timeline implements Direction {
  now = 0;
  pace = FULL_SPEED;
  prompt?: Prompt;
  /** A target is replaced, never changed, so snapshots share those that stay the same. */
  readonly targets: Record<string, Target> = Object.create(null);
  /** Told of each target that is disposed of or forgotten. */
  onForget?: (id: TargetId) => void;
  /** Told as a cross-fade begins, before the stage behind it changes. */
  onCrossFade?: () => void;
  private lastSerial = 0;
  // These keep a tick, a disposal and a tidying from looking at targets that they do not concern.
  private readonly endings = new Schedule((name: string) => this.removeIfEnded(name));
  /** By parent, the sprites that are attached to it at some time; and the other way round. */
  private readonly children = new Map<TargetId, Set<string>>();
  private readonly parents = new Map<TargetId, Set<TargetId>>();
  /** The targets that may have tweens to fold, or values to forget. */
  private readonly untidy = new Set<string>();
  private nextTidy = NEVER;

  /** Makes a sprite, in place of any of that name. */
  add(name: string, body: Body, life: { since: number; until?: number }, properties: Partial<Properties> = {}): void {
    this.targets[name] = { tracks: {}, sprite: { body, ...life, serial: ++this.lastSerial } };
    this.reset(name, properties);
    if (life.until !== undefined) this.endings.add(life.until, name);
  }

  /** Disposes of a sprite, and of those attached to it, at a tick. */
  remove(name: string, until = this.now): void {
    const target = this.targets[name];
    if (!target?.sprite) return;
    if (until <= this.now) this.forget(name);
    else if (until < (target.sprite.until ?? NEVER)) {
      this.targets[name] = { ...target, sprite: { ...target.sprite, until } };
      this.endings.add(until, name);
    }
  }

  /** Drops all that is known of a target, and disposes of the sprites attached to it. */
  forget(id: TargetId): void {
    const children = this.childrenOf(id);
    delete this.targets[id];
    this.children.delete(id);
    for (const parent of this.parents.get(id) ?? []) this.children.get(parent)?.delete(String(id));
    this.parents.delete(id);
    this.onForget?.(id);
    for (const child of children) this.remove(child);
  }

  /** The sprites that are attached to a target. */
  childrenOf(id: TargetId): string[] {
    const isChild = (name: string) => this.targets[name]?.sprite && propertyAt(this, name, "parent") === id;
    return [...(this.children.get(id) ?? [])].filter(isChild);
  }

  set(id: TargetId, values: Partial<Properties>, since = this.now): void {
    this.tween(id, values, { since, ms: 0 });
  }

  /** Each property takes over, at `timing.since`, from whatever was moving it. */
  tween(id: TargetId, to: Partial<Properties>, timing: Timing, from: Partial<Properties> = {}): void {
    if (id === "screen" && (from.still || to.still)) this.onCrossFade?.();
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
    this.changed(id, to);
  }

  /** Moves on the tweens of a target that a clock drives. Returns whether any of them has further to go. */
  driveTo(id: TargetId, clock: NonNullable<Timing["clock"]>): boolean {
    const target = targetOf(this, id);
    const tracks: Partial<Record<Property, Track<unknown>>> = { ...target?.tracks };
    let unfinished = false;
    for (const [property, { value, tweens }] of Object.entries(tracks) as [Property, Track<unknown>][]) {
      // One that another has taken over from stays where it was left.
      const index = tweens.findLastIndex(({ since }) => since <= this.now);
      const tween = tweens[index];
      if (tween?.clock?.id !== clock.id) continue;
      tracks[property] = { value, tweens: tweens.with(index, { ...tween, clock }) };
      unfinished ||= clock.elapsed < lengthOf(tween);
    }
    if (target) this.targets[id] = { ...target, tracks: tracks as Target["tracks"] };
    return unfinished;
  }

  /** From a tick, shows the story at `rate` for `ms` of real time. At a rate of 0, time stops. */
  slow(since: number, rate: number, ms: number): void {
    this.rewrite((property, track) => pinned(property, track, since, this.pace));
    this.pace = slowed(this.pace, since, rate, ms);
  }

  /** Ends every tween at its target, and disposes of the sprites whose end was set. */
  finish(): void {
    this.rewrite((property, track) => finished(property, track, this.pace));
    for (const [name, { sprite }] of Object.entries(this.targets)) if (sprite?.until !== undefined) this.remove(name);
  }

  /** Takes over a picture that `finish` has been called on, in place of all that it has. */
  replaceWith({ pace, targets }: Direction): void {
    for (const id of Object.keys(this.targets)) delete this.targets[id];
    for (const index of [this.children, this.parents, this.untidy]) index.clear();
    this.pace = pace;
    for (const [id, target] of Object.entries(targets)) {
      this.targets[id] = target;
      this.lastSerial = Math.max(this.lastSerial, target.sprite?.serial ?? 0);
      this.changed(id, { parent: target.tracks.parent?.value });
    }
  }

  /** Sets properties as if they had always been so: their tweens, past and to come, are forgotten. */
  reset(id: TargetId, values: Partial<Properties>): void {
    const target = this.targets[id];
    const tracks = Object.entries(values).map(([property, value]) => [property, { value, tweens: [] }]);
    this.targets[id] = { ...target, tracks: { ...target?.tracks, ...Object.fromEntries(tracks) } };
    this.changed(id, values);
  }

  /** Whether a tween of a property is running or still to come. */
  moving(id: TargetId, property: Property): boolean {
    const last = this.targets[id]?.tracks[property]?.tweens.at(-1);
    return last !== undefined && elapsedAt(last, this.now, this.pace) < lengthOf(last);
  }

  /** Moves the clock on. Nearly always that is all it does. */
  advanceTo(tick: number): void {
    this.now = tick;
    this.endings.runUpTo(tick);
    if (tick >= this.nextTidy) this.tidy();
  }

  /** `fraction` is how much of the present tick has been shown. */
  snapshot(fraction = 0): Direction {
    return { now: this.now + fraction, pace: this.pace, targets: { ...this.targets }, prompt: this.prompt };
  }

  /** Another sprite may have taken the name since the end was set. */
  private removeIfEnded(name: string): void {
    if ((this.targets[name]?.sprite?.until ?? NEVER) <= this.now) this.remove(name);
  }

  private changed(id: TargetId, { parent }: Partial<Properties>): void {
    this.untidy.add(String(id));
    this.nextTidy = Math.min(this.nextTidy, this.now + HISTORY_MS);
    if (parent === undefined || parent === null) return;
    this.children.set(parent, (this.children.get(parent) ?? new Set<string>()).add(String(id)));
    this.parents.set(id, (this.parents.get(id) ?? new Set<TargetId>()).add(parent));
  }

  private tidy(): void {
    this.rewrite((property, track) => folded(property, track, this.now, this.pace));
    this.nextTidy = this.untidy.size > 0 ? this.now + HISTORY_MS : NEVER;
  }

  /** Replaces each track that has tweens, and forgets what is left at its default. */
  private rewrite(change: (property: Property, track: Track<unknown>) => Track<unknown>): void {
    for (const id of this.untidy) {
      const target = this.targets[id];
      const tracks = (Object.entries(target?.tracks ?? {}) as [Property, Track<unknown>][])
        .map(([property, track]) => [property, change(property, track)] as const)
        .filter(([property, { value, tweens }]) => tweens.length > 0 || value !== DEFAULTS[property]);
      if (tracks.length > 0 || target?.sprite) this.targets[id] = { ...target, tracks: Object.fromEntries(tracks) };
      else delete this.targets[id];
      if (tracks.every(([, { tweens }]) => tweens.length === 0)) this.untidy.delete(id);
    }
  }
}
