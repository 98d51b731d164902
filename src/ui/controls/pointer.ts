import type { Point } from "../../render/geometry.ts";
import type { Send } from "./commands.ts";

/** A press that moves less than this is a click. */
const DRAG_PX = 8;
const ZOOM_PER_WHEEL_PX = 1.0015;
const PX_PER_WHEEL_LINE = 30;

/** Mouse and fingers on the stage: drag to pan, wheel or pinch to zoom, click to point, right click for weapons. */
export function listenToPointer(stage: HTMLElement, send: Send, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  let dragged = false;

  function on<Type extends keyof HTMLElementEventMap>(type: Type, handle: (event: HTMLElementEventMap[Type]) => void) {
    stage.addEventListener(type, handle, { signal, passive: false });
  }

  on("pointerdown", (event) => {
    if (event.button === 2) send({ kind: "menu", name: "weapons" });
    if (event.button !== 0) return;
    stage.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    dragged = pointers.size > 1;
  });

  on("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    const to = { x: event.clientX, y: event.clientY };
    if (!from || (!dragged && distance(from, to) < DRAG_PX)) return;
    dragged = true;
    pointers.set(event.pointerId, to);
    send({ kind: "pan", dx: (from.x - to.x) / pointers.size, dy: (from.y - to.y) / pointers.size });
    const other = [...pointers.values()].find((point) => point !== to);
    if (other) send({ kind: "zoom", factor: Math.max(1, distance(to, other)) / Math.max(1, distance(from, other)) });
  });

  on("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && !dragged) send({ kind: "point", x: event.clientX, y: event.clientY });
  });

  on("pointercancel", (event) => pointers.delete(event.pointerId));
  on("contextmenu", (event) => event.preventDefault());

  on("wheel", (event) => {
    event.preventDefault();
    const px = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PX_PER_WHEEL_LINE);
    send({ kind: "zoom", factor: ZOOM_PER_WHEEL_PX ** -px });
  });
}

function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}
