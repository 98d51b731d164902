import type { Control, Input } from "../../../core/input.ts";
import type { SessionOptions } from "../../../session/options.ts";
import type { Session } from "../../../session/session.ts";
import { createSession } from "../../../stages/index.ts";
import { Landmarks, type TimedInput } from "./timed-inputs.ts";

/**
 * A session that is given the author's inputs again. The tick of an input is known only once the story has passed its
 * landmark, so each is handed over as it falls due. From then on it is in the session's log, which a seek replays.
 */
export class Replay {
  readonly session: Session;
  private landmarks = new Landmarks();
  /** The inputs that the session has yet to be given. */
  private waiting: readonly TimedInput[];

  constructor(
    options: SessionOptions,
    public inputs: readonly TimedInput[],
  ) {
    this.session = createSession(options).start();
    this.waiting = inputs;
  }

  /** Gives the session the inputs that are due, and returns how many ticks it can run without missing one. */
  giveDueInputs(): number {
    const { session } = this;
    const { ticks } = this.landmarks.read(session.events);
    let free = Number.POSITIVE_INFINITY;
    for (const [index, { input, landmark, ms }] of this.waiting.entries()) {
      const passedAt = ticks.get(landmark);
      // A landmark that is still ahead may come on the very next tick.
      if (passedAt === undefined) free = Math.min(free, ms);
      else if (passedAt + ms > session.tick) return Math.min(free, passedAt + ms - session.tick);
      else {
        // Any earlier input waits for a landmark that an edit has taken away. It is dropped, but no key may stay down.
        const releases = this.waiting.slice(0, index).filter((earlier) => earlier.input.kind === "release");
        for (const given of [...releases, { input }]) session.input(given.input);
        this.waiting = this.waiting.slice(index + 1);
        return this.giveDueInputs();
      }
    }
    return free;
  }

  runTo(tick: number): void {
    const { session } = this;
    while (session.tick < tick && !session.over) session.runTo(Math.min(tick, session.tick + this.giveDueInputs()));
  }

  /** Like the session's, but an input that will fall due is waited for. */
  runUntilQuiet(limit: number): void {
    const { session } = this;
    for (let before = -1; session.tick > before; ) {
      before = session.tick;
      const until = Math.min(limit, before + this.giveDueInputs());
      if (this.waiting.some(({ landmark }) => this.landmarks.ticks.has(landmark))) session.runTo(until);
      else session.runUntilQuiet({ until });
    }
  }

  /** Whether the author's last input of a control was a press, and none of their inputs lies ahead. */
  isHolding(control: Control): boolean {
    const { inputs, tick } = this.session;
    return this.waiting.length === 0 && (inputs.at(-1)?.tick ?? 0) <= tick && heldAfter(inputs).has(control);
  }

  /** Plays a new input, in place of all that lay ahead. */
  input(input: Input): void {
    const { session } = this;
    const logged = session.inputs.length;
    session.input(input);
    if (this.waiting.length > 0 || session.inputs.length <= logged) {
      // The releases of the keys that are down were among the dropped inputs.
      for (const control of heldAfter(session.inputs)) {
        if (input.kind !== "press" || input.control !== control) session.input({ kind: "release", control });
      }
    }
    this.waiting = [];
    this.landmarks = new Landmarks().read(session.events);
    this.inputs = this.landmarks.time(session.inputs);
  }
}

function heldAfter(inputs: readonly Input[]): Set<Control> {
  const held = new Set<Control>();
  for (const input of inputs) {
    if (input.kind === "press") held.add(input.control);
    if (input.kind === "release") held.delete(input.control);
  }
  return held;
}
