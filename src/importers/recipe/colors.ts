import { clamp, wrap } from "../../core/timeline/math.ts";

export const WHITE = 0xffffff;

/** Where the spectrum of `colorize_sequence` starts on the colour wheel. */
const BLUE_DEGREES = 240;

/** Each channel is from 0 to 1. */
export function rgb(...channels: number[]): number {
  return channels.reduce((sum, channel) => (sum << 8) | Math.round(clamp(channel, 0, 1) * 0xff), 0);
}

/** The pure colour at an angle of the wheel, where 0 is red. */
export function hue(degrees: number): number {
  return rgb(...[0, 120, 240].map((centre) => 2 - Math.abs(wrap(degrees - centre + 180, 360) - 180) / 60));
}

/** From 0 to 1, once round the wheel. */
export function spectrum(share: number): number {
  return hue(BLUE_DEGREES + 360 * share);
}
