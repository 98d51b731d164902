import { type LuaString, type Slot, Tag } from "../fengari.ts";

const double = new Float64Array(1);
const doubleHalves = new Uint32Array(double.buffer);

/** Where Lua 5.1 would first try to put a key, in a hash part of `size` places (a power of two). */
export function mainPosition(key: Slot, size: number): number {
  if (key.type === Tag.string) return hashBytes((key.value as LuaString).realstring) & (size - 1);
  if (key.type === Tag.boolean) return Number(key.value) & (size - 1);
  const odd = (size - 1) | 1;
  // Lua 5.1 hashes an object's address. A serial number gives the same order on every run.
  if (key.type !== Tag.number) return ((key.value as { id?: number }).id ?? 0) % odd;
  double[0] = (key.value as number) + 0;
  return (((doubleHalves[0] ?? 0) + (doubleHalves[1] ?? 0)) >>> 0) % odd;
}

function hashBytes(bytes: Uint8Array): number {
  const step = (bytes.length >> 5) + 1;
  let hash = bytes.length;
  for (let end = bytes.length; end >= step; end -= step) hash ^= (hash << 5) + (hash >>> 2) + (bytes[end - 1] ?? 0);
  return hash;
}
