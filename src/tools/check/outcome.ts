import type { StageOutcome } from "../../core/stage.ts";
import type { Session } from "../../session/session.ts";

const NEAR_PX = 16;

interface Point {
  x: number;
  y: number;
}

/** What a scene leaves behind, on the stage and off it. */
export interface Outcome extends StageOutcome {
  over: boolean;
  variables: Map<string, string>;
}

export interface Difference {
  /** The same for the same difference at another moment. */
  what: string;
  message: string;
}

export function outcomeOf(session: Session): Outcome {
  const { variables, ending } = session.snapshot();
  const named = Object.entries(variables).flatMap(([scope, saved]) =>
    Object.entries(saved).map(([name, value]) => [`the ${scope} variable ${name}`, JSON.stringify(value)] as const),
  );
  return { ...session.stage.outcome(), over: ending !== undefined, variables: new Map(named) };
}

const isNear = (a: Point, b: Point) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2 <= NEAR_PX ** 2;
const show = ({ x, y }: Point) => `(${Math.round(x)}, ${Math.round(y)})`;

export function differences(watched: Outcome, skipped: Outcome): Difference[] {
  const found: Difference[] = [];
  const compare = (what: string, whenWatched: unknown, whenSkipped: unknown) => {
    if (whenWatched === whenSkipped) return;
    found.push({ what, message: `${what} is ${whenSkipped}, but ${whenWatched} when watched` });
  };

  compare("the mission", watched.over ? "over" : "going on", skipped.over ? "over" : "going on");
  for (const name of new Set([...watched.actors, ...skipped.actors].map(({ name }) => name))) {
    const [a, b] = [watched, skipped].map(({ actors }) => actors.find((actor) => actor.name === name));
    compare(name, a?.presence ?? "dead", b?.presence ?? "dead");
    if (!a?.place || !b?.place) continue;
    for (const [fact, value] of Object.entries(a.facts)) compare(`the ${fact} of ${name}`, value, b.facts[fact]);
    if (!isNear(a.place, b.place)) compare(name, `at ${show(a.place)}`, `at ${show(b.place)}`);
  }
  for (const name of new Set([...watched.variables.keys(), ...skipped.variables.keys()])) {
    compare(name, watched.variables.get(name) ?? "unset", skipped.variables.get(name) ?? "unset");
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
