import type { Body, Direction } from "../../core/timeline/direction.ts";
import { noise } from "../../core/timeline/math.ts";
import type { TargetId } from "../../core/timeline/properties.ts";
import type { JsonFile, Path } from "../json-file.ts";
import { Arena, type Axis, type Fighter, type Lineup } from "./arena.ts";
import type { Atlas } from "./atlas.ts";
import type { Entry, Recipe, SequenceName } from "./schema.ts";
import { Score, type Values } from "./score.ts";
import { type Color, type Coordinate, MOST_SPRITES, type Role } from "./values.ts";

/** The files that go with a recipe. Whoever looks for them warns of those that are missing. */
export interface Assets {
  atlas(key: string): Atlas | undefined;
  sound(key: string): string;
}

/** All that decides how a recipe plays this time. */
export interface Occasion {
  lineup: Lineup;
  assets: Assets;
  /** What is staged already. The recipe starts at its `now`. */
  live: Direction;
  /** Starts the name of each sprite, and no other sprite's. */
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

/** One playing of a recipe, while it is being worked out. */
export class Production {
  readonly arena: Arena;
  readonly score: Score;
  /** The tick that delays count from. */
  start: number;
  /** What each number in `sprite_index` stands for. */
  readonly numbered: Subject[][] = [];
  /** The same for each `per_target_key`. */
  readonly groups = new Map<string, Subject[]>();
  private changes = 0;
  private draws = 0;

  constructor(
    readonly recipe: Recipe,
    readonly source: JsonFile,
    readonly occasion: Occasion,
  ) {
    this.arena = new Arena(occasion.lineup);
    this.score = new Score(occasion.live);
    this.start = this.score.end;
  }

  /** The entries of a sequence that are to play. */
  entriesOf<Name extends SequenceName>(name: Name): [Entry<Name>, Path][] {
    const { dodged, noEffect } = this.occasion;
    const entries = (this.recipe[name] ?? []) as Entry<Name>[];
    return entries
      .map((entry, index): [Entry<Name>, Path] => [entry, [name, index]])
      .filter(([entry]) => !(entry.ignore_if_dodge && dodged) && !(entry.ignore_if_no_effect && noEffect));
  }

  castIn(role: Role): Subject[] {
    if (role === "background") return [{ id: "scenery" }];
    return this.arena.membersOf(role).map((fighter) => ({ id: fighter.id, fighter }));
  }

  /** Returns the sprite's name. */
  addSprite(path: Path, body: Body, values: Values, since = this.start, until?: number): string {
    const { score, source, occasion } = this;
    if (score.spriteCount >= MOST_SPRITES) source.fail(path, `takes the recipe past ${MOST_SPRITES} sprites`);
    const name = `${occasion.prefix}/${score.spriteCount}`;
    score.add(name, body, values, since, until);
    return name;
  }

  /** Counts work that is about to be done, so that no recipe can ask for more than a moment of it. */
  spend(path: Path, changes: number): void {
    this.changes += changes;
    if (this.changes > MOST_CHANGES) this.source.fail(path, `takes the recipe past ${MOST_CHANGES} changes`);
  }

  /** A coordinate on the recipe's screen. A fighter is taken where the recipe has moved it to by that tick. */
  locate(axis: Axis, coordinate: Coordinate, tick: number, target?: Fighter): number {
    if (typeof coordinate === "number") return coordinate;
    const { arena, score } = this;
    const fighter = (coordinate === "targets" && target) || arena.middleOf(coordinate);
    const moved = (property: "offsetX" | "offsetY" | "lift") =>
      score.valueAt(fighter.id, property, tick) - score.restOf(fighter.id, property);
    const shift = axis === "x" ? moved("offsetX") : moved("offsetY") - moved("lift");
    return arena.homeOf(fighter, axis) + shift / arena.unit[axis];
  }

  colorOf(color: Color): number {
    return color === "element" ? this.occasion.element : color;
  }

  /** From 0 up to 1. */
  draw(): number {
    return noise(this.occasion.seed, this.draws++);
  }

  drawSeed(): number {
    return Math.floor(this.draw() * 0x8000_0000);
  }
}
