import type { PlayingClip } from "../../core/timeline/clip.ts";
import type { FrameName } from "../../core/timeline/properties.ts";
import { quote } from "../json.ts";
import { hint, type Path } from "../json-file.ts";
import { type Atlas, framesOf } from "./atlas.ts";
import { type Beat, beatsOf } from "./beats.ts";
import type { Production } from "./production.ts";
import type { Entry } from "./schema.ts";
import { SLOWEST_FPS } from "./values.ts";

type Play = Beat<Entry<"play_sequence">>;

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

export function ownAtlas({ occasion, recipe, source }: Production): Atlas | undefined {
  return occasion.assets.atlas(recipe.key_name ?? source.file.replace(/^.*\/|(_db)?\.\w*$/gi, ""));
}

/** The frames of an animation in the recipe's sheet; none if either is missing. */
export function animationOf(production: Production, key: string, path: Path): string[] {
  const atlas = ownAtlas(production);
  const frames = atlas ? framesOf(atlas, key) : [];
  if (atlas && frames.length === 0) {
    const known = new Set(atlas.frames.map((name) => name.replace(/\/[^/]*$/, "")));
    production.source.warn(path, `is ${quote(key)}, which has no frames in ${atlas.sheet.atlas}${hint(key, known)}`);
  }
  return frames;
}

export function addFrames(production: Production): void {
  const { score, source } = production;
  for (const { entry, path, subject, since, share } of beatsOf(production, "set_frame_sequence")) {
    const frame = share(entry.frame_name, "frame_name");
    const atlas = subject.sprite?.key === undefined ? undefined : ownAtlas(production);
    if (atlas && !atlas.frames.includes(frame)) {
      const unknown = `names ${quote(frame)}, which is not in ${atlas.sheet.atlas}${hint(frame, atlas.frames)}`;
      source.warn([...path, "frame_name"], unknown);
    } else score.change(subject.id, { frame, clip: null }, { since, ms: 0 });
  }
  for (const beat of beatsOf(production, "play_sequence")) {
    if (beat.subject.sprite) playSprite(production, beat);
    else if (beat.subject.fighter) playFighter(production, beat);
  }
}

function playSprite(production: Production, beat: Play): void {
  const { entry, path, subject, since, share } = beat;
  const { key: ownKey, frameCount } = subject.sprite ?? {};
  const key = share(entry.animation_key, "animation_key") ?? ownKey;
  const count = key === ownKey ? frameCount : undefined;
  const frames =
    key === undefined || ownKey === undefined ? [] : animationOf(production, key, [...path, "animation_key"]);
  const ms = play(production, beat, frames.slice(0, count), count ?? PLACEHOLDER_FRAMES);
  // It may have been hidden by an earlier play.
  production.score.plan(subject.id, { visible: true }, { since, ms: 0 });
  if (entry.hide_on_complete && !entry.repeat) {
    production.score.plan(subject.id, { visible: false }, { since: since + Math.ceil(ms), ms: 0 });
  }
}

/** One that wears a sheet shows the pose of that name, if it has one. */
function playFighter(production: Production, beat: Play): void {
  const { score, source } = production;
  const { entry, path, subject, since, share } = beat;
  const key = share(entry.animation_key, "animation_key") ?? "idle";
  const sheet = score.restOf(subject.id, "sheet");
  const pose = POSES.get(key);
  const worn = new Map(Object.entries(sheet?.poses ?? {}));
  const frames = sheet ? (worn.get(key) ?? worn.get(pose ?? key)) : pose && [pose];
  if (!frames && !pose) {
    source.warn([...path, "animation_key"], `is ${quote(key)}, which no fighter can play${hint(key, POSES.keys())}`);
  }
  if (frames && key !== "idle") play(production, beat, frames, 0, sheet ? sheet.fps : 1000 / POSE_MS);
  else score.change(subject.id, { clip: null }, { since, ms: 0 });
}

/** Returns how long it takes to play once. */
function play(production: Production, beat: Play, frames: FrameName[], otherwise: number, usualFps = FPS): number {
  const { entry, subject, since, share } = beat;
  const fps = Math.max(share(entry.frame_rate, "frame_rate") ?? usualFps, SLOWEST_FPS);
  const ms = (1000 * (frames.length || otherwise)) / fps;
  if (entry.wait) production.score.lastUntil(since + ms);
  if (frames.length === 0) return ms;
  const takes = [{ frames: entry.reverse ? frames.toReversed() : frames, ms, weight: 1 }];
  const clip: PlayingClip = { since, takes, seed: 0, mode: entry.repeat ? "loop" : "hold" };
  production.score.change(subject.id, { clip }, { since, ms: 0 });
  return ms;
}
