import type { Cue } from "../../core/state.ts";
import type { Body, Direction } from "../../core/timeline/direction.ts";
import { finished } from "../../core/timeline/fold.ts";
import { DEFAULTS, type Properties, type Property, type TargetId } from "../../core/timeline/properties.ts";
import { propertyAt, targetOf } from "../../core/timeline/sample.ts";
import { Timeline } from "../../core/timeline/timeline.ts";
import { lengthOf, type Timing, type Track } from "../../core/timeline/tween.ts";

export type Values = Partial<Properties>;

/** How long fighters, scenery and camera take to get back to how they were. */
const RETURN_MS = 200;
/** These have no effect alone, so they are put back at once and not eased. */
const UNSEEN = /Color$|^shakeMs$|^frame$/;
const NEGLIGIBLE = 1e-6;

/**
 * A recipe as sprites, tweens and sounds at fixed ticks. Whatever it changes besides its own sprites
 * (fighters, scenery and camera) goes back to its original value at the end.
 */
export class Schedule {
  readonly sounds: { tick: number; cue: Cue }[] = [];
  /** The tick at which the recipe is over. */
  end: number;
  private readonly sprites = new Map<string, { body: Body; since: number; until: number; values: Values }>();
  private readonly changes: { id: TargetId; to: Values; timing: Timing; from: Values }[] = [];
  /** The value that each property of a fighter, the scenery or the camera would have ended on without the recipe. */
  private readonly originals = new Map<TargetId, Map<Property, Track<unknown>>>();
  /** A copy of what is planned so far, from which values at any tick can be read. */
  private readonly draft = new Timeline();

  constructor(private readonly live: Direction) {
    this.end = this.draft.now = Math.floor(live.now);
  }

  get spriteCount(): number {
    return this.sprites.size;
  }

  lastUntil(tick: number): void {
    this.end = Math.max(this.end, Math.ceil(tick));
  }

  /** The sprite goes at `until`, or with the recipe. */
  add(name: string, body: Body, values: Values, since: number, until = Number.POSITIVE_INFINITY): void {
    this.sprites.set(name, { body, since, until, values });
    this.draft.add(name, body, { since }, values);
  }

  /** Plans a tween, which the recipe lasts for. */
  change(id: TargetId, to: Values, timing: Timing, from: Values = {}): void {
    this.lastUntil(timing.since + lengthOf(timing));
    this.plan(id, to, timing, from);
  }

  /** Sets values at once. */
  set(id: TargetId, values: Values, tick: number): void {
    this.change(id, values, { since: tick, ms: 0 });
  }

  /** Plans a tween that may be cut off by the recipe's end. */
  plan(id: TargetId, to: Values, timing: Timing, from: Values = {}): void {
    const starts: Record<string, unknown> = { ...from };
    for (const property of Object.keys(to) as Property[]) {
      this.keepOriginal(id, property);
      // A yoyo must come back to this recipe's own value, even if another recipe changes the property too.
      if (timing.yoyo) starts[property] ??= this.valueAt(id, property, timing.since);
    }
    this.changes.push({ id, to, timing, from: starts });
    this.draft.tween(id, to, timing, starts);
  }

  valueAt<Name extends Property>(id: TargetId, property: Name, tick: number): Properties[Name] {
    const isDrafted = this.owns(id) || this.originals.get(id)?.has(property);
    return isDrafted ? propertyAt(this.draft, id, property, tick) : this.originalOf(id, property);
  }

  /** A property's value without the recipe. */
  originalOf<Name extends Property>(id: TargetId, property: Name): Properties[Name] {
    return (this.originals.get(id)?.get(property) ?? this.finalTrack(id, property)).value as Properties[Name];
  }

  /** Ends the sprites, and plans the return to the original values. */
  close(): void {
    const since = this.end;
    for (const sprite of this.sprites.values()) sprite.until = Math.min(sprite.until, since);
    const changed = this.allOriginals().filter(({ id, property, value }) => {
      const last = this.valueAt(id, property, since);
      const drifted = typeof last === "number" && typeof value === "number" && !UNSEEN.test(property);
      if (drifted && Math.abs(last - value) > NEGLIGIBLE) {
        this.change(id, { [property]: value }, { since, ms: RETURN_MS, ease: "sineInOut" });
      }
      return last !== value;
    });
    for (const { id, property, value } of changed) this.set(id, { [property]: value }, this.end);
    for (const { id, property, endless } of this.allOriginals()) {
      if (!endless) continue;
      this.plan(id, { [property]: endless.to }, { ...endless, since: this.end }, { [property]: endless.from });
    }
  }

  playOn(timeline: Timeline): void {
    const shown = [...this.sprites].filter(([, { since, until }]) => since < until);
    for (const [name, { body, since, until, values }] of shown) timeline.add(name, body, { since, until }, values);
    for (const { id, to, timing, from } of this.changes) {
      const isLive = this.owns(id) ? timeline.targets[id] !== undefined : timing.since <= this.end;
      if (isLive) timeline.tween(id, to, timing, from);
    }
  }

  /** Removes the sprites and restores the original values at once, for a recipe that is cut short. */
  undoOn(timeline: Timeline): void {
    for (const name of this.sprites.keys()) timeline.remove(name);
    for (const { id, property, value, endless } of this.allOriginals()) {
      timeline.reset(id, { [property]: value });
      if (endless) timeline.tween(id, { [property]: endless.to }, endless, { [property]: endless.from });
    }
  }

  private owns(id: TargetId): boolean {
    return typeof id === "string" && this.sprites.has(id);
  }

  private keepOriginal(id: TargetId, property: Property): void {
    if (this.owns(id) || this.originals.get(id)?.has(property)) return;
    const original = this.finalTrack(id, property);
    this.originals.set(id, (this.originals.get(id) ?? new Map()).set(property, original));
    this.draft.reset(id, { [property]: original.value });
  }

  private finalTrack(id: TargetId, property: Property): Track<unknown> {
    const track: Track<unknown> | undefined = targetOf(this.live, id)?.tracks[property];
    return track ? finished(property, track, this.live.pace) : { value: DEFAULTS[property], tweens: [] };
  }

  private allOriginals() {
    return [...this.originals].flatMap(([id, tracks]) =>
      Array.from(tracks, ([property, { value, tweens }]) => ({ id, property, value, endless: tweens[0] })),
    );
  }
}
