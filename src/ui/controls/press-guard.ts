import type { Point } from "../../render/geometry.ts";

/** About as long as a person takes to notice that the screen has changed. */
const NOTICE_MS = 400;
/** Like presses that follow each other this closely are one series: a double tap, or a reader hurrying on. */
const SERIES_GAP_MS = 700;
/** A mouse that has rested this long starts a new movement. */
const REST_MS = 100;
/** Two presses this near each other are at the same place. */
const NEAR_PX = { mouse: 16, finger: 48 };

/** A key or gamepad button by its name, or a place on the screen. */
export type Press = string | (Point & { by: "mouse" | "finger" });

/**
 * How a control has appeared.
 *
 * - `sudden`: the story brought it. It refuses a press that comes before it can have been noticed, and all the rest of
 *   a series that began before it.
 * - `expected`: the player asked for it, or has to react to it quickly. It refuses only the second half of a double press.
 */
export type Entrance = "sudden" | "expected";

export interface Appearance {
  entrance: Entrance;
  at: number;
  /** The series of presses that was the latest as it appeared. */
  series: number;
}

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

function isAlike(a: Press, b: Press): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  return a.by === b.by && distance(a, b) < NEAR_PX[a.by];
}

/** Tells whether a press was meant for a control, or for what was there before it. Its time is that of the frames shown. */
export class PressGuard {
  private now = 0;
  private last?: { press: Press; at: number; series: number };
  private movement?: { from?: Point; since: number; to: Point; until: number };
  /** When the player last set out for a control, with the mouse or by moving the focus. */
  private aimedAt = Number.NEGATIVE_INFINITY;

  elapse(ms: number): void {
    this.now += ms;
  }

  /** Call as a control appears, and keep the result for `refuses`. */
  appear(entrance: Entrance): Appearance {
    return { entrance, at: this.now, series: this.last?.series ?? 0 };
  }

  /** Call for every press, wherever it lands. */
  press(press: Press): void {
    const { last, now } = this;
    const follows = last && now - last.at < SERIES_GAP_MS && isAlike(press, last.press);
    this.last = { press, at: now, series: (last?.series ?? 0) + (follows ? 0 : 1) };
    if (this.movement) this.movement.until = Number.NEGATIVE_INFINITY;
  }

  moveFocus(): void {
    this.aimedAt = this.now;
  }

  moveMouse(to: Point): void {
    const { movement, now } = this;
    const goesOn = movement && now - movement.until < REST_MS;
    const { from, since } = goesOn ? movement : { from: movement?.to, since: now };
    this.movement = { from, since, to, until: now };
    if (!from || distance(from, to) >= NEAR_PX.mouse) this.aimedAt = since;
  }

  /** Whether the latest press is not for the control that so appeared. */
  refuses({ entrance, at, series }: Appearance): boolean {
    if (!this.last) return false;
    const isEarly = this.last.at - at < NOTICE_MS;
    const beganBefore = this.last.series === series;
    return entrance === "sudden" ? beganBefore || (isEarly && this.aimedAt < at) : beganBefore && isEarly;
  }
}
