import { whenFetched } from "../content/file-system.ts";
import { createWorldVenue } from "../stages/hedgewars/lua/index.ts";
import type { World } from "../stages/hedgewars/world.ts";
import type { RunOptions } from "./options.ts";
import { Runtime } from "./session.ts";

/**
 * A script running in our own world.
 *
 * ```ts
 * const mission = new Mission({ files, script: "intro.lua" }).start();
 * mission.runTo(5_000);
 * mission.snapshot().story.bubbles;
 * ```
 */
export class Mission extends Runtime<World> {
  constructor(options: RunOptions) {
    super(options, createWorldVenue);
    this.services.story.state.tracks.music = {
      sound: "moonlit",
      since: 0,
      volume: 1,
      pitch: 1,
      loop: true,
      fadeInMs: 2_000,
    };
  }
}

/** Starts a mission whose files may still have to be fetched, and runs it silently to `tick`. */
export function openMission(options: RunOptions, tick = 0): Promise<Mission> {
  return whenFetched(() => {
    const mission = new Mission(options).start();
    mission.runTo(tick);
    if (tick > 0) mission.takeCues();
    return mission;
  });
}

/** The same run at any tick, earlier ones too. Its events are there to take again from the start. */
export function seek(mission: Mission, tick: number): Promise<Mission> {
  return openMission({ ...mission.options, inputs: mission.inputs }, tick);
}
