import { Fault } from "../../base/fault.ts";
import { celAt, drawTake, type Playback, type Take } from "../../timeline/clip.ts";
import { defined } from "../../timeline/defined.ts";
import type { TargetId } from "../../timeline/properties.ts";
import { lookAt } from "../../timeline/sample.ts";
import type { Director } from "./director.ts";
import type { ClipOptions } from "./schemas.ts";
import { findSheet } from "./tweens.ts";

const FPS = 10;

/** Starts a clip, unless one of higher priority is playing. Returns how long there is to wait for it. */
export function playClip(director: Director, id: TargetId, clip: ClipOptions): number {
  const { timeline, cast } = director;
  const { idle, redraw, priority, blendIn, mode = idle ? "loop" : "once" } = clip;
  const before = lookAt(timeline, id);
  const playing = before.clip && celAt(before.clip, timeline.now) ? before.clip : undefined;
  const outranked = playing !== undefined && (playing.priority ?? 0) > (priority ?? 0);
  if (outranked && !idle) return 0;

  const playback: Playback = {
    since: timeline.now,
    takes: (clip.choices ?? [{}]).map((choice) => toTake(director, id, clip, choice)),
    seed: director.drawSeed(),
    mode,
    ...defined({ redraw, priority }),
  };
  if (clip.walk === false) playback.rooted = true;
  if (blendIn) playback.blend = { frame: before.frame, ms: blendIn, ...defined({ sheet: before.sheet ?? undefined }) };
  if (idle) timeline.set(id, { idle: playback });
  if (!outranked) timeline.set(id, { clip: idle ? null : playback });
  if (playback.rooted && typeof id === "number") cast.root(id);
  return mode === "loop" ? 0 : (drawTake(playback, 0)?.ms ?? 0);
}

/** Ends the clip that is playing, or else the idle. */
export function stopClip({ timeline }: Director, id: TargetId): void {
  const { clip } = lookAt(timeline, id);
  timeline.set(id, clip && celAt(clip, timeline.now) ? { clip: null } : { idle: null });
}

function toTake(director: Director, id: TargetId, clip: ClipOptions, choice: ClipOptions & { weight?: number }): Take {
  const name = typeof id === "number" ? director.context.stage.actor(id)?.name : id;
  const variant = ({ variants = {} }: ClipOptions) => {
    const own = new Map(Object.entries(variants));
    return own.get(String(id)) ?? own.get(name ?? "");
  };
  const { frames, sheet, ms, fps = FPS, stretch = 1 } = { ...clip, ...variant(clip), ...choice, ...variant(choice) };
  if (!frames) throw new Fault("a clip needs frames, such as {0, 1, 2}");
  return {
    frames,
    ms: ms ?? (stretch * 1000 * frames.length) / fps,
    weight: choice.weight ?? 1,
    ...defined({ sheet: sheet && findSheet(director, sheet) }),
  };
}
