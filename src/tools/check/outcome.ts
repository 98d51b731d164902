import { AMMO_TYPES } from "../../core/constants/names.ts";
import type { Mission } from "../../session/mission.ts";
import type { GearSnapshot } from "../../stages/hedgewars/snapshot.ts";

const NEAR_PX = 16;
const PROPS: Record<string, string> = { gtCase: "crate", gtMine: "mine", gtExplosives: "barrel", gtTarget: "target" };

interface Point {
  x: number;
  y: number;
}

interface Thing extends Point {
  kind: string;
  /** Its place was drawn at random, so that only its being there counts. */
  anywhere?: boolean;
}

/** What a scene leaves behind, by what the author would call it. */
export interface Outcome {
  values: Map<string, string>;
  hogs: Map<string, Point>;
  /** Crates, craters and the like have no names, so they are matched by place. */
  things: Thing[];
}

export interface Difference {
  /** The same for the same difference at another moment. */
  what: string;
  message: string;
}

export function outcomeOf(mission: Mission): Outcome {
  const { stage, variables, ending } = mission.snapshot();
  const byChance = (id: number) => mission.stage.actor(id)?.placedByChance;
  const values = new Map([["the mission", ending ? "over" : "going on"]]);
  const hogs = new Map<string, Point>();
  const everyHog = [...stage.gears, ...stage.hiddenHogs].filter(({ hog }) => hog);
  const nameOf = ({ id, hog }: GearSnapshot) =>
    everyHog.filter((other) => other.hog?.name === hog?.name).length > 1 ? `${hog?.name} (gear ${id})` : `${hog?.name}`;

  for (const gear of everyHog) {
    const hidden = stage.hiddenHogs.includes(gear);
    values.set(nameOf(gear), hidden ? "hidden" : gear.invisible ? "invisible" : "on stage");
    if (hidden) continue;
    values.set(`the health of ${nameOf(gear)}`, String(gear.health));
    for (const ammo of AMMO_TYPES) values.set(`the ${ammo} of ${nameOf(gear)}`, String(gear.hog?.ammo[ammo] ?? 0));
    hogs.set(nameOf(gear), gear);
  }
  for (const [scope, saved] of Object.entries(variables)) {
    for (const [name, value] of Object.entries(saved))
      values.set(`the ${scope} variable ${name}`, JSON.stringify(value));
  }
  const props = stage.gears.flatMap(({ id, kind, x, y }) =>
    PROPS[kind] ? { kind: PROPS[kind], x, y, anywhere: byChance(id) } : [],
  );
  const edits = stage.land.edits.map((edit) => ({
    ...edit,
    kind: edit.kind === "bar" ? "placed piece of land" : edit.kind,
  }));
  return { values, hogs, things: [...props, ...edits] };
}

const isNear = (a: Point, b: Point) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2 <= NEAR_PX ** 2;
const show = ({ x, y }: Point) => `(${Math.round(x)}, ${Math.round(y)})`;

export function differences(watched: Outcome, skipped: Outcome): Difference[] {
  const found: Difference[] = [];
  const differs = (what: string, whenWatched: string, whenSkipped: string) =>
    found.push({ what, message: `${what} is ${whenSkipped}, but ${whenWatched} when watched` });

  for (const what of new Set([...watched.values.keys(), ...skipped.values.keys()])) {
    const [a, b] = [watched.values.get(what), skipped.values.get(what)];
    const isDetail = / of /.test(what) && (a === undefined || b === undefined);
    const absent = what.includes(" variable ") ? "unset" : "dead";
    if (a !== b && !isDetail) differs(what, a ?? absent, b ?? absent);
  }
  for (const [name, a] of watched.hogs) {
    const b = skipped.hogs.get(name);
    if (b && !isNear(a, b)) differs(name, `at ${show(a)}`, `at ${show(b)}`);
  }
  for (const kind of new Set([...watched.things, ...skipped.things].map((thing) => thing.kind))) {
    const [lost, extra] = [unmatched(kind, watched, skipped), unmatched(kind, skipped, watched)];
    if (lost.length + extra.length === 0) continue;
    found.push({ what: kind, message: `there is ${listed(kind, extra)}, but ${listed(kind, lost)} when watched` });
  }
  return found;
}

function unmatched(kind: string, outcome: Outcome, other: Outcome): Point[] {
  const twins = other.things.filter((twin) => twin.kind === kind);
  return outcome.things.filter((thing) => {
    if (thing.kind !== kind) return false;
    const index = twins.findIndex((twin) => (thing.anywhere && twin.anywhere) || isNear(thing, twin));
    // Two craters in one place are one hole, but each random place stands for one thing.
    if (twins[index]?.anywhere) twins.splice(index, 1);
    return index < 0;
  });
}

function listed(kind: string, [first, ...more]: Point[]): string {
  if (!first) return `no ${kind}`;
  return `a ${kind} at ${show(first)}${more.length > 0 ? ` and ${more.length} more` : ""}`;
}
