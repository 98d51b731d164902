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
  /** The `gm` flags that it obeys: `gmLeft` walks it left, and `gmHJump` makes it jump. */
  message: number;
  /** Its `gst` flags. */
  state: number;
  moveTo(x: number, y: number): void;
  setVelocity(dx: number, dy: number): void;
  face(left: boolean): void;
}

/** All that the runtime and Animate need of the place where a story plays. Our world is one; a host's game is another. */
export interface Stage<Picture = unknown> {
  /** Nothing if it is gone or hidden. */
  actor(id: number): Actor | undefined;
  /** All that are neither gone nor hidden. */
  actors(): readonly Actor[];
  /** Passes control to an actor. */
  giveControl(actor: Actor): void;
  /** The `gm` flags of the controls that the player may use. */
  inputMask: number;
  /** Runs one tick. */
  step(): void;
  /** Plain data for the view, sharing no object that the stage will change later. */
  snapshot(): Picture;
}
