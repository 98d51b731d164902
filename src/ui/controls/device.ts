import type { Device } from "../../core/control-names.ts";

let lastUsed: Device | undefined;
let coarsePointer: MediaQueryList | undefined;

/** Whether a finger is the main way to point here, as on a phone. */
export function isTouchScreen(): boolean {
  coarsePointer ??= matchMedia("(pointer: coarse)");
  return coarsePointer.matches;
}

export const deviceInUse = (): Device => lastUsed ?? (isTouchScreen() ? "touch" : "keys");

/** With none, it is the machine's usual one again. Style sheets read it as `data-device` on the root. */
export function setDevice(device: Device | undefined): void {
  lastUsed = device;
  document.documentElement.dataset.device = deviceInUse();
}
