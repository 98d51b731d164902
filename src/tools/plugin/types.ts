import type Phaser from "phaser";
import type { Limits } from "../../base/limits.ts";
import type { StoryEvent } from "../../core/state.ts";
import type { Facing, Pose } from "../../stages/plain/actor.ts";

/** An image, a sprite, a text, a shape or a container. */
export type HostObject = Phaser.GameObjects.GameObject &
  Phaser.GameObjects.Components.Transform &
  Phaser.GameObjects.Components.Depth &
  Phaser.GameObjects.Components.Visible & { alpha: number; flipX?: boolean; getBounds?(): Phaser.Geom.Rectangle };

export type { Facing, Pose };

export interface ActorOptions {
  /** What its lines are signed with. By default, its name in Lua. */
  name?: string;
  /** Of that signature, as 0xRRGGBB. */
  color?: number;
  /** How fast it walks, in px a second: up to 1000. */
  speed?: number;
  /** The way that it faces when a script starts. By default, left if it is flipped and right if not. */
  facing?: Facing;
  /** Called when either changes. Without it, the object is flipped to face left. */
  onPose?(pose: Pose, facing: Facing): void;
}

export interface PlayOptions {
  seed?: number;
  /** The language of `loc`, read from the file `Locale/<language>.lua`. */
  language?: string;
  limits?: Partial<Limits>;
  /** False leaves the keys and the pointer to the host, which calls `skip` and `input` itself. */
  controls?: boolean;
  /** 1 is the usual size of all text. */
  textScale?: number;
  /** No shake or flash. By default, as the browser asks. */
  reducedMotion?: boolean;
}

/** How a script ended: by itself, by itself after a scene was skipped, or by `stop` or the scene's shutdown. */
export type Outcome = "watched" | "skipped" | "stopped";

export type EventKind = "line" | "caption" | "sceneStart" | "sceneEnd" | "prompt" | "save" | "print" | "warning";
export type EventOf<Kind extends EventKind> = Extract<StoryEvent, { kind: Kind }>;

interface Arguments {
  number: number;
  integer: number;
  string: string;
  boolean: boolean;
  actor: HostObject;
}

/** With a `?`, Lua may leave it out. */
export type ParameterType = keyof Arguments | `${keyof Arguments}?`;

type Argument<Type> = Type extends keyof Arguments
  ? Arguments[Type]
  : Type extends `${infer Required}?`
    ? Argument<Required> | undefined
    : never;

export type Result = undefined | null | boolean | number | string | HostObject;

/** A list is several results. */
export type HostFunction<Types extends readonly ParameterType[]> = (
  ...args: { [Index in keyof Types]: Argument<Types[Index]> }
  // biome-ignore lint/suspicious/noConfusingVoidType: most return nothing
) => Result | Result[] | void;
