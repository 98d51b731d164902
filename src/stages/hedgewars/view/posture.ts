import { countLetters } from "../../../core/reading.ts";
import type { Bubble } from "../../../core/state.ts";
import { clamp, easeOut, modulo, noise, type Point, pick, TURN, wave } from "../../../render/geometry.ts";
import type { Expression, Mouth } from "../art/hog.ts";
import type { GearSnapshot, HogSnapshot, Pose } from "../snapshot.ts";

/** How a hog that faces right holds itself at one tick. */
export interface Posture extends Expression {
  /** How far it is off the ground, in px. */
  hop: number;
  /** Above 1 it is tall and thin; below, squat. */
  stretch: number;
  /** Forward, in radians, about its centre. */
  lean: number;
  /** The near and far foot, from where they stand at rest. */
  feet: [Point, Point];
  /** How far the scarf's end is lifted, in radians. */
  scarf: number;
  grounded: boolean;
}

/** `age` is the ms in this pose; `time` is a clock of the hog's own, so that no two move as one. */
type PoseAnimation = (age: number, time: number, gear: GearSnapshot) => Partial<Posture>;

const STRIDE_MS = 420;
const SPEECH = { syllableMs: 95, perLetterMs: 55, leastMs: 600 };
const BLINK = { everyMs: 3_700, ms: 130 };

const step = (phase: number): Point => ({ x: Math.sin(phase) * 3.4, y: -Math.max(0, Math.cos(phase)) * 2.2 });

const DANGLING: Partial<Posture> = {
  grounded: false,
  feet: [
    { x: -1, y: 1 },
    { x: 1, y: -0.6 },
  ],
};

const POSES: Record<Pose, PoseAnimation> = {
  idle: () => ({}),
  walk(age) {
    const phase = (age / STRIDE_MS) * TURN;
    return {
      hop: Math.abs(Math.cos(phase)) * 1.2,
      lean: 0.07 + Math.sin(phase) * 0.05,
      feet: [step(phase), step(phase + Math.PI)],
      scarf: 0.6 + Math.sin(phase * 2) * 0.2,
    };
  },
  crouch: (age) => ({ stretch: 1 - 0.22 * easeOut(age, 120), eyes: "cross", lean: 0.08 }),
  jump: (age, _, { dy }) => ({
    ...DANGLING,
    stretch: 1 + 0.16 * (1 - easeOut(age, 450)),
    lean: clamp(dy * 1.2, -0.2, 0.25),
    arms: "up",
    mouth: "ajar",
    scarf: clamp(0.5 + dy * 6, -0.3, 1.6),
  }),
  fall: (age) => ({
    ...DANGLING,
    stretch: 1.06,
    arms: "up",
    scarf: 1.5 + wave(age, 140) * 0.2,
    ...(age > 250 && { eyes: "wide", mouth: "open" }),
  }),
  thrown: (age) => ({ ...DANGLING, lean: -age / 75, eyes: "squeezed", mouth: "open", arms: "up", scarf: 1 }),
  dying: (age) => ({
    eyes: age < 700 ? "wide" : "squeezed",
    mouth: age < 700 ? "ajar" : "frown",
    arms: age < 700 ? "down" : "up",
    lean: wave(age, 110) * Math.min(0.12, age / 12_000),
    stretch: 1 - Math.min(0.15, age / 15_000),
  }),
  winner(_, time) {
    const bounce = Math.abs(wave(time, 900));
    return { hop: bounce * 7, stretch: 0.92 + bounce * 0.15, eyes: "happy", mouth: "open", arms: "up", scarf: bounce };
  },
  loser: (_, time) => ({ eyes: "sad", mouth: "frown", lean: 0.14, stretch: 0.94 + wave(time, 2600) * 0.02 }),
};

export const isPose = (name: unknown): name is Pose => typeof name === "string" && Object.hasOwn(POSES, name);

function speaking({ manner, text, since }: Bubble, tick: number): Partial<Posture> {
  if (manner === "think") return { eyes: "up", lean: -0.08 };
  const age = tick - since;
  if (age > Math.max(SPEECH.leastMs, countLetters(text) * SPEECH.perLetterMs)) return {};
  const mouth = pick<Mouth>(["ajar", "open", "smile", "open"], noise(Math.floor(age / SPEECH.syllableMs), since));
  if (manner === "say") return { mouth, arms: age % 1500 < 900 ? "out" : "down", lean: wave(age, 620) * 0.035 };
  return { mouth: "open", eyes: "cross", arms: "up", hop: Math.abs(wave(age, 380)) * 1.6, lean: -0.07 };
}

export function postureOf(gear: GearSnapshot, hog: HogSnapshot, tick: number, bubble?: Bubble): Posture {
  const time = hog.frozen ? 0 : tick + noise(gear.id) * 10_000;
  const resting: Posture = {
    eyes: hog.poisoned ? "sad" : "open",
    mouth: hog.poisoned ? "frown" : "smile",
    arms: "down",
    hop: 0,
    stretch: 1 + wave(time, 2300) * 0.02,
    lean: 0,
    feet: [
      { x: 0, y: 0 },
      { x: 0, y: 0 },
    ],
    scarf: 0.1 + wave(time, 1700) * 0.12,
    grounded: true,
  };
  if (hog.frozen) return { ...resting, eyes: "wide", mouth: "ajar" };
  const posed = POSES[gear.drowning ? "fall" : hog.pose](tick - hog.poseSince, time, gear);
  const posture = { ...resting, ...(bubble && speaking(bubble, tick)), ...posed };
  const blinks = posture.eyes === "open" && !bubble && modulo(time, BLINK.everyMs) < BLINK.ms;
  return blinks ? { ...posture, eyes: "shut" } : posture;
}
