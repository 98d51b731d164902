import { SAVE, type SavesItself } from "../base/saved-state.ts";
import type { Table } from "./dialect/table.ts";
import { type Closure, type LuaString, NIL, type Slot, Tag, TString, TValue } from "./fengari.ts";
import { placeIn } from "./frames.ts";
import { bytesOf, textOf } from "./text.ts";
import type { LuaFunction, LuaOpaque, LuaTable, LuaValue } from "./values.ts";

type LuaObject = LuaTable | LuaFunction | LuaOpaque;

const BASIC_TYPE = 0x0f;

/** Turns Fengari's values into `LuaValue`s and back. An object keeps one identity on each side. */
export class Bridge implements SavesItself {
  private readonly handles = new WeakMap<object, LuaObject>();

  constructor(readonly call: (callee: Slot, args: LuaValue[]) => LuaValue[]) {}

  toJs({ type, value }: Slot): LuaValue {
    if (type === Tag.number) return value as number;
    if (type === Tag.nil) return undefined;
    if (type === Tag.boolean) return Boolean(value);
    if (type === Tag.string) return textOf((value as LuaString).realstring);
    let handle = this.handles.get(value as object);
    if (!handle) {
      handle = this.wrap(new TValue(type, value));
      this.handles.set(value as object, handle);
    }
    return handle;
  }

  toLua(value: LuaValue): Slot {
    if (typeof value === "number") return new TValue(Tag.number, value);
    if (typeof value === "boolean") return new TValue(Tag.boolean, value);
    if (typeof value === "string") return new TValue(Tag.string, new TString(null, bytesOf(value)));
    const slot = value instanceof Handle ? value.slot : NIL;
    return new TValue(slot.type, slot.value);
  }

  /** A handle has no state of its own, so the same one serves before and after a restore. */
  [SAVE](): undefined {}

  private wrap(slot: Slot): LuaObject {
    if (slot.type === Tag.table) return new TableHandle("table", slot, this);
    if ((slot.type & BASIC_TYPE) === Tag.luaFunction) return new FunctionHandle("function", slot, this);
    return new Handle(slot.type === Tag.thread ? "thread" : "userdata", slot, this);
  }
}

/** JavaScript's reference to a Lua object. Saving it saves the object, even if Lua can no longer reach that. */
export class Handle<Kind> implements SavesItself {
  constructor(
    readonly kind: Kind,
    readonly slot: Slot,
    protected readonly bridge: Bridge,
  ) {}

  [SAVE](include: (value: unknown) => void): undefined {
    include(this.slot.value);
  }
}

class FunctionHandle extends Handle<"function"> implements LuaFunction {
  get origin() {
    if (this.slot.type !== Tag.luaFunction) return undefined;
    const { p } = this.slot.value as Closure;
    return placeIn(p, p.linedefined);
  }

  call(...args: LuaValue[]): LuaValue[] {
    return this.bridge.call(this.slot, args);
  }
}

class TableHandle extends Handle<"table"> implements LuaTable {
  private readonly table = this.slot.value as Table;

  get note() {
    return this.table.note;
  }

  set note(note: unknown) {
    this.table.note = note;
  }

  get length() {
    return this.table.length();
  }

  get origin() {
    const { madeBy, madeAtPc } = this.table;
    return madeBy && placeIn(madeBy, madeBy.lineinfo[madeAtPc]);
  }

  get(key: LuaValue): LuaValue {
    // An ASCII name is its own key, so most look-ups need no encoding.
    const named = typeof key === "string" && /^\w*$/.test(key);
    return this.bridge.toJs(named ? this.table.getNamed(key) : this.table.get(this.bridge.toLua(key)));
  }

  set(key: LuaValue, value: LuaValue): void {
    this.table.set(this.bridge.toLua(key), this.bridge.toLua(value));
    this.table.flags = 0;
  }

  entries(): [LuaValue, LuaValue][] {
    const entries: [LuaValue, LuaValue][] = [];
    for (let entry = this.table.after(NIL); entry; entry = this.table.after(entry[0])) {
      entries.push([this.bridge.toJs(entry[0]), this.bridge.toJs(entry[1])]);
    }
    return entries;
  }
}
