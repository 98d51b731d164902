import { changeDetector } from "../widgets.ts";

/** The camera has stopped gliding by this long after the last change. */
const GLIDE_MS = 2_000;
/** A still stage is drawn this often, for art that arrives late. */
const IDLE_EVERY_MS = 500;

/** Decides which frames are drawn. Drawing a still stage would heat the machine, and double the time of a replay. */
export class Drawing {
  private readonly changed = changeDetector();
  private sinceChange = 0;
  private sinceDrawn = 0;

  /** Something other than the story has changed how the stage looks. */
  wake(): void {
    this.sinceChange = 0;
  }

  /** Whether to draw a frame that comes `ms` after the last, and would show `shown`. */
  isDue(ms: number, replaying: boolean, ...shown: unknown[]): boolean {
    if (this.changed(...shown)) this.wake();
    const moving = this.sinceChange < GLIDE_MS || this.sinceDrawn > IDLE_EVERY_MS;
    const due = this.sinceChange === 0 || (moving && !replaying);
    this.sinceChange += ms;
    this.sinceDrawn = due ? 0 : this.sinceDrawn + ms;
    return due;
  }
}
