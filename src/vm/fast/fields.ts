import type { Table } from "../dialect/table.ts";
import { type Instruction, NIL, type Slot, Tag } from "../fengari.ts";

/** A longer chain of `__index` tables may be a loop, which is Fengari's to report. */
const MOST_PARENTS = 4;

/**
 * The slot of `table[key]`. An instruction whose key is a constant string caches the slot that it last found.
 * A cached slot is good while it is not nil, or the table's version is the same: only a nil slot can lose its key.
 */
function ownSlot(table: Table, key: Slot, instruction: Instruction, keyIsConstant: boolean): Slot {
  const cached = instruction.slot;
  if (cached !== null && instruction.table === table) {
    if (cached.type !== Tag.nil || instruction.version === table.version) return cached;
  }
  const slot = table.get(key);
  // A miss in a table with a metatable is not cached, so that the cache can hold the hit in its `__index` table.
  if (keyIsConstant && key.type === Tag.string && (slot.type !== Tag.nil || !table.metatable)) {
    instruction.table = table;
    instruction.slot = slot;
    instruction.version = table.version;
  }
  return slot;
}

/** Whether an instruction's cached miss still holds: the table has no new key, and no metatable to look in. */
export function isStillAbsent(instruction: Instruction): boolean {
  const table = instruction.table as Table;
  return instruction.version === table.version && table.metatable === null;
}

/** Does `into = owner[key]`, unless that would call a metamethod or raise an error. */
export function getField(
  owner: Slot,
  key: Slot,
  into: Slot,
  instruction: Instruction,
  keyIsConstant: boolean,
): boolean {
  for (let holder = owner, depth = 0; holder.type === Tag.table && depth <= MOST_PARENTS; depth++) {
    const table = holder.value as Table;
    const slot = ownSlot(table, key, instruction, keyIsConstant);
    holder = slot.type === Tag.nil && table.metatable ? table.metatable.getNamed("__index") : NIL;
    if (holder.type !== Tag.nil) continue;
    into.type = slot.type;
    into.value = slot.value;
    return true;
  }
  return false;
}

/** Does `owner[key] = value`, if the key has a slot already and no metamethod could be due. */
export function setField(
  owner: Slot,
  key: Slot,
  value: Slot,
  instruction: Instruction,
  keyIsConstant: boolean,
): boolean {
  if (owner.type !== Tag.table) return false;
  const table = owner.value as Table;
  const slot = ownSlot(table, key, instruction, keyIsConstant);
  if (slot.type === Tag.nil) {
    if (slot === NIL || table.metatable) return false;
    table.flags = 0;
  }
  slot.type = value.type;
  slot.value = value.value;
  return true;
}
