// Only + - * / and sqrt, which every JavaScript engine rounds alike. Math.sin and Math.pow may differ between browsers.

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** Exact at both ends. */
export function mix(from: number, to: number, amount: number): number {
  return amount === 1 ? to : from + (to - from) * amount;
}

/** The remainder with the sign of `size`, as in Lua. */
export function wrap(value: number, size: number): number {
  return value - Math.floor(value / size) * size;
}

export function power(base: number, wholeExponent: number): number {
  let result = 1;
  for (let count = 0; count < wholeExponent; count++) result *= base;
  return result;
}

/** 2 to the power of `-exponent`, for an exponent that is not negative. */
export function halve(exponent: number): number {
  const x = -(exponent % 1) * Math.LN2;
  let sum = 1;
  for (let n = 18; n > 0; n--) sum = 1 + (sum * x) / n;
  return sum * power(0.5, Math.floor(exponent));
}

/** A number from 0 up to 1 that depends only on its arguments, so that any draw can be made without those before it. */
export function noise(seed: number, index: number, salt = 0): number {
  let hash = seed ^ Math.imul(index + 1, 0x9e3779b1) ^ Math.imul(salt + 1, 0x7feb352d);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 0x1_0000_0000;
}

/** Mixes two 0xRRGGBB colours, channel by channel. */
export function mixColors(from: number, to: number, amount: number): number {
  const channel = (shift: number) =>
    Math.round(clamp(mix((from >> shift) & 0xff, (to >> shift) & 0xff, amount), 0, 0xff)) << shift;
  return channel(16) | channel(8) | channel(0);
}
