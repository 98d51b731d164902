import { SAVE, type SavesItself } from "../base/saved-state.ts";

type Shown = { shownId?: number };

/** Far above the ids that a script is given. */
const FIRST_INSPECTED_ID = 0x4000_0000;

/** The numbers that `tostring` shows for objects. It takes the place of Fengari's WeakMap, which cannot be saved. */
export class ShownIds implements SavesItself {
  /** While this is on, an object that has no id is shown with one that the script never sees. */
  inspecting = false;
  /** A native function is shared by all VMs, so it cannot carry its own id. */
  private readonly ofNatives = new Map<object, number>();
  private readonly inspected = new WeakMap<object, number>();
  private nextInspected = FIRST_INSPECTED_ID;

  get(object: Shown): number | undefined {
    const id = typeof object === "function" ? this.ofNatives.get(object) : object.shownId;
    if (id || !this.inspecting) return id;
    if (!this.inspected.has(object)) this.inspected.set(object, this.nextInspected++);
    return this.inspected.get(object);
  }

  set(object: Shown, id: number): void {
    if (typeof object === "function") this.ofNatives.set(object, id);
    else object.shownId = id;
  }

  [SAVE](include: (value: unknown) => void): undefined {
    include(this.ofNatives);
  }
}
