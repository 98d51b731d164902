/** The camera has stopped gliding by this long after the last change. */
const GLIDE_MS = 2_000;
/** A stage on which nothing moves is drawn this often, for art that arrives late. */
const IDLE_EVERY_MS = 500;

/** Decides which frames are drawn. Drawing every one would heat the machine, and double the time of a replay. */
export class DrawSchedule {
  private sinceChange = 0;
  private sinceDrawn = 0;

  /** Something has changed how the stage looks. */
  changed(): void {
    this.sinceChange = 0;
  }

  /** Whether to draw a frame that comes `ms` after the last. While `busy`, only a change is drawn. */
  isDue(ms: number, busy: boolean): boolean {
    const moving = this.sinceChange < GLIDE_MS || this.sinceDrawn > IDLE_EVERY_MS;
    const due = this.sinceChange === 0 || (moving && !busy);
    this.sinceChange += ms;
    this.sinceDrawn = due ? 0 : this.sinceDrawn + ms;
    return due;
  }
}
