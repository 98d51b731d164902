import type { Table } from "./dialect/table.ts";
import { type Closure, type LuaString, NIL, type Slot, Tag, TString, TValue } from "./fengari.ts";
import { placeIn } from "./frames.ts";
import { bytesOf, textOf } from "./text.ts";
import type { LuaFunction, LuaOpaque, LuaTable, LuaValue } from "./values.ts";

type LuaObject = LuaTable | LuaFunction | LuaOpaque;

const BASIC_TYPE = 0x0f;

/** Turns Fengari's values into `LuaValue`s and back. An object keeps one identity on each side. */
export class Bridge {
  private readonly objects = new WeakMap<object, LuaObject>();
  private readonly slots = new WeakMap<LuaObject, Slot>();

  constructor(private readonly call: (callee: Slot, args: LuaValue[]) => LuaValue[]) {}

  toJs({ type, value }: Slot): LuaValue {
    if (type === Tag.number) return value as number;
    if (type === Tag.nil) return undefined;
    if (type === Tag.boolean) return Boolean(value);
    if (type === Tag.string) return textOf((value as LuaString).realstring);
    return this.objects.get(value as object) ?? this.adopt(new TValue(type, value));
  }

  toLua(value: LuaValue): Slot {
    if (typeof value === "number") return new TValue(Tag.number, value);
    if (typeof value === "boolean") return new TValue(Tag.boolean, value);
    if (typeof value === "string") return new TValue(Tag.string, new TString(null, bytesOf(value)));
    const slot = (value && this.slots.get(value)) ?? NIL;
    return new TValue(slot.type, slot.value);
  }

  private adopt(slot: Slot): LuaObject {
    const object = this.wrap(slot);
    this.objects.set(slot.value as object, object);
    this.slots.set(object, slot);
    return object;
  }

  private wrap(slot: Slot): LuaObject {
    if (slot.type === Tag.table) return new TableView(slot.value as Table, this);
    if ((slot.type & BASIC_TYPE) !== Tag.luaFunction) return { kind: slot.type === Tag.thread ? "thread" : "userdata" };
    const prototype = slot.type === Tag.luaFunction ? (slot.value as Closure).p : undefined;
    const origin = prototype && placeIn(prototype, prototype.linedefined);
    return { kind: "function", origin, call: (...args) => this.call(slot, args) };
  }
}

class TableView implements LuaTable {
  readonly kind = "table";

  constructor(
    private readonly table: Table,
    private readonly bridge: Bridge,
  ) {}

  get length() {
    return this.table.border();
  }

  get origin() {
    const { maker, makerPc } = this.table;
    return maker && placeIn(maker, maker.lineinfo[makerPc]);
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
