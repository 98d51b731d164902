import type { PlayingClip } from "../../core/timeline/clip.ts";
import type { FrameName } from "../../core/timeline/properties.ts";
import type { Path } from "../json-file.ts";
import { hint, quote } from "../messages.ts";
import { type Action, actionsOf } from "./actions.ts";
import { framesOf } from "./atlas.ts";
import type { Compiler } from "./compiler.ts";
import type { Entry } from "./schema.ts";
import { SLOWEST_FPS } from "./values.ts";

type Play = Action<Entry<"play_sequence">>;

const FPS = 10;
/** What an animation is taken to have when its sheet is missing, so that the recipe keeps its pace. */
const PLACEHOLDER_FRAMES = 6;
const POSE_MS = 400;

/** For each of a fighter's animations, the nearest of our poses. */
const POSES = new Map(
  Object.entries({
    attack_init: "crouch",
    attack: "jump",
    cast_init: "crouch",
    cast: "winner",
    damage: "fall",
    downed: "loser",
    idle: "idle",
  }),
);

/** The frames of an animation in the recipe's sheet; none if either is missing. */
export function animationOf(compiler: Compiler, key: string, path: Path): string[] {
  const { atlas } = compiler;
  const frames = atlas ? framesOf(atlas, key) : [];
  if (atlas && frames.length === 0) {
    const known = new Set(atlas.frames.map((name) => name.replace(/\/[^/]*$/, "")));
    compiler.source.warnUnknown(path, key, `which has no frames in ${atlas.sheet.atlas}`, known);
  }
  return frames;
}

export function addFrames(compiler: Compiler): void {
  const { schedule, source } = compiler;
  for (const { entry, path, subject, since, pick } of actionsOf(compiler, "set_frame_sequence")) {
    const frame = pick(entry.frame_name, "frame_name");
    const atlas = subject.sprite?.key === undefined ? undefined : compiler.atlas;
    if (atlas && !atlas.frames.includes(frame)) {
      const unknown = `names ${quote(frame)}, which is not in ${atlas.sheet.atlas}${hint(frame, atlas.frames)}`;
      source.warn([...path, "frame_name"], unknown);
    } else schedule.set(subject.id, { frame, clip: null }, since);
  }
  for (const action of actionsOf(compiler, "play_sequence")) {
    if (action.subject.sprite) playSprite(compiler, action);
    else if (action.subject.fighter) playFighter(compiler, action);
  }
}

function playSprite(compiler: Compiler, action: Play): void {
  const { entry, path, subject, since, pick } = action;
  const { key: ownKey, frameCount } = subject.sprite ?? {};
  const key = pick(entry.animation_key, "animation_key") ?? ownKey;
  const count = key === ownKey ? frameCount : undefined;
  const frames =
    key === undefined || ownKey === undefined ? [] : animationOf(compiler, key, [...path, "animation_key"]);
  const ms = play(compiler, action, frames.slice(0, count), count ?? PLACEHOLDER_FRAMES);
  // It may have been hidden by an earlier play.
  compiler.schedule.plan(subject.id, { visible: true }, { since, ms: 0 });
  if (entry.hide_on_complete && !entry.repeat) {
    compiler.schedule.plan(subject.id, { visible: false }, { since: since + Math.ceil(ms), ms: 0 });
  }
}

/** A fighter with its own sprite sheet shows the pose of that name, if the sheet has one. */
function playFighter(compiler: Compiler, action: Play): void {
  const { schedule, source } = compiler;
  const { entry, path, subject, since, pick } = action;
  const key = pick(entry.animation_key, "animation_key") ?? "idle";
  const sheet = schedule.originalOf(subject.id, "sheet");
  const pose = POSES.get(key);
  const ownPoses = new Map(Object.entries(sheet?.poses ?? {}));
  const frames = sheet ? (ownPoses.get(key) ?? ownPoses.get(pose ?? key)) : pose && [pose];
  if (!frames && !pose) {
    source.warnUnknown([...path, "animation_key"], key, "which no fighter can play", POSES.keys());
  }
  if (frames && key !== "idle") play(compiler, action, frames, 0, sheet ? sheet.fps : 1000 / POSE_MS);
  else schedule.set(subject.id, { clip: null }, since);
}

/** Returns how long it takes to play once. */
function play(compiler: Compiler, action: Play, frames: FrameName[], fallbackCount: number, usualFps = FPS): number {
  const { entry, subject, since, pick } = action;
  const fps = Math.max(pick(entry.frame_rate, "frame_rate") ?? usualFps, SLOWEST_FPS);
  const ms = (1000 * (frames.length || fallbackCount)) / fps;
  if (entry.wait) compiler.schedule.lastUntil(since + ms);
  if (frames.length === 0) return ms;
  const takes = [{ frames: entry.reverse ? frames.toReversed() : frames, ms, weight: 1 }];
  const clip: PlayingClip = { since, takes, seed: 0, mode: entry.repeat ? "loop" : "hold" };
  compiler.schedule.set(subject.id, { clip }, since);
  return ms;
}
