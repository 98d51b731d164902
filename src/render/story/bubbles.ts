import type { Bubble, Manner } from "../../core/state.ts";
import type { ScreenLayout } from "../frame.ts";
import { clamp, easeOut, lerp, type Point, type Rect, wave } from "../geometry.ts";
import type { ImagePool } from "../image-pool.ts";
import { bubbleSketch, MANNERS, type Signature, tailSketch, thoughtDot } from "./bubble-art.ts";
import { placeBubbles, TAIL_PX } from "./placing.ts";
import { wordsHeight } from "./room.ts";

/** An actor's outline on the screen, in CSS px, and how its lines are signed. */
export interface Speaker extends Rect, Signature {}

/** Nothing if the actor is gone. */
export type SpeakerOf = (actor: number) => Speaker | undefined;

export interface TextLayout {
  tick: number;
  /** The usual size of text. */
  px: number;
  /** Where words may go. */
  room: Rect;
  reducedMotion: boolean;
}

const POP_MS = 160;
const LONGEST_TAIL_PX = 44;
/** More would hide the stage, so the oldest are left out. */
const MOST_BUBBLES = 12;

/** Tails are painted in steps of 2 px, so that a walking speaker needs few of them. */
const stepped = (px: number) => Math.round(px / 2) * 2;

function drawTail(pool: ImagePool, manner: Manner, spot: Rect, speaker: Rect): void {
  const { rim } = MANNERS[manner];
  const target: Point = { x: speaker.x + speaker.width / 2, y: speaker.y + speaker.height / 2 };
  const down = target.y > spot.y + spot.height / 2;
  const inset = Math.min(rim + 26, spot.width / 2);
  const x = clamp(target.x, spot.x + inset, spot.x + spot.width - inset);
  const y = down ? spot.y + spot.height - rim - 2 : spot.y + rim;
  const gap = down ? speaker.y - y : y - speaker.y - speaker.height;
  const length = stepped(clamp(gap - 4, TAIL_PX + rim - 4, LONGEST_TAIL_PX));
  const skew = stepped(clamp(((target.x - x) * length) / Math.max(length, Math.abs(target.y - y)), -30, 30));
  const way = down ? 1 : -1;
  if (manner !== "think") {
    pool.drawSharp(tailSketch(manner, skew, length), x, y, { scaleY: way });
    return;
  }
  pool.drawSharp(thoughtDot(4), x + skew * 0.6, y + way * lerp(rim, length, 0.45));
  pool.drawSharp(thoughtDot(2.5), x + skew - 3, y + way * (length + 3));
}

/** Draws the bubbles clear of `obstacles`, and returns where they are. */
export function drawBubbles(
  pool: ImagePool,
  bubbles: readonly Bubble[],
  speakerOf: SpeakerOf,
  { tick, px, room, reducedMotion }: TextLayout,
  obstacles: Rect[],
): ScreenLayout["bubbles"] {
  const left = obstacles.reduce((height, obstacle) => height - obstacle.height, wordsHeight(room));
  const space = { width: room.width, height: left };
  const requests = bubbles.slice(-MOST_BUBBLES).flatMap((bubble) => {
    const speaker = speakerOf(bubble.actor);
    if (!speaker || !bubble.text.trim()) return [];
    const { manner, text } = bubble;
    const art = bubbleSketch({ manner, text, name: speaker.name, color: speaker.color }, px, space);
    return [{ bubble, speaker, art, width: art.box[2], height: art.box[3] }];
  });
  const spots = placeBubbles(requests, room, obstacles);
  return requests.flatMap(({ bubble, speaker, art }, index) => {
    const spot = spots[index];
    if (!spot) return [];
    const age = reducedMotion ? Number.POSITIVE_INFINITY : tick - bubble.since;
    const shake = bubble.manner === "shout" && age < 400 ? wave(age, 70) * 2 * (1 - age / 400) : 0;
    // It grows from the middle of its foot, where the tail is.
    const scale = lerp(0.8, 1, easeOut(age, POP_MS));
    const [x, y] = [spot.x + (spot.width * (1 - scale)) / 2 + shake, spot.y + (spot.height - 4) * (1 - scale)];
    pool.drawSharp(art, x, y, { scale });
    drawTail(pool, bubble.manner, { x, y, width: spot.width * scale, height: spot.height * scale }, speaker);
    return { ...spot, actor: bubble.actor };
  });
}
