import type { PlayingClip } from "../../core/timeline/clip.ts";
import type { FrameName } from "../../core/timeline/properties.ts";
import type { Path } from "../json-file.ts";
import { hint, quote } from "../messages.ts";
import { type Action, actionsOf } from "./actions.ts";
import { type Atlas, framesOf } from "./atlas.ts";
import type { Compilation } from "./compilation.ts";
import type { Entry } from "./schema.ts";
import { SLOWEST_FPS } from "./values.ts";

type Play = Action<Entry<"play_sequence">>;

const FPS = 10;
/** What an animation is taken to have when its sheet is missing, so that the recipe keeps its pace. */
const PLACEHOLDER_FRAMES = 6;
const POSE_MS = 400;

/** The nearest that a hog has to each of a fighter's animations. */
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

export function ownAtlas({ options, recipe, source }: Compilation): Atlas | undefined {
  return options.assets.atlas(recipe.key_name ?? source.file.replace(/^.*\/|(_db)?\.\w*$/gi, ""));
}

/** The frames of an animation in the recipe's sheet; none if either is missing. */
export function animationOf(compilation: Compilation, key: string, path: Path): string[] {
  const atlas = ownAtlas(compilation);
  const frames = atlas ? framesOf(atlas, key) : [];
  if (atlas && frames.length === 0) {
    const known = new Set(atlas.frames.map((name) => name.replace(/\/[^/]*$/, "")));
    compilation.source.warnUnknown(path, key, `which has no frames in ${atlas.sheet.atlas}`, known);
  }
  return frames;
}

export function addFrames(compilation: Compilation): void {
  const { schedule, source } = compilation;
  for (const { entry, path, subject, since, share } of actionsOf(compilation, "set_frame_sequence")) {
    const frame = share(entry.frame_name, "frame_name");
    const atlas = subject.sprite?.key === undefined ? undefined : ownAtlas(compilation);
    if (atlas && !atlas.frames.includes(frame)) {
      const unknown = `names ${quote(frame)}, which is not in ${atlas.sheet.atlas}${hint(frame, atlas.frames)}`;
      source.warn([...path, "frame_name"], unknown);
    } else schedule.change(subject.id, { frame, clip: null }, { since, ms: 0 });
  }
  for (const action of actionsOf(compilation, "play_sequence")) {
    if (action.subject.sprite) playSprite(compilation, action);
    else if (action.subject.fighter) playFighter(compilation, action);
  }
}

function playSprite(compilation: Compilation, action: Play): void {
  const { entry, path, subject, since, share } = action;
  const { key: ownKey, frameCount } = subject.sprite ?? {};
  const key = share(entry.animation_key, "animation_key") ?? ownKey;
  const count = key === ownKey ? frameCount : undefined;
  const frames =
    key === undefined || ownKey === undefined ? [] : animationOf(compilation, key, [...path, "animation_key"]);
  const ms = play(compilation, action, frames.slice(0, count), count ?? PLACEHOLDER_FRAMES);
  // It may have been hidden by an earlier play.
  compilation.schedule.plan(subject.id, { visible: true }, { since, ms: 0 });
  if (entry.hide_on_complete && !entry.repeat) {
    compilation.schedule.plan(subject.id, { visible: false }, { since: since + Math.ceil(ms), ms: 0 });
  }
}

/** One that wears a sheet shows the pose of that name, if it has one. */
function playFighter(compilation: Compilation, action: Play): void {
  const { schedule, source } = compilation;
  const { entry, path, subject, since, share } = action;
  const key = share(entry.animation_key, "animation_key") ?? "idle";
  const sheet = schedule.restOf(subject.id, "sheet");
  const pose = POSES.get(key);
  const worn = new Map(Object.entries(sheet?.poses ?? {}));
  const frames = sheet ? (worn.get(key) ?? worn.get(pose ?? key)) : pose && [pose];
  if (!frames && !pose) {
    source.warnUnknown([...path, "animation_key"], key, "which no fighter can play", POSES.keys());
  }
  if (frames && key !== "idle") play(compilation, action, frames, 0, sheet ? sheet.fps : 1000 / POSE_MS);
  else schedule.change(subject.id, { clip: null }, { since, ms: 0 });
}

/** Returns how long it takes to play once. */
function play(compilation: Compilation, action: Play, frames: FrameName[], otherwise: number, usualFps = FPS): number {
  const { entry, subject, since, share } = action;
  const fps = Math.max(share(entry.frame_rate, "frame_rate") ?? usualFps, SLOWEST_FPS);
  const ms = (1000 * (frames.length || otherwise)) / fps;
  if (entry.wait) compilation.schedule.lastUntil(since + ms);
  if (frames.length === 0) return ms;
  const takes = [{ frames: entry.reverse ? frames.toReversed() : frames, ms, weight: 1 }];
  const clip: PlayingClip = { since, takes, seed: 0, mode: entry.repeat ? "loop" : "hold" };
  compilation.schedule.change(subject.id, { clip }, { since, ms: 0 });
  return ms;
}
