import type { StoryState } from "../../../core/state.ts";
import { clamp, lerp, type Point, type Rect, type Screen, turned } from "../../../render/geometry.ts";
import type { WorldSnapshot } from "../snapshot.ts";

/** The world point at the middle of the screen, and CSS px for each world px. */
export interface CameraPose extends Point {
  zoom: number;
}

/** What one frame sees. */
export interface Shot extends CameraPose {
  screen: Screen;
  /** The part of the world on screen. */
  area: Rect;
  /** Device px for each world px once the zoom has come to rest: what art is painted for. */
  detail: number;
  /** How far the picture is turned about the middle of the screen, clockwise in radians. `area` leaves it out. */
  tilt?: number;
}

export interface Moment {
  tick: number;
  story: StoryState;
  stage: WorldSnapshot;
}

/** The side of a square with as much world in it as a cut-scene shows. */
const FRAMED_WORLD_PX = 400;
const ZOOM = { least: 0.5, most: 8, leastFramed: 1.5, inPlay: 0.75, onPicture: 0.75, storyNormal: 2 };
/** The share of the screen's height by which the subject stands below the middle, leaving room for its words. */
const HEADROOM = 0.11;
const GLIDE_MS = 260;
/** A longer step of the clock is a seek or a skip. */
const JUMP_MS = 1_000;
const SHOWN_WATER_PX = 70;
const SIDE_ROOM_PX = 80;

export function toScreen({ x, y, zoom, screen, tilt = 0 }: Shot, point: Point): Point {
  const seen = turned({ x: point.x - x, y: point.y - y }, tilt);
  return { x: screen.width / 2 + seen.x * zoom, y: screen.height / 2 + seen.y * zoom };
}

export function toWorld({ x, y, zoom, screen, tilt = 0 }: Shot, point: Point): Point {
  const seen = turned({ x: point.x - screen.width / 2, y: point.y - screen.height / 2 }, -tilt);
  return { x: x + seen.x / zoom, y: y + seen.y / zoom };
}

export function areaAbout({ x, y, zoom }: CameraPose, screen: Screen): Rect {
  const [width, height] = [screen.width / zoom, screen.height / zoom];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function subjectOf({ story: { follow, effects }, stage }: Moment): (Point & { id: number }) | undefined {
  const candidates: (Point & { id: number })[] = follow?.kind === "effect" ? effects : stage.gears;
  return candidates.find(({ id }) => id === follow?.id);
}

/** Where to look before the story has followed anything. */
function openingPoint({ gears, turn, land }: WorldSnapshot): Point {
  const hog = gears.find(({ id }) => id === turn.hog) ?? gears.find((gear) => gear.hog);
  return hog ?? { x: land.width / 2, y: land.height / 2 };
}

/** Leans from the subject toward the hogs about it, so that a talk is framed as a group. */
function groupCentre(subject: Point, { gears }: WorldSnapshot, reach: number): Point {
  const sum = { x: 0, y: 0, weight: 1 };
  for (const gear of gears) {
    if (!gear.hog || gear.invisible || gear === subject) continue;
    const [dx, dy] = [gear.x - subject.x, gear.y - subject.y];
    const weight = clamp(4 * (1 - Math.hypot(dx, 2 * dy) / reach), 0, 1);
    sum.x += dx * weight;
    sum.y += dy * weight;
    sum.weight += weight;
  }
  const lean = (total: number, most: number) => clamp(total / sum.weight, -most, most);
  return { x: subject.x + lean(sum.x, reach * 0.36), y: subject.y + lean(sum.y, reach * 0.06) };
}

function framingZoom({ story, stage }: Moment, { width, height }: Screen): number {
  const fitted = Math.max(ZOOM.leastFramed, Math.sqrt(width * height) / FRAMED_WORLD_PX);
  const wanted = fitted * (story.cinematic.on ? 1 : ZOOM.inPlay) * (stage.land.picture ? ZOOM.onPicture : 1);
  return (wanted * story.zoom) / ZOOM.storyNormal;
}

/** Rests on eighths of a device px, at which land tiles meet on whole px. */
const restingZoom = (zoom: number, { density }: Screen) =>
  Math.round(clamp(zoom, ZOOM.least, ZOOM.most) * density * 8) / 8 / density;

/** The only part of the view that remembers earlier frames. */
export class Camera {
  private pose?: CameraPose;
  private tick = 0;
  /** What was last followed, and where it last was. */
  private subject?: Point & { id: number };
  /** Where the player has moved the camera to, and where the subject then stood. */
  private panned?: { to: Point; subject?: Point };
  private playerZoom = 1;

  /** Looks further right and down, by CSS px. */
  pan(dx: number, dy: number): void {
    if (!this.pose) return;
    const to = { x: this.pose.x + dx / this.pose.zoom, y: this.pose.y + dy / this.pose.zoom };
    this.panned = { to, subject: this.subject };
    this.pose = { ...this.pose, ...to };
  }

  zoomBy(factor: number): void {
    if (factor > 0) this.playerZoom = clamp(this.playerZoom * factor, 0.25, 3);
  }

  /** Makes the next frame cut to its target. */
  snap(): void {
    this.pose = undefined;
  }

  copy(): Camera {
    return Object.assign(new Camera(), this);
  }

  /** Drops what belongs to another story. */
  forget(): void {
    this.subject = undefined;
    this.panned = undefined;
    this.snap();
  }

  /** Glides on by `deltaMs`. */
  shoot(moment: Moment, screen: Screen, deltaMs: number): Shot {
    if (moment.tick < this.tick || moment.tick > this.tick + JUMP_MS) this.forget();
    this.tick = moment.tick;
    const target = this.target(moment, screen);
    const from = this.pose ?? target;
    const share = 1 - Math.exp(-deltaMs / GLIDE_MS);
    const zoom = Math.abs(target.zoom / from.zoom - 1) < 0.002 ? target.zoom : lerp(from.zoom, target.zoom, share);
    const { x, y } = keepInWorld(
      { x: lerp(from.x, target.x, share), y: lerp(from.y, target.y, share), zoom },
      moment.stage,
      screen,
    );
    this.pose = { x, y, zoom };
    const area = areaAbout(this.pose, screen);
    return { x, y, zoom, screen, area, detail: Math.round(target.zoom * screen.density * 8) / 8 };
  }

  private target(moment: Moment, screen: Screen): CameraPose {
    const zoom = restingZoom(framingZoom(moment, screen) * this.playerZoom, screen);
    const subject = subjectOf(moment);
    if (subject) {
      const then = this.panned?.subject ?? subject;
      if (subject.id !== this.subject?.id || Math.hypot(subject.x - then.x, subject.y - then.y) > 1) {
        this.panned = undefined;
      }
      this.subject = subject;
    }
    if (this.panned) return { ...this.panned.to, zoom };
    const focus = subject ?? this.subject ?? openingPoint(moment.stage);
    const { x, y } = groupCentre(focus, moment.stage, (screen.width / zoom) * 0.85);
    const level = y - (screen.height * HEADROOM) / zoom;
    return { x: withinSides(x, focus, moment.stage.land.width, screen.width / zoom / 2), y: level, zoom };
  }
}

/** Land is cut off at the map's sides, so they stay out of sight until the subject itself nears them. */
function withinSides(x: number, subject: Point, landWidth: number, halfWidth: number): number {
  if (landWidth < 2 * halfWidth) return x;
  const [left, right] = [Math.min(0, subject.x - SIDE_ROOM_PX), Math.max(landWidth, subject.x + SIDE_ROOM_PX)];
  return clamp(x, left + halfWidth, right - halfWidth);
}

function keepInWorld({ x, y, zoom }: CameraPose, { land, waterLine }: WorldSnapshot, screen: Screen): Point {
  const halfHeight = screen.height / zoom / 2;
  const lowest = waterLine + Math.max(SHOWN_WATER_PX, halfHeight * 0.6) - halfHeight;
  return { x: clamp(x, -land.width / 2, land.width * 1.5), y: Math.min(lowest, Math.max(y, -land.height)) };
}
