import type { AmmoType } from "./constants/names.ts";

/** Someone or something that has a place, faces a way and walks. Lua knows it by `id`, and calls it a gear. */
export interface Actor {
  readonly id: number;
  /** The speaker's name in the transcript. */
  readonly name: string;
  /** The centre, in px. */
  readonly x: number;
  readonly y: number;
  /** In px a ms. */
  readonly dx: number;
  readonly dy: number;
  readonly facingLeft: boolean;
  /** How its stage shows it when the run starts, which is where Direct's tweens start from. */
  readonly look?: { alpha: number; rotation: number; visible: boolean };
  /** What it has in its hands, on a stage with weapons. */
  readonly weapon?: AmmoType;
  /** Its last step met an obstacle, on a stage that has any. */
  readonly blocked?: boolean;
  /** The `gm` flags that it obeys: `gmLeft` walks it left, and `gmHJump` makes it jump. */
  message: number;
  /** Its `gst` flags. */
  state: number;
  moveTo(x: number, y: number): void;
  setVelocity(dx: number, dy: number): void;
  face(left: boolean): void;
}

/** One line of the studio's list of actors. */
export interface ActorRow {
  id: number;
  /** Empty for a thing, which has only a `kind`. */
  name: string;
  kind?: string;
  /** 0xRRGGBB */
  color?: number;
  x: number;
  y: number;
  health?: number;
  states: string[];
}

/** What a scene leaves behind, in the author's words, for `check` to compare a skip with watching. */
export interface StageOutcome {
  actors: { name: string; presence: string; place?: { x: number; y: number }; facts: Record<string, number> }[];
  /** What has no name is matched by place. `anywhere` marks a place that was drawn at random. */
  things: { kind: string; x: number; y: number; anywhere?: boolean }[];
}

/** All that scripts and tools need of the place where a story plays. */
export interface Stage<StageSnapshot = unknown> {
  /** Nothing if it is gone or hidden. */
  actor(id: number): Actor | undefined;
  /** All that are neither gone nor hidden. */
  actors(): readonly Actor[];
  /** Passes control to an actor. */
  giveControl(actor: Actor): void;
  /** The `gm` flags of the controls that the player may use. */
  inputMask: number;
  /** Takes `EndGame`, on a stage that plays on for a while after it. Any other ends with the tick. */
  endGame?(): void;
  /** Runs one tick. */
  step(): void;
  /** Plain data for the view, sharing no object that the stage will change later. */
  snapshot(): StageSnapshot;
  describeActors(): ActorRow[];
  outcome(): StageOutcome;
  /** Whether nothing is falling, flying or about to, and the game is not about to end. */
  isAtRest(): boolean;
}

export type SnapshotOf<Where extends Stage> = ReturnType<Where["snapshot"]>;
