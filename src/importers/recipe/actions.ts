import { noSuch } from "../../base/nearest.ts";
import { clamp } from "../../core/timeline/math.ts";
import type { Timing } from "../../core/timeline/tween.ts";
import type { Path } from "../json-file.ts";
import type { Compiler, Subject } from "./compiler.ts";
import type { Entry, OnSubjects, SequenceName, Timed } from "./schema.ts";
import { isObject, type Role, type Series } from "./values.ts";

type Picked<Spread> = Spread extends readonly (infer Value)[] ? Value : Spread extends Series ? number : Spread;

/** One entry of a sequence, applied to one of its subjects. */
export interface Action<Of> {
  entry: Of;
  path: Path;
  subject: Subject;
  since: number;
  /** Picks this subject's value from what may be a list or a series. `keys` lead to it from the entry, for messages. */
  pick<Spread>(value: Spread, ...keys: string[]): Picked<Spread>;
}

/** The actions of a sequence, in the order of the file. */
export function actionsOf<Name extends SequenceName>(compiler: Compiler, name: Name): Action<Entry<Name>>[] {
  return compiler.entriesOf(name).flatMap(([entry, path]) => {
    const { sprite_index: index, per_target_key: key, start_delay: delay = 0 } = entry as OnSubjects;
    const isListed = key === undefined && typeof index === "object";
    const slots = slotsOf(compiler, entry as OnSubjects, path);
    const members = slots.flatMap((subjects, slot) => subjects.map((subject) => ({ subject, slot })));
    compiler.countChanges(path, members.length);

    return members.map(({ subject, slot }, turn) => {
      function pick<Spread>(value: Spread, ...keys: string[]): Picked<Spread> {
        if (isObject(value)) return termOf(compiler, value as Series, turn, members.length) as Picked<Spread>;
        if (!Array.isArray(value)) return value as Picked<Spread>;
        if (turn === 0) checkLength(compiler, [...path, ...keys], value.length, isListed ? slots.length : undefined);
        // A party may be of any size, so a list that is too short repeats.
        return value[(isListed ? slot : turn) % value.length];
      }
      // With more targets than the author expected, a series that counts down goes below zero.
      const since = compiler.start + Math.max(0, Math.round(pick(delay, "start_delay")));
      return { entry, path, subject, since, pick };
    });
  });
}

export function timingOf({ entry, since, pick }: Action<Timed>): Timing {
  const { duration = 0, tween: ease = "linear", yoyo = false } = entry;
  const ms = Math.max(0, pick(duration, "duration"));
  return ms > 0 ? { since, ms, ease, yoyo } : { since, ms };
}

/** What each item of `sprite_index` stands for. */
function slotsOf(compiler: Compiler, entry: OnSubjects, path: Path): Subject[][] {
  const { source, groups, numbered } = compiler;
  const { sprite_index: index, per_target_key: key } = entry;
  if (key !== undefined) {
    const unknown = () => `is wrong: ${noSuch("group of sprites", key, [...groups.keys()])}`;
    return [groups.get(key) ?? source.fail([...path, "per_target_key"], unknown())];
  }
  const at = [...path, "sprite_index"];
  if (index === undefined) return source.fail(at, "is missing: give it, or a per_target_key");
  if (typeof index !== "object") return [subjectsAt(compiler, index, at)];
  if (Array.isArray(index)) return index.map((item, slot) => subjectsAt(compiler, item, [...at, slot]));
  const left = index.cumulator > 0 ? Math.ceil((numbered.length - index.starting_value) / index.cumulator) : 1;
  const length = lengthOf(compiler, index, clamp(left, 0, numbered.length));
  return Array.from({ length }, (_, slot) => subjectsAt(compiler, termOf(compiler, index, slot, length), at));
}

export function subjectsAt(compiler: Compiler, index: number | Role, path: Path): Subject[] {
  if (typeof index === "string") return compiler.subjectsIn(index);
  const { numbered, source, recipe } = compiler;
  // The author cannot know how large the party will be, so an index past its end is no error.
  if (typeof recipe.sprites === "string") return numbered[index] ?? [];
  const known = numbered.length > 0 ? `they go from 0 to ${numbered.length - 1}` : "the recipe has none";
  return numbered[index] ?? source.fail(path, `names sprite ${index}, but ${known}`);
}

function lengthOf({ layout }: Compiler, { amount }: Series, otherwise: number): number {
  return typeof amount === "string" ? layout.membersOf(amount).length : (amount ?? otherwise);
}

function termOf(compiler: Compiler, series: Series, index: number, count: number): number {
  const steps = series.reverse ? lengthOf(compiler, series, count) - 1 - index : index;
  return series.starting_value + steps * series.cumulator;
}

function checkLength({ source }: Compiler, path: Path, length: number, wanted: number | undefined): void {
  if (length === 0) source.fail(path, "is an empty list");
  if (wanted === undefined || length === wanted) return;
  const outcome = length < wanted ? "it starts again" : "the rest are ignored";
  source.warn(path, `is a list of ${length}, but sprite_index names ${wanted}, so ${outcome}`);
}
