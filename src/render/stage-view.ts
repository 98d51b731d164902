// What a stage's `view/index.ts` provides, so that a `View` can draw it.
import type { FileSystem } from "../content/file-system.ts";
import type { Snapshot } from "../session/snapshot.ts";
import type { Framing } from "./camera.ts";
import type { Compositor, StageDrawing } from "./compositor.ts";
import type { Frame } from "./frame.ts";
import type { Point, Viewport } from "./geometry.ts";
import type { Shot } from "./shot.ts";

/** What a view needs of a `Session`. Between two frames, it may seek either way or take another path. */
export interface ShownSession<StageSnapshot = unknown, LiveStage = unknown> {
  readonly files: FileSystem;
  readonly stageName: string;
  readonly stage: LiveStage;
  snapshot(): Snapshot<StageSnapshot>;
}

export interface ViewFrame<StageSnapshot = unknown> extends Frame<StageSnapshot> {
  shot: Shot;
  /** Where in the world a click would land. */
  pointer?: Point;
  /** How long the frame may spend on sharpening what it can already show. */
  spareMs: number;
}

/** A session whose art has been loaded. */
export interface LoadedStage<StageSnapshot = unknown> {
  /** Sessions with the same key play in the same place, so the camera stays as it is between them. */
  key: string;
  framing(snapshot: Snapshot<StageSnapshot>, viewport: Viewport): Framing;
  drawing(frame: ViewFrame<StageSnapshot>): StageDrawing;
}

export interface StageView<StageSnapshot = unknown> {
  load(session: ShownSession<StageSnapshot>): Promise<LoadedStage<StageSnapshot>>;
  /** Fills its `sky` layer while there is no session. */
  drawEmpty(viewport: Viewport): void;
}

export type StageViewClass = new (compositor: Compositor) => StageView;
