import { SAVE, type Saved, type SavesItself } from "../../base/saved-state.ts";
import { type LuaString, NIL, type Prototype, type Slot, Tag, TValue } from "../fengari.ts";
import { byteString } from "../text.ts";
import { mainPosition } from "./hash.ts";

interface Node {
  key: Slot;
  /** Nil once the key is removed. The node stays until it is needed, so that `next` can go on from it. */
  value: Slot;
  index: number;
}

/** Shared by the tables that have no hash part, and never written to. */
const NO_KEYS = new Map<unknown, Node>();

/** Past this, `#` stops doubling its guess, and counts from 1. */
const LARGEST_INDEX = 2 ** 31 - 3;

function mapKey(key: Slot): unknown {
  // Fengari stores true as 1 now and then.
  if (key.type === Tag.boolean) return Boolean(key.value);
  if (key.type !== Tag.string) return key.value;
  const string = key.value as LuaString;
  string.hash ??= byteString(string.realstring);
  return string.hash;
}

/**
 * A table laid out as Lua 5.1 lays it out: an array part, and a hash part that is rebuilt when it fills.
 * That layout decides `#` of a table with holes and the order of `pairs`, and missions rely on both.
 * Look-ups go through a Map.
 */
export class Table implements SavesItself {
  metatable: Table | null = null;
  /** Fengari's cache of absent metamethods. */
  flags = ~0;
  /** Goes up whenever a key may have got a new slot, and never goes back. Instructions check their caches against it. */
  version = 0;
  note: unknown;
  private byKey = NO_KEYS;
  private array: Slot[] = [];
  private nodes: (Node | undefined)[] = [];
  private lastFree = 0;

  constructor(
    readonly id: number,
    arraySize: number,
    hashSize: number,
    /** The function and instruction that made it. */
    readonly madeBy?: Prototype,
    readonly madeAtPc = 0,
  ) {
    this.growArray(arraySize);
    if (hashSize > 0) this.allocateNodes(hashSize);
  }

  get(key: Slot): Slot {
    if (key.type === Tag.number) return this.getAt(key.value as number);
    return this.byKey.get(mapKey(key))?.value ?? NIL;
  }

  getAt(index: number): Slot {
    if ((index | 0) === index && index > 0 && index <= this.array.length) return this.array[index - 1] as Slot;
    return this.byKey.get(index)?.value ?? NIL;
  }

  /** For a name in ASCII. */
  getNamed(name: string): Slot {
    return this.byKey.get(name)?.value ?? NIL;
  }

  set(key: Slot, value: Slot): void {
    const { type, value: content } = value;
    let slot = this.get(key);
    if (slot === NIL) {
      if (type === Tag.nil) return;
      slot = this.insert(new TValue(key.type, key.value), new TValue(Tag.nil, null));
    }
    slot.type = type;
    slot.value = content;
  }

  /** Makes the array part at least this long. Returns by how much it grew. */
  reserve(size: number): number {
    const added = Math.max(0, size - this.array.length);
    if (added > 0) this.rebuild(size, this.nodes.length);
    return added;
  }

  /** What `#` gives. */
  length(): number {
    const isNil = (index: number) => this.getAt(index).type === Tag.nil;
    let present = 0;
    let absent = this.array.length;
    if (absent === 0 || !isNil(absent)) {
      present = absent++;
      for (; absent <= LARGEST_INDEX && !isNil(absent); absent *= 2) present = absent;
      if (absent > LARGEST_INDEX) {
        for (present = 0; !isNil(present + 1); ) present++;
        return present;
      }
    }
    while (absent - present > 1) {
      const middle = Math.floor((present + absent) / 2);
      if (isNil(middle)) absent = middle;
      else present = middle;
    }
    return present;
  }

  /** The largest number that is a key, or 0. */
  largestIndex(): number {
    let largest = this.array.length;
    while (largest > 0 && this.array[largest - 1]?.type === Tag.nil) largest--;
    for (const node of this.nodes) {
      if (node?.key.type !== Tag.number || node.value.type === Tag.nil) continue;
      largest = Math.max(largest, node.key.value as number);
    }
    return largest;
  }

  /** The entry after a key, null at the end, or nothing if the key is not in the table. */
  after(key: Slot): [Slot, Slot] | null | undefined {
    const { array, nodes } = this;
    let at = 0;
    if (key.type !== Tag.nil) {
      const node = this.byKey.get(mapKey(key));
      if (!node && this.get(key) === NIL) return undefined;
      at = node ? array.length + node.index + 1 : (key.value as number);
    }
    for (; at < array.length; at++) {
      const value = array[at] as Slot;
      if (value.type !== Tag.nil) return [new TValue(Tag.number, at + 1), value];
    }
    for (at -= array.length; at < nodes.length; at++) {
      const node = nodes[at];
      if (node && node.value.type !== Tag.nil) return [node.key, node.value];
    }
    return null;
  }

  get arraySize(): number {
    return this.array.length;
  }

  get hashSize(): number {
    return this.nodes.length;
  }

  /** Shows every key and value. */
  visit(see: (slot: Slot) => void): void {
    this.array.forEach(see);
    for (const node of this.nodes) {
      if (!node) continue;
      see(node.key);
      see(node.value);
    }
  }

  [SAVE](include: (value: unknown) => void): Saved {
    const { metatable, flags, note, lastFree } = this;
    const array = this.array.slice();
    const nodes = this.nodes.slice();
    const contents: unknown[] = [];
    const keep = ({ type, value }: Slot) => {
      contents.push(type, value);
      if (type !== Tag.string) include(value);
    };
    array.forEach(keep);
    for (const node of nodes) {
      if (!node) continue;
      keep(node.value);
      if (node.key.type !== Tag.string) include(node.key.value);
    }
    include(metatable);
    include(note);

    return {
      bytes: (array.length + nodes.length + contents.length) * 8 + 256,
      restore: () => {
        Object.assign(this, { metatable, flags, note, lastFree, array: array.slice() });
        this.restoreNodes(nodes);
        let at = 0;
        const fill = (slot: Slot) => {
          slot.type = contents[at++] as number;
          slot.value = contents[at++];
        };
        array.forEach(fill);
        for (const node of nodes) if (node) fill(node.value);
      },
    };
  }

  private restoreNodes(nodes: (Node | undefined)[]): void {
    if (nodes.length === this.nodes.length && nodes.every((node, index) => node === this.nodes[index])) return;
    // A cached slot is trusted for as long as it is not nil, so a slot that leaves the table must become nil.
    for (const node of this.nodes) if (node) node.value.type = Tag.nil;
    this.version++;
    this.nodes = nodes.slice();
    this.byKey = nodes.length > 0 ? new Map() : NO_KEYS;
    for (const [index, node] of nodes.entries()) {
      if (!node) continue;
      node.index = index;
      this.byKey.set(mapKey(node.key), node);
    }
  }

  /** Returns the slot that holds the key's value. */
  private insert(key: Slot, value: Slot): Slot {
    const { nodes } = this;
    this.version++;
    const home = nodes.length > 0 ? mainPosition(key, nodes.length) : -1;
    const occupant = nodes[home];
    const node: Node = { key, value, index: home };
    if (home >= 0 && (!occupant || occupant.value.type === Tag.nil)) {
      if (occupant) this.byKey.delete(mapKey(occupant.key));
    } else {
      const free = this.takeFreeIndex();
      if (!occupant || free < 0) {
        this.rehash(key);
        const slot = this.get(key);
        return slot === NIL ? this.insert(key, value) : slot;
      }
      this.resolveCollision(occupant, node, free);
    }
    nodes[node.index] = node;
    this.byKey.set(mapKey(key), node);
    return value;
  }

  /** When two keys want one place, the old key keeps it only if its hash leads there. The other gets the free place. */
  private resolveCollision(occupant: Node, node: Node, free: number): void {
    const mover = mainPosition(occupant.key, this.nodes.length) === occupant.index ? node : occupant;
    mover.index = free;
    this.nodes[free] = mover;
  }

  private takeFreeIndex(): number {
    while (this.lastFree > 0) if (!this.nodes[--this.lastFree]) return this.lastFree;
    return -1;
  }

  /** The array part becomes the longest power of two that is more than half full. */
  private rehash(newKey: Slot): void {
    const countByBits: number[] = new Array(32).fill(0);
    let total = 0;
    const count = (key: unknown) => {
      total++;
      if (typeof key !== "number" || (key | 0) !== key || key < 1) return;
      const bits = 32 - Math.clz32(key - 1);
      countByBits[bits] = (countByBits[bits] ?? 0) + 1;
    };
    for (const [index, slot] of this.array.entries()) if (slot.type !== Tag.nil) count(index + 1);
    for (const node of this.nodes) if (node && node.value.type !== Tag.nil) count(mapKey(node.key));
    count(mapKey(newKey));

    let arraySize = 0;
    let inArray = 0;
    for (let bits = 0, size = 1, below = 0; size / 2 < total; bits++, size *= 2) {
      below += countByBits[bits] ?? 0;
      if (countByBits[bits] && below > size / 2) [arraySize, inArray] = [size, below];
    }
    this.rebuild(arraySize, total - inArray);
  }

  private rebuild(arraySize: number, hashSize: number): void {
    const { array, nodes } = this;
    const cutOff = array.splice(arraySize);
    this.growArray(arraySize);
    this.allocateNodes(hashSize);
    for (const [index, value] of cutOff.entries()) this.set(new TValue(Tag.number, arraySize + index + 1), value);
    for (const node of nodes.reverse()) if (node && node.value.type !== Tag.nil) this.reinsert(node);
  }

  /** A key that stays in the hash part keeps its slot, which an instruction may have cached. */
  private reinsert({ key, value }: Node): void {
    if (this.get(key) === NIL) this.insert(key, value);
    else this.set(key, value);
  }

  private growArray(size: number): void {
    while (this.array.length < size) this.array.push(new TValue(Tag.nil, null));
  }

  private allocateNodes(size: number): void {
    this.lastFree = size > 0 ? 1 << (32 - Math.clz32(size - 1)) : 0;
    this.nodes = new Array(this.lastFree).fill(undefined);
    this.byKey = size > 0 ? new Map() : NO_KEYS;
  }
}
