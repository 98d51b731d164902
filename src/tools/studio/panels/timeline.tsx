import { useComputed, useSignalEffect } from "@preact/signals";
import type { TargetedPointerEvent, TargetedWheelEvent } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clock } from "../format.ts";
import type { OpenMission } from "../open-mission.ts";
import type { Span } from "../replay/outline.ts";
import type { Studio } from "../studio.ts";
import { Empty } from "../widgets.tsx";
import { lanesOf } from "./timeline-lanes.tsx";
import { rulerMarks, type TimelineScale } from "./timeline-layout.ts";

type Props = { studio: Studio; mission: OpenMission; scale: TimelineScale };

const ZOOM_PER_WHEEL_PX = 1.004;
/** A press that moves less than this is a click. */
const DRAG_PX = 4;

/** Scenes, steps, lines and inputs against time, with a playhead to drag. */
export function Timeline({ studio, mission, scale }: Props) {
  const { playhead } = studio;
  const scroller = useScroller(studio, scale);
  const pressedSpan = useRef<Span>(undefined);
  const position = useComputed(() => {
    const tick = Math.min(playhead.tick.value, studio.mission.value?.length.value ?? 0);
    return `translate:${tick * scale.pxPerMs.value}px`;
  });
  const time = useComputed(() => clock(playhead.tick.value));

  /** A click on a block goes to it. Any other press, and any drag, moves the playhead. */
  function press(down: TargetedPointerEvent<HTMLElement>) {
    let clicked = pressedSpan.current;
    pressedSpan.current = undefined;
    if (down.button !== 0) return;
    const track = down.currentTarget;
    const held = new AbortController();
    const drag = ({ clientX }: PointerEvent) => {
      if (clicked && Math.abs(clientX - down.clientX) < DRAG_PX) return;
      clicked = undefined;
      playhead.seek(
        Math.min(mission.length.value, (clientX - track.getBoundingClientRect().left) / scale.pxPerMs.value),
      );
    };
    const release = () => {
      held.abort();
      if (clicked) studio.goTo(clicked);
    };
    down.preventDefault();
    track.querySelector<HTMLElement>(".ruler")?.focus({ preventScroll: true });
    track.setPointerCapture(down.pointerId);
    track.addEventListener("pointermove", drag, { signal: held.signal });
    for (const end of ["pointerup", "pointercancel"]) track.addEventListener(end, release, { signal: held.signal });
    playhead.pause();
    drag(down);
  }

  function wheel(event: TargetedWheelEvent<HTMLElement>) {
    const { currentTarget, clientX, deltaX, deltaY } = event;
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      scale.zoomBy(ZOOM_PER_WHEEL_PX ** -deltaY, clientX - currentTarget.getBoundingClientRect().left);
    } else if (deltaX === 0) {
      currentTarget.scrollLeft += deltaY;
    }
  }

  const [range, length, dryRun] = [scale.range.value, mission.length.value, mission.dryRun.value];
  const { scenes, lines } = mission.outline.value;
  const at = (tick: number) => `left:${tick * range.pxPerMs}px`;
  const lanes = lanesOf(studio, mission, range, (span) => (pressedSpan.current = span));
  const pending = mission.pending.value;
  return (
    <section class="timeline" aria-label="Timeline" aria-busy={pending === "replay" || pending === "dryRun"}>
      <div class="lane-names" aria-hidden="true">
        {lanes.map(({ name }) => name)}
      </div>
      <div class="scroller" tabIndex={-1} ref={scroller} onWheel={wheel}>
        <div class="track" style={`width:${scale.zoom.value * 100}%`} onPointerDown={press}>
          <div
            class="ruler"
            role="slider"
            tabIndex={0}
            aria-label="Playhead"
            aria-valuemin={0}
            aria-valuemax={length}
            aria-valuenow={playhead.tick}
            aria-valuetext={time}
          >
            {rulerMarks(range).map(
              (tick) => tick < length && <span style={at(tick)}>{clock(tick).replace(/\.?0{1,3}$/, "")}</span>,
            )}
          </div>
          {lanes.map(({ blocks }) => blocks)}
          {dryRun?.fault && <div class="stop" style={at(dryRun.until)} title={dryRun.fault.reason} />}
          <div class="playhead" style={position} />
        </div>
      </div>
      {dryRun && scenes.length + lines.length === 0 && (
        <Empty>
          No scene plays yet. Queue one with <code>AddAnim</code>.
        </Empty>
      )}
    </section>
  );
}

/** Keeps a scrolling element and the scale in step with each other, and the playhead in sight. */
function useScroller({ playhead }: Studio, { width, scrolled, zoom, pxPerMs }: TimelineScale) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const scroller = ref.current as HTMLElement;
    const resizes = new ResizeObserver(() => (width.value = Math.max(1, scroller.clientWidth)));
    resizes.observe(scroller);
    scroller.addEventListener("scroll", () => (scrolled.value = scroller.scrollLeft));
    return () => resizes.disconnect();
  }, []);
  useLayoutEffect(() => ref.current?.scrollTo(scrolled.value, 0), [zoom.value]);
  useSignalEffect(() => {
    const x = playhead.tick.value * pxPerMs.peek() - scrolled.peek();
    if (x < 0 || x > width.peek()) ref.current?.scrollBy(x - width.peek() * (x < 0 ? 0.8 : 0.2), 0);
  });
  return ref;
}
