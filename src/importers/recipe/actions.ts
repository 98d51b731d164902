import { noSuch } from "../../base/nearest.ts";
import { clamp } from "../../core/timeline/math.ts";
import type { Timing } from "../../core/timeline/tween.ts";
import type { Path } from "../json-file.ts";
import type { Compilation, Subject } from "./compilation.ts";
import type { Aimed, Entry, SequenceName, Timed } from "./schema.ts";
import { isObject, type Role, type Series } from "./values.ts";

type Share<Spread> = Spread extends readonly (infer Value)[] ? Value : Spread extends Series ? number : Spread;

/** One entry of a sequence, as it falls on one of its subjects. */
export interface Action<Of> {
  entry: Of;
  path: Path;
  subject: Subject;
  since: number;
  /** This subject's share of a value that may be a list or a series. `keys` lead to it from the entry. */
  share<Spread>(value: Spread, ...keys: string[]): Share<Spread>;
}

/** The actions of a sequence, in the order of the file. */
export function actionsOf<Name extends SequenceName>(compilation: Compilation, name: Name): Action<Entry<Name>>[] {
  return compilation.entriesOf(name).flatMap(([entry, path]) => {
    const { sprite_index: index, per_target_key: key, start_delay: delay = 0 } = entry as Aimed;
    const isListed = key === undefined && typeof index === "object";
    const slots = slotsOf(compilation, entry as Aimed, path);
    const members = slots.flatMap((subjects, slot) => subjects.map((subject) => ({ subject, slot })));
    compilation.countChanges(path, members.length);

    return members.map(({ subject, slot }, turn) => {
      function share<Spread>(value: Spread, ...keys: string[]): Share<Spread> {
        if (isObject(value)) return termOf(compilation, value as Series, turn, members.length) as Share<Spread>;
        if (!Array.isArray(value)) return value as Share<Spread>;
        if (turn === 0) checkLength(compilation, [...path, ...keys], value.length, isListed ? slots.length : undefined);
        // A party may be of any size, so a list comes round again.
        return value[(isListed ? slot : turn) % value.length];
      }
      // A series that counts down passes zero in a party that is larger than its author's.
      const since = compilation.start + Math.max(0, Math.round(share(delay, "start_delay")));
      return { entry, path, subject, since, share };
    });
  });
}

export function timingOf({ entry, since, share }: Action<Timed>): Timing {
  const { duration = 0, tween: ease = "linear", yoyo = false } = entry;
  const ms = Math.max(0, share(duration, "duration"));
  return ms > 0 ? { since, ms, ease, yoyo } : { since, ms };
}

/** What each item of `sprite_index` stands for. */
function slotsOf(
  compilation: Compilation,
  { sprite_index: index, per_target_key: key }: Aimed,
  path: Path,
): Subject[][] {
  const { source, groups, numbered } = compilation;
  if (key !== undefined) {
    const unknown = () => `is wrong: ${noSuch("group of sprites", key, [...groups.keys()])}`;
    return [groups.get(key) ?? source.fail([...path, "per_target_key"], unknown())];
  }
  const at = [...path, "sprite_index"];
  if (index === undefined) return source.fail(at, "is missing: give it, or a per_target_key");
  if (typeof index !== "object") return [subjectsAt(compilation, index, at)];
  if (Array.isArray(index)) return index.map((item, slot) => subjectsAt(compilation, item, [...at, slot]));
  const left = index.cumulator > 0 ? Math.ceil((numbered.length - index.starting_value) / index.cumulator) : 1;
  const length = lengthOf(compilation, index, clamp(left, 0, numbered.length));
  return Array.from({ length }, (_, slot) => subjectsAt(compilation, termOf(compilation, index, slot, length), at));
}

export function subjectsAt(compilation: Compilation, index: number | Role, path: Path): Subject[] {
  if (typeof index === "string") return compilation.subjectsIn(index);
  const { numbered, source, recipe } = compilation;
  // The size of a party is not the author's to know.
  if (typeof recipe.sprites === "string") return numbered[index] ?? [];
  const known = numbered.length > 0 ? `they go from 0 to ${numbered.length - 1}` : "the recipe has none";
  return numbered[index] ?? source.fail(path, `names sprite ${index}, but ${known}`);
}

function lengthOf({ layout }: Compilation, { amount }: Series, otherwise: number): number {
  return typeof amount === "string" ? layout.membersOf(amount).length : (amount ?? otherwise);
}

function termOf(compilation: Compilation, series: Series, index: number, count: number): number {
  const steps = series.reverse ? lengthOf(compilation, series, count) - 1 - index : index;
  return series.starting_value + steps * series.cumulator;
}

function checkLength({ source }: Compilation, path: Path, length: number, wanted: number | undefined): void {
  if (length === 0) source.fail(path, "is an empty list");
  if (wanted === undefined || length === wanted) return;
  const outcome = length < wanted ? "it starts again" : "the rest are ignored";
  source.warn(path, `is a list of ${length}, but sprite_index names ${wanted}, so ${outcome}`);
}
