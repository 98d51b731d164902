// Every press in the page is seen here first, and stopped if it lands on a control that it was not meant for.
import type { Device } from "../../core/control-names.ts";
import { setDevice } from "./device.ts";
import { readPads } from "./gamepad.ts";
import { type Appearance, type Entrance, PressGuard } from "./press-guard.ts";

/** A frame that took longer was a stall, in which the player saw nothing new. */
const LONGEST_FRAME_MS = 250;
const MOVES_FOCUS = /^(Arrow.*|Tab|left|right|up|down)$/;

/** There is one player, so the page has one guard. It refuses nothing until `watchPresses` is called. */
export const pressGuard = new PressGuard();
const appearances = new WeakMap<Element, Appearance>();

/** Call as `part`, with all the controls in it, appears or comes back into use. */
export function appear(part: Element, entrance: Entrance): void {
  appearances.set(part, pressGuard.appear(entrance));
}

/** As `setShown`, for a part that takes presses. */
export function offer(part: HTMLElement, offered: boolean, entrance: Entrance): void {
  if (part.hidden !== offered) return;
  part.hidden = !offered;
  if (offered) appear(part, entrance);
}

/** Whether the latest press was meant for what was there before `target`. */
export function isStray(target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return false;
  const appearance = appearances.get(target);
  return (appearance !== undefined && pressGuard.refuses(appearance)) || isStray(target.parentElement);
}

/** Also keeps track of the device in use. Call before anything else asks for frames, so that it reads gamepads first. */
export function watchPresses(): void {
  setDevice(undefined);
  /** A screen reader clicks with no press before it, and is never refused. */
  let clickIsDue = false;

  on("pointermove", ({ pointerType, x, y }) => pointerType === "mouse" && pressGuard.moveMouse({ x, y }));
  on("pointerdown", (event) => {
    const { pointerType, x, y } = event;
    pressGuard.press({ by: pointerType === "mouse" ? "mouse" : "finger", x, y });
    setDevice(pointerType === "mouse" ? undefined : "touch");
    clickIsDue = true;
    stopIfStray(event);
  });
  // A tap clicks whatever is under the finger as it lifts, which may have come since it went down.
  on("click", (event) => {
    if (clickIsDue && event.detail > 0) stopIfStray(event);
    clickIsDue = false;
  });
  // A click that follows an edit, pasted or dictated too, is no second half of the one before.
  on("input", () => pressGuard.press("edit"));
  // The second half of the double click that opened a dialog may land outside it.
  on("cancel", (event) => clickIsDue && stopIfStray(event));
  on("keydown", (event) => {
    clickIsDue = false;
    if (!event.repeat) pressButton(event.code, "keys");
    const pressesButton = event.key === "Enter" || event.key === " ";
    if (!pressesButton || !(event.target instanceof HTMLButtonElement)) return;
    if (!event.repeat) stopIfStray(event);
    // A key that is still held from before must not choose anything.
    else if (event.target.closest("dialog, [data-menu]")) event.preventDefault();
  });

  let before = { now: performance.now(), down: new Set<string>() };
  requestAnimationFrame(function frame(now) {
    requestAnimationFrame(frame);
    pressGuard.elapse(Math.min(Math.max(0, now - before.now), LONGEST_FRAME_MS));
    const { down } = readPads();
    for (const name of down) if (!before.down.has(name)) pressButton(name, "gamepad");
    before = { now, down };
  });
}

function on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void {
  window.addEventListener(type, listener, { capture: true });
}

function pressButton(name: string, device: Device): void {
  setDevice(device);
  pressGuard.press(name);
  if (MOVES_FOCUS.test(name)) pressGuard.moveFocus();
}

function stopIfStray(event: Event): void {
  if (!isStray(event.target)) return;
  event.preventDefault();
  event.stopPropagation();
}
