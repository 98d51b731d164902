/** The key of the method by which an object saves itself, where copying its fields would be wrong or slow. */
export const SAVE = Symbol("save");

export interface SavesItself {
  /** Calls `include` on whatever it holds that must be saved too. Gives nothing if it never changes. */
  [SAVE](include: (value: unknown) => void): Saved | undefined;
  /** How much of a script's `memoryBytes` it takes, if the script can make it grow. */
  readonly heldBytes?: number;
}

export interface Saved {
  /** Puts the object back as it was. It may be called many times. */
  restore(): void;
  /** About how much memory this takes. */
  bytes: number;
}

type Fields = Record<string, unknown>;

const BYTES_PER_VALUE = 16;
const BYTES_PER_OBJECT = 128;

/**
 * All that can be reached from a root, as it is now. `restore` writes the old fields back into the same objects,
 * so that every reference to them stays good.
 *
 * It looks into objects, arrays, Maps and Sets. Functions, frozen objects and typed arrays are taken never to change:
 * state that hides in a closure is not saved, and the owner of a typed array that is written to needs `[SAVE]`.
 */
export class SavedState implements Saved {
  bytes = 0;
  private readonly parts: Saved[] = [];

  /** `outside` are objects that the root refers to, but that are no part of its state. */
  constructor(root: object, outside: readonly object[] = []) {
    const seen = new Set<unknown>(outside);
    const waiting: object[] = [];
    const include = (value: unknown) => {
      if (typeof value !== "object" || value === null || seen.has(value)) return;
      seen.add(value);
      waiting.push(value);
    };
    include(root);
    for (let object = waiting.pop(); object; object = waiting.pop()) {
      const part = save(object, include);
      if (!part) continue;
      this.parts.push(part);
      this.bytes += BYTES_PER_OBJECT + part.bytes;
    }
  }

  restore(): void {
    for (const part of this.parts) part.restore();
  }
}

function save(object: object, include: (value: unknown) => void): Saved | undefined {
  if (SAVE in object) return (object as SavesItself)[SAVE](include);
  if (ArrayBuffer.isView(object) || Object.isFrozen(object)) return undefined;
  if (object instanceof WeakMap || object instanceof WeakSet || object instanceof Promise || isIterator(object)) {
    throw new TypeError(`${object} cannot be saved: keep what outlives a tick as plain data`);
  }

  const kept = <Value>(values: Value[], restore: (values: Value[]) => void): Saved => {
    for (const value of values) include(value);
    return { restore: () => restore(values), bytes: values.length * BYTES_PER_VALUE };
  };
  if (Array.isArray(object)) return kept(object.slice(), (items) => restoreArray(object, items));
  if (object instanceof Set) return kept([...object], (items) => restoreSet(object, items));
  if (object instanceof Map) return kept([...object.keys(), ...object.values()], (all) => restoreMap(object, all));
  const keys = Object.keys(object);
  return kept(Object.values(object), (values) => restoreFields(object as Fields, keys, values));
}

const isIterator = (object: object) => Symbol.iterator in object && "next" in object;

// Only what differs is written: a snapshot may have frozen an object since, and then nothing in it has changed.

function restoreArray(array: unknown[], items: unknown[]): void {
  if (array.length !== items.length) array.length = items.length;
  for (let at = 0; at < items.length; at++) if (!Object.is(array[at], items[at])) array[at] = items[at];
}

function restoreSet(set: Set<unknown>, items: unknown[]): void {
  set.clear();
  for (const item of items) set.add(item);
}

function restoreMap(map: Map<unknown, unknown>, keysThenValues: unknown[]): void {
  const size = keysThenValues.length / 2;
  map.clear();
  for (let at = 0; at < size; at++) map.set(keysThenValues[at], keysThenValues[size + at]);
}

/** The keys get their old order too, since loops over them follow it. */
function restoreFields(object: Fields, keys: string[], values: unknown[]): void {
  const now = Object.keys(object);
  let same = 0;
  while (same < keys.length && now[same] === keys[same]) same++;
  for (let at = now.length - 1; at >= same; at--) delete object[now[at] as string];
  for (const [at, key] of keys.entries())
    if (at >= same || !Object.is(object[key], values[at])) object[key] = values[at];
}
