import type { Signal } from "@preact/signals";
import type { TargetedPointerEvent } from "preact";

const PERCENT = { least: 15, most: 85, keyStep: 3 };

/** A bar between two parts of its parent, to drag or to move with the arrow keys. */
export function Splitter({ label, axis, percent }: { label: string; axis: "x" | "y"; percent: Signal<number> }) {
  const put = (wanted: number) => {
    percent.value = Math.min(PERCENT.most, Math.max(PERCENT.least, wanted));
  };
  const press = (event: TargetedPointerEvent<HTMLElement>) => {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  const drag = ({ currentTarget: bar, pointerId, clientX, clientY }: TargetedPointerEvent<HTMLElement>) => {
    if (!bar.hasPointerCapture(pointerId) || !bar.parentElement) return;
    const { left, top, width, height } = bar.parentElement.getBoundingClientRect();
    put(100 * (axis === "x" ? (clientX - left) / width : (clientY - top) / height));
  };
  const nudge = (event: KeyboardEvent) => {
    const way = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    put(percent.value + way * PERCENT.keyStep);
  };
  return (
    <hr
      class={`splitter ${axis}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation={axis === "x" ? "vertical" : "horizontal"}
      aria-valuenow={Math.round(percent.value)}
      onPointerDown={press}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}
