import type { Body } from "../../core/timeline/direction.ts";
import { clamp } from "../../core/timeline/math.ts";
import type { Path } from "../json-file.ts";
import { subjectsAt } from "./actions.ts";
import { WHITE } from "./colors.ts";
import type { Compiler, Subject } from "./compiler.ts";
import { animationOf } from "./frames.ts";
import { type Axis, FEET_PX, type Fighter } from "./layout.ts";
import type { Values } from "./schedule.ts";
import type { SpriteEntry } from "./schema.ts";
import type { Role } from "./values.ts";

const SHAPE_PX = 16;
const PLACEHOLDER_PX = 14;
const TRAIL = { msPerFactor: 400, usualFactor: 0.3, leastMs: 40, mostMs: 600, gap: 20 };

/** Makes the recipe's sprites, and numbers them. */
export function addSprites(compiler: Compiler): void {
  const { recipe, numbered, groups, layout } = compiler;
  const { sprites = [] } = recipe;
  if (typeof sprites === "string") {
    numbered.push(...compiler.subjectsIn(sprites).map((subject) => [subject]));
    return;
  }

  const followers: [Subject, leader: number | Role, Path][] = [];
  for (const [index, entry] of sprites.entries()) {
    const path = ["sprites", index];
    const { per_target: perTarget, per_target_key: key, follow_sprite: leader, count = 1 } = entry;
    const targets = perTarget ? layout.membersOf("targets") : [undefined];
    for (let copy = 0; copy < count; copy++) {
      const made = targets.map((target) => addSprite(compiler, entry, path, target));
      numbered.push(made);
      if (perTarget && key !== undefined) groups.set(key, [...(groups.get(key) ?? []), ...made]);
      if (leader !== undefined) for (const subject of made) followers.push([subject, leader, path]);
    }
  }
  for (const follower of followers) follow(compiler, ...follower);
}

function follow(compiler: Compiler, subject: Subject, leader: number | Role, path: Path): void {
  const { schedule, source, start } = compiler;
  const at = [...path, "follow_sprite"];
  const leaders = subjectsAt(compiler, leader, at);
  const target = subject.sprite?.target;
  const own = target && leaders.find(({ fighter, sprite }) => (fighter ?? sprite?.target) === target);
  const parent = own ?? leaders[Math.floor(leaders.length / 2)];
  if (!parent?.sprite && !parent?.fighter) return;
  for (let link: Values["parent"] = parent.id; link !== null; link = schedule.valueAt(link, "parent", start)) {
    if (link === subject.id) source.fail(at, "makes a sprite follow itself");
  }
  schedule.plan(subject.id, { parent: parent.id, x: 0, y: parent.fighter ? FEET_PX : 0 }, { since: start, ms: 0 });
}

function addSprite(compiler: Compiler, entry: SpriteEntry, path: Path, target?: Fighter): Subject {
  const { layout, start } = compiler;
  const { x = 0, y = 0, alpha = 1, scale, anchor, blend_mode: blend = "normal" } = entry.initial_config ?? {};
  const trailMs = (entry.trails_factor ?? TRAIL.usualFactor) * TRAIL.msPerFactor;
  const trail = clamp(trailMs, TRAIL.leastMs, TRAIL.mostMs);
  const values: Values = {
    x: layout.toWorld("x", compiler.locate("x", x, start, target)),
    y: layout.toWorld("y", compiler.locate("y", y, start, target)),
    ...{ scaleX: (scale?.x ?? 1) * layout.unit.x, scaleY: (scale?.y ?? 1) * layout.unit.y },
    ...{ anchorX: anchor?.x ?? 0, anchorY: anchor?.y ?? 0 },
    ...{ alpha, blend, layer: entry.position ?? "between" },
    ...{ trail: entry.trails ? trail : 0, trailGap: TRAIL.gap, trailBlend: entry.trails_mode ?? blend },
  };
  const { body, ...picture } = bodyOf(compiler, entry, path, target);
  const id = compiler.addSprite(path, body, { ...values, ...picture });
  const { key_name: key, frames_number: frameCount, follow_sprite: leader } = entry;
  return { id, sprite: { key, frameCount, target, trail, follows: leader !== undefined } };
}

function bodyOf(compiler: Compiler, entry: SpriteEntry, path: Path, target?: Fighter): Values & { body: Body } {
  const { type = "sprite", geometry_info: geometry = {} } = entry;
  if (type === "sprite") return pictureOf(compiler, entry.key_name, [...path, "key_name"]);
  if (type === "background_copy") return sceneryCopy(compiler, entry, target);

  const { radius = SHAPE_PX / 2, width = SHAPE_PX, height = SHAPE_PX, thickness = 1, color = WHITE } = geometry;
  const paint = { color: compiler.colorOf(color), ...(geometry.keep_core_white && { core: WHITE }) };
  if (type === "rectangle") return { body: { kind: "rectangle", width, height, ...paint } };
  const outline = type === "ring" && { thickness };
  return { body: { kind: "ellipse", width: 2 * radius, height: 2 * radius, ...paint, ...outline } };
}

function pictureOf(compiler: Compiler, key: string | undefined, path: Path): Values & { body: Body } {
  if (key === undefined) return compiler.source.fail(path, "is missing: it names the sprite's frames");
  const sheet = compiler.atlas?.sheet;
  const [frame] = animationOf(compiler, key, path);
  if (sheet && frame !== undefined) return { body: { kind: "image" }, sheet, frame };
  const size = { width: PLACEHOLDER_PX, height: PLACEHOLDER_PX };
  return { body: { kind: "ellipse", ...size, color: compiler.options.element, core: WHITE } };
}

/** The region is placed as the sprite is, by its anchor. */
function sceneryCopy(compiler: Compiler, entry: SpriteEntry, target?: Fighter): { body: Body } {
  const { layout, start } = compiler;
  const { x = 0, y = 0, width = SHAPE_PX, height = SHAPE_PX } = entry.background_copy_info ?? {};
  const anchor = { x: 0, y: 0, ...entry.initial_config?.anchor };
  const size = { x: width, y: height };
  const corner = (axis: Axis, coordinate: typeof x) => {
    const edge = compiler.locate(axis, coordinate, start, target) - anchor[axis] * size[axis];
    const first = axis === "y" ? layout.grounded(edge) : edge;
    return Math.min(layout.toWorld(axis, first), layout.toWorld(axis, first + size[axis]));
  };
  return { body: { kind: "scenery", x: corner("x", x), y: corner("y", y), width, height } };
}
