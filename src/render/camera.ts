import type { Snapshot } from "../session/snapshot.ts";
import { JUMP_MS } from "./frame.ts";
import { clamp, lerp, type Point, type Viewport } from "./geometry.ts";
import type { CameraPose, Shot } from "./shot.ts";

const ZOOM = { least: 0.5, most: 8 };
const GLIDE_MS = 260;

/** The share of the way to its target that a camera glides in `ms`. */
export const glideShare = (ms: number) => 1 - Math.exp(-ms / GLIDE_MS);

type Subject = Point & { id: number };

/** How a stage wants one snapshot to be framed. */
export interface Framing {
  /** Those that the camera can follow. */
  actors: readonly Subject[];
  /** The ids of those that controls and words should not hide. */
  cast: readonly number[];
  zoom: number;
  /** Where to look, given what the story follows, if anything. */
  centre(subject: Point | undefined, zoom: number): Point;
  /** The nearest place to which the camera may go. */
  limit?(pose: CameraPose): Point;
}

/** Zoom comes to rest on eighths of a device px, so that tiles meet on whole px. */
const restingZoom = (zoom: number, { density }: Viewport) =>
  Math.round(clamp(zoom, ZOOM.least, ZOOM.most) * density * 8) / 8 / density;

/** Glides after what the story follows. It is the only part of the view whose result depends on earlier frames. */
export class Camera {
  private pose?: CameraPose;
  private tick = 0;
  /** What was last followed, and where it last was. */
  private subject?: Subject;
  /** Where the player has moved the camera to, and where the subject then stood. */
  private panned?: { to: Point; subject?: Point };
  private playerZoom = 1;

  /** Whether the player has moved it away from what the story follows. */
  get isPanned(): boolean {
    return this.panned !== undefined;
  }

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

  /** Forgets what it followed and where the player panned to, and cuts. */
  reset(): void {
    this.subject = undefined;
    this.panned = undefined;
    this.snap();
  }

  /** Glides on by `deltaMs`, or cuts if the story has jumped. */
  update(snapshot: Snapshot, framing: Framing, viewport: Viewport, deltaMs: number): Shot {
    if (snapshot.tick < this.tick || snapshot.tick > this.tick + JUMP_MS) this.reset();
    this.tick = snapshot.tick;
    this.follow(snapshot, framing);
    const targetZoom = restingZoom(framing.zoom * this.playerZoom, viewport);
    const target = this.panned?.to ?? framing.centre(this.subject, targetZoom);
    const from = this.pose ?? { ...target, zoom: targetZoom };
    const share = glideShare(deltaMs);
    const zoom = Math.abs(targetZoom / from.zoom - 1) < 0.002 ? targetZoom : lerp(from.zoom, targetZoom, share);
    const pose = { x: lerp(from.x, target.x, share), y: lerp(from.y, target.y, share), zoom };
    this.pose = { ...pose, ...framing.limit?.(pose) };
    return { ...this.pose, viewport, tilt: 0, detail: Math.round(targetZoom * viewport.density * 8) / 8 };
  }

  /** The player's pan ends when the subject changes or moves. */
  private follow({ story: { follow, effects } }: Snapshot, { actors }: Framing): void {
    const subject = (follow?.kind === "effect" ? effects : actors).find(({ id }) => id === follow?.id);
    if (!subject) return;
    const then = this.panned?.subject ?? subject;
    const moved = Math.hypot(subject.x - then.x, subject.y - then.y) > 1;
    if (moved || subject.id !== this.subject?.id) this.panned = undefined;
    this.subject = subject;
  }
}
