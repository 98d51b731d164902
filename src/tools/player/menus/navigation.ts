import { readPads } from "../../../ui/controls/gamepad.ts";
import { isStray } from "../../../ui/controls/presses.ts";

const FOCUSABLE = "a[href], button:enabled, input:enabled, select:enabled";
const ARROWS: Record<string, Way> = { ArrowLeft: "left", ArrowRight: "right", ArrowUp: "up", ArrowDown: "down" };
const WAYS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const;
/** Of two buttons, the one in line with the move wins over a nearer one off to the side. */
const SIDEWAYS_COST = 3;

type Way = keyof typeof WAYS;

/** Lets the arrow keys and gamepads work the open dialog, or else whatever is marked `data-menu`. */
export function navigateMenus(root: HTMLElement): void {
  const openMenu = () =>
    [...root.querySelectorAll<HTMLElement>("dialog[open]")].at(-1) ??
    root.querySelector<HTMLElement>("[data-menu]:not([hidden])");

  window.addEventListener("keydown", (event) => {
    const way = ARROWS[event.key];
    const menu = openMenu();
    if (
      !way ||
      !menu ||
      event.altKey ||
      event.defaultPrevented ||
      document.activeElement?.matches("input, select, pre")
    )
      return;
    event.preventDefault();
    moveFocus(menu, way);
  });

  let before = new Set<string>();
  let menuBefore: HTMLElement | null = null;
  function poll() {
    const { down } = readPads();
    const menu = openMenu();
    // The press that opened a menu is not also meant for it.
    if (menu && menu === menuBefore) for (const name of down) if (!before.has(name)) pressPad(menu, name);
    [before, menuBefore] = [down, menu];
    requestAnimationFrame(poll);
  }
  window.addEventListener("gamepadconnected", poll, { once: true });
}

function pressPad(menu: HTMLElement, name: string): void {
  const focused = document.activeElement;
  if ((name === "left" || name === "right") && adjust(focused, WAYS[name][0])) return;
  if (name in WAYS) moveFocus(menu, name as Way);
  else if (name === "a") {
    if (focused instanceof HTMLElement && menu.contains(focused) && !isStray(focused)) focused.click();
  } else if (name === "b" || name === "start" || name === "y")
    menu.querySelector<HTMLElement>(":scope > .close")?.click();
}

/** Returns false if the control has no value to step through. */
function adjust(control: Element | null, step: number): boolean {
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = (control.selectedIndex + step + control.length) % control.length;
  } else if (control instanceof HTMLInputElement && control.type === "range") control.stepUp(step);
  else return false;
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type));
  return true;
}

function moveFocus(menu: HTMLElement, way: Way): void {
  const controls = [...menu.querySelectorAll<HTMLElement>(FOCUSABLE)].filter((control) => control.offsetParent);
  const from = controls.find((control) => control === document.activeElement)?.getBoundingClientRect();
  const [x, y] = WAYS[way];
  const cost = (control: HTMLElement) => {
    if (!from) return 0;
    const to = control.getBoundingClientRect();
    const dx = gap(from.left, from.right, to.left, to.right);
    const dy = gap(from.top, from.bottom, to.top, to.bottom);
    const ahead = dx * x + dy * y;
    return ahead > 0 ? ahead + SIDEWAYS_COST * Math.abs(dx * y + dy * x) : Number.POSITIVE_INFINITY;
  };
  const reachable = controls.filter((control) => Number.isFinite(cost(control)));
  reachable.sort((one, other) => cost(one) - cost(other))[0]?.focus({ focusVisible: true });
}

/** How far one span lies past another: negative if before it, and 0 if they overlap. */
function gap(fromStart: number, fromEnd: number, toStart: number, toEnd: number): number {
  if (toStart >= fromEnd - 1) return toStart - fromEnd + 2;
  return toEnd <= fromStart + 1 ? toEnd - fromStart - 2 : 0;
}
