import { lerp } from "./geometry.ts";

/** The colour of every outline. */
export const INK = "#2a1b33";
export const PAPER = "#fffaf0";
export const GOLD = "#ffd166";

/** 0xRRGGBB as CSS. */
export const css = (color: number, alpha = 1) => `rgba(${color >> 16},${(color >> 8) & 255},${color & 255},${alpha})`;

export function mix(from: number, to: number, share: number): number {
  const channel = (shift: number) => Math.round(lerp((from >> shift) & 255, (to >> shift) & 255, share)) << shift;
  return channel(16) | channel(8) | channel(0);
}

export const isDark = (color: number) => (color >> 16) + ((color >> 8) & 255) + (color & 255) < 130;

export const lighter = (color: number, share: number) => mix(color, 0xffffff, share);
export const darker = (color: number, share: number) => mix(color, 0x1a1030, share);
