import { Fault } from "../../base/fault.ts";
import { AMMO_TYPES } from "../../core/constants/names.ts";
import { type ClipVariant, clipFrameAt, drawVariant, type PlayingClip } from "../../core/timeline/clip.ts";
import { defined } from "../../core/timeline/defined.ts";
import type { TargetId } from "../../core/timeline/properties.ts";
import { lookAt, propertyAt } from "../../core/timeline/sample.ts";
import type { DirectEngine } from "./engine.ts";
import type { ClipOptions } from "./schemas.ts";
import { findSheet } from "./tweens.ts";

const FPS = 10;

/** Starts a clip, unless one of higher priority is playing. Returns how long there is to wait for it. */
export function playClip(direct: DirectEngine, id: TargetId, clip: ClipOptions): number {
  const { timeline, places } = direct;
  const { idle, redraw, priority, blendIn, mode = idle ? "loop" : "once" } = clip;
  const before = lookAt(timeline, id);
  const current = before.clip && clipFrameAt(before.clip, timeline.now) ? before.clip : undefined;
  const outranked = current !== undefined && (current.priority ?? 0) > (priority ?? 0);
  if (outranked && !idle) return 0;

  const playing: PlayingClip = {
    since: timeline.now,
    takes: (clip.choices ?? [{}]).map((choice) => toVariant(direct, id, clip, choice)),
    seed: direct.drawSeed(),
    mode,
    ...defined({ redraw, priority }),
  };
  if (clip.walk === false) playing.rooted = true;
  if (blendIn) playing.blend = { frame: before.frame, ms: blendIn, ...defined({ sheet: before.sheet ?? undefined }) };
  if (idle) timeline.set(id, { idle: playing });
  if (!outranked) timeline.set(id, { clip: idle ? null : playing });
  if (playing.rooted && typeof id === "number") places.root(id);
  return mode === "loop" ? 0 : (drawVariant(playing, 0)?.ms ?? 0);
}

/** Ends the clip that is playing, or else the idle. */
export function stopClip({ timeline }: DirectEngine, id: TargetId): void {
  const { clip } = lookAt(timeline, id);
  timeline.set(id, clip && clipFrameAt(clip, timeline.now) ? { clip: null } : { idle: null });
}

/** The variant of the first key that has one. */
function firstOf(variants: ClipOptions["variants"] = {}, keys: (TargetId | undefined)[]) {
  const byKey = new Map(Object.entries(variants));
  return keys.map((key) => (key === undefined ? undefined : byKey.get(String(key)))).find(Boolean);
}

function toVariant(
  direct: DirectEngine,
  id: TargetId,
  clip: ClipOptions,
  choice: ClipOptions & { weight?: number },
): ClipVariant {
  const { timeline, context } = direct;
  const actor = typeof id === "number" ? context.stage.actor(id) : undefined;
  const sprites = timeline.childrenOf(id).filter((name) => propertyAt(timeline, name, "visible"));
  const held = [...sprites.reverse(), actor?.weapon && AMMO_TYPES.indexOf(actor.weapon)];
  const variant = ({ variants, holding }: ClipOptions) => ({
    ...firstOf(variants, [id, actor?.name]),
    ...firstOf(holding, held),
  });
  const { frames, sheet, ms, fps = FPS, stretch = 1 } = { ...clip, ...variant(clip), ...choice, ...variant(choice) };
  if (!frames) throw new Fault("a clip needs frames, such as {0, 1, 2}");
  return {
    frames,
    ms: ms ?? (stretch * 1000 * frames.length) / fps,
    weight: choice.weight ?? 1,
    ...defined({ sheet: sheet && findSheet(direct, sheet) }),
  };
}
