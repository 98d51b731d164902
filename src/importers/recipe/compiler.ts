import type { Body, Direction } from "../../core/timeline/direction.ts";
import { noise } from "../../core/timeline/math.ts";
import type { TargetId } from "../../core/timeline/properties.ts";
import type { JsonFile, Path } from "../json-file.ts";
import type { Atlas } from "./atlas.ts";
import { type Axis, type Fighter, Layout, type Lineup } from "./layout.ts";
import { Schedule, type Values } from "./schedule.ts";
import type { Entry, Recipe, SequenceName } from "./schema.ts";
import { type Color, type Coordinate, MOST_SPRITES, type Role } from "./values.ts";

/** Finds the sheets and sounds that go with a recipe, and warns of those that are missing. */
export interface Assets {
  atlas(key: string): Atlas | undefined;
  sound(key: string): string;
}

/** All that decides how a recipe plays this time. */
export interface CompileOptions {
  lineup: Lineup;
  assets: Assets;
  /** The timeline as it is before the recipe. The recipe starts at its `now`. */
  live: Direction;
  /** Starts the names of the recipe's sprites, so that they clash with no others. */
  prefix: string;
  seed: number;
  /** The colour that recipes call "element". */
  element: number;
  dodged: boolean;
  noEffect: boolean;
}

/** What an entry acts on: a fighter, one of the recipe's sprites, or the scenery. */
export interface Subject {
  id: TargetId;
  fighter?: Fighter;
  sprite?: {
    /** Its animation in the recipe's sheet. */
    key?: string;
    frameCount?: number;
    /** Who it is there for, if there is one for each target. */
    target?: Fighter;
    follows: boolean;
    /** The length of its trail, when that is on. */
    trail: number;
  };
}

const MOST_CHANGES = 10_000;

/** What the parts of the importer share while they turn a recipe into a `Schedule`. */
export class Compiler {
  readonly layout: Layout;
  readonly schedule: Schedule;
  /** The tick that delays count from. */
  start: number;
  /** What each number in `sprite_index` stands for. */
  readonly numbered: Subject[][] = [];
  /** The same for each `per_target_key`. */
  readonly groups = new Map<string, Subject[]>();
  private changes = 0;
  private randomCount = 0;

  constructor(
    readonly recipe: Recipe,
    readonly source: JsonFile,
    readonly options: CompileOptions,
  ) {
    this.layout = new Layout(options.lineup);
    this.schedule = new Schedule(options.live);
    this.start = this.schedule.end;
  }

  /** The recipe's own sprite sheet. */
  get atlas(): Atlas | undefined {
    return this.options.assets.atlas(this.recipe.key_name ?? this.source.file.replace(/^.*\/|(_db)?\.\w*$/gi, ""));
  }

  /** The entries of a sequence that are to play. */
  entriesOf<Name extends SequenceName>(name: Name): [Entry<Name>, Path][] {
    const { dodged, noEffect } = this.options;
    const entries = (this.recipe[name] ?? []) as Entry<Name>[];
    return entries
      .map((entry, index): [Entry<Name>, Path] => [entry, [name, index]])
      .filter(([entry]) => !(entry.ignore_if_dodge && dodged) && !(entry.ignore_if_no_effect && noEffect));
  }

  subjectsIn(role: Role): Subject[] {
    if (role === "background") return [{ id: "scenery" }];
    return this.layout.membersOf(role).map((fighter) => ({ id: fighter.id, fighter }));
  }

  /** Returns the sprite's name. */
  addSprite(path: Path, body: Body, values: Values, since = this.start, until?: number): string {
    const { schedule, source, options } = this;
    if (schedule.spriteCount >= MOST_SPRITES) source.fail(path, `takes the recipe past ${MOST_SPRITES} sprites`);
    const name = `${options.prefix}/${schedule.spriteCount}`;
    schedule.add(name, body, values, since, until);
    return name;
  }

  /** Call it before making changes, so that a huge recipe is refused before it holds up the page. */
  countChanges(path: Path, changes: number): void {
    this.changes += changes;
    if (this.changes > MOST_CHANGES) this.source.fail(path, `takes the recipe past ${MOST_CHANGES} changes`);
  }

  /** A coordinate on the recipe's screen. A party's name gives the place of its middle fighter at that tick. */
  locate(axis: Axis, coordinate: Coordinate, tick: number, target?: Fighter): number {
    if (typeof coordinate === "number") return coordinate;
    const { layout, schedule } = this;
    const fighter = (coordinate === "targets" && target) || layout.middleOf(coordinate);
    const moved = (property: "offsetX" | "offsetY" | "lift") =>
      schedule.valueAt(fighter.id, property, tick) - schedule.originalOf(fighter.id, property);
    const shift = axis === "x" ? moved("offsetX") : moved("offsetY") - moved("lift");
    return layout.homeOf(fighter, axis) + shift / layout.unit[axis];
  }

  colorOf(color: Color): number {
    return color === "element" ? this.options.element : color;
  }

  /** From 0 up to 1. */
  random(): number {
    return noise(this.options.seed, this.randomCount++);
  }

  randomSeed(): number {
    return Math.floor(this.random() * 0x8000_0000);
  }
}
