import { start, toScene } from "./missions.js";

export const LOAD = 'HedgewarsScriptLoad("/Scripts/Direct.lua") ';

/** A script whose first turn plays `code` as a function of `act`. The code keeps its line numbers. */
export const acting = (code) => `${LOAD}function onNewTurn() scene = scene or AddScene(function(act) ${code}\nend) end`;

/** Runs until no scene is left, and fails if that is not soon. */
export function toEnd(mission, longestMs = 120_000) {
  const latest = mission.tick + longestMs;
  while (mission.inScene && !mission.ending) {
    if (mission.tick > latest) throw new Error("the scene does not end");
    mission.runTo(mission.tick + 1);
  }
  return mission;
}

/** A scene that is about to run its first call. Its methods count ms from that call. */
export class Rehearsal {
  #events = [];

  constructor(code, options) {
    this.mission = toScene(start(acting(code), options));
    this.since = this.mission.tick;
  }

  /** The snapshot of that moment, before the step that is then due. */
  at(ms) {
    this.mission.runTo(this.since + ms);
    return this.mission.snapshot();
  }

  input(ms, input) {
    this.at(ms);
    this.mission.input(input);
    return this;
  }

  toEnd() {
    toEnd(this.mission);
    return this;
  }

  events(kind) {
    this.#events.push(...this.mission.takeEvents());
    return this.#events
      .filter((event) => event.kind === kind)
      .map((event) => ({ ...event, ms: event.tick - this.since }));
  }

  /** What it has printed, each line after its time. */
  get log() {
    return this.events("print").map(({ ms, text }) => `${ms} ${text.replaceAll("\t", " ")}`);
  }

  /** The value of a Lua expression. */
  lua(expression) {
    return this.mission.context.vm.load(`return ${expression}`, "test").call()[0];
  }
}

export const rehearse = (code, options) => new Rehearsal(code, options);
export const logOf = (code, options) => rehearse(code, options).toEnd().log;

/** Finds a snapshot's gears for the timeline's sampling functions. */
export const locator = (snapshot) => (id) => snapshot.stage.gears.find((gear) => gear.id === id);

/** The message that `run` fails with, without the step that it names. */
export function faultOf(run) {
  try {
    run();
  } catch (fault) {
    return fault.message.replace(/, in step \d+ \(.*/, "");
  }
}
