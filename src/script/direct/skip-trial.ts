import type { Channel, StoryState, Track } from "../../core/state.ts";
import type { Direction } from "../../core/timeline/direction.ts";
import type { Point } from "../../core/timeline/particles.ts";
import { shift, shiftedTo } from "../../core/timeline/shift.ts";
import type { DirectEngine } from "./engine.ts";

/** The picture and the sound that a scene leaves when it is watched. */
export interface SceneEnd {
  direction: Direction;
  tracks: StoryState["tracks"];
  /** Where the actors stand that Direct moved on the way. */
  places: [id: number, place: Point][];
  /** The actors that are on the stage then. */
  actors: number[];
}

/**
 * A skip function stands for a scene's steps, but only those steps can tell how the picture and the sound end: any of
 * them may insert, nest or call a verb. So the run plays them out as a trial, undoes it all, and keeps only that end.
 */
export class SkipTrial {
  /** A trial that is asked for runs before the next tick. With no `end`, the steps have to play after all. */
  private state?: { scene: number; phase: "wanted" | "running" | "done"; end?: SceneEnd };
  /** The actors that the trial brought on, and that the skip function has yet to. */
  private newcomers: number[] = [];

  constructor(private readonly direct: DirectEngine) {}

  get wanted(): boolean {
    return this.state?.phase === "wanted";
  }

  get running(): boolean {
    return this.state?.phase === "running";
  }

  /** What a skipped scene that has a skip function is to do on this tick. */
  plan(): "wait" | "steps" | "function" {
    const scene = this.direct.context.scenes.started;
    if (this.state?.scene !== scene) this.state = { scene, phase: "wanted" };
    if (this.wanted) return "wait";
    return this.state.end ? "function" : "steps";
  }

  /** Plays the rest of the scene, which the caller must then undo. Gives nothing if the skip stops, as at a choice. */
  play(step: () => "on" | "over"): SceneEnd | undefined {
    const { context, places } = this.direct;
    const { scenes, story, limits } = context;
    const playing = scenes.current;
    this.state = { scene: scenes.started, phase: "running" };
    const moved = places.recordMoves();
    // A scene may go on until it is skipped, and then any moment of it will do for its end.
    for (let ms = 0; scenes.current === playing && ms < limits.fastForwardMs; ms++) {
      if (!story.fastForwarding) return undefined;
      if (step() === "over") break;
    }
    return this.settle(moved);
  }

  /** Call once the trial has been undone. */
  keep(end: SceneEnd | undefined): void {
    this.state = { scene: this.direct.context.scenes.started, phase: "done", end };
  }

  /** Puts the picture and the sound as the trial left them. */
  showEnd(): void {
    const { timeline, places, delayedSounds, context } = this.direct;
    const { story, stage } = context;
    const end = this.state?.end;
    if (!end) return;
    timeline.replaceWith(shiftedTo(end.direction, story.tick));
    places.resume(end.places);
    this.newcomers = end.actors.filter((id) => !stage.actor(id));

    delayedSounds.drop(() => true);
    const ms = story.tick - end.direction.now;
    const tracks = (Object.entries(end.tracks) as [Channel, Track][]).map(([channel, track]) => {
      const fadeOut = track.fadeOut && { fadeOut: shift(track.fadeOut, ms) };
      // A loop that was playing before the skip plays on without a jump.
      return [channel, { ...(track.loop && track.since < story.tick ? track : shift(track, ms)), ...fadeOut }];
    });
    story.state.tracks = Object.fromEntries(tracks);
  }

  /** Call after each tick. */
  step(): void {
    if (!this.state) return;
    const { timeline, context } = this.direct;
    // A later gear would otherwise be given the looks that go with its number.
    for (const id of this.newcomers.splice(0)) if (!context.stage.actor(id)) timeline.forget(id);
    if (!context.story.fastForwarding && !this.running) this.state = undefined;
  }

  /** Brings to its end whatever the scene has left running, and takes that. */
  private settle(moved: ReadonlySet<number>): SceneEnd {
    const { timeline, places, delayedSounds, context } = this.direct;
    timeline.finish();
    timeline.slow(timeline.now, 1, 0);
    places.step();
    delayedSounds.runAll();
    const actors = context.stage.actors();
    return {
      direction: timeline.snapshot(),
      tracks: structuredClone(context.story.state.tracks),
      places: actors.filter(({ id }) => moved.has(id)).map(({ id, x, y }) => [id, { x, y }]),
      actors: actors.map(({ id }) => id),
    };
  }
}
