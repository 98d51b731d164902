import type { Bridge } from "./bridge.ts";
import type { Table } from "./dialect/table.ts";
import { copy } from "./fast/calls.ts";
import { NIL, type Slot, Tag } from "./fengari.ts";
import type { LuaGlobal, LuaValue } from "./values.ts";

/** One global variable. It caches its slot in the table of globals, which is good for as long as it is not nil. */
export class Global implements LuaGlobal {
  /** Called in place of the global's own value. */
  interceptor: Slot | undefined;
  private slot = NIL;

  constructor(
    private readonly key: Slot,
    private readonly globals: Table,
    private readonly bridge: Bridge,
    private readonly callForOne: (callee: Slot, args: LuaValue[]) => LuaValue,
  ) {}

  get(): LuaValue {
    return this.bridge.toJs(this.find());
  }

  set(value: LuaValue): void {
    if (typeof value === "number" && this.slot.type === Tag.number) {
      this.slot.value = value;
      return;
    }
    const given = this.bridge.toLua(value);
    if (this.find() === NIL) this.globals.set(this.key, given);
    else copy(given, this.slot);
  }

  call(...args: LuaValue[]): LuaValue {
    const callee = this.interceptor ?? this.find();
    return (callee.type & 0x0f) === Tag.luaFunction ? this.callForOne(callee, args) : undefined;
  }

  private find(): Slot {
    if (this.slot.type === Tag.nil) this.slot = this.globals.get(this.key);
    return this.slot;
  }
}
