import { type Signal, useComputed } from "@preact/signals";
import { clock, counted } from "../format.ts";
import type { Studio } from "../studio.ts";
import { Button, Tool } from "../widgets.tsx";
import type { TimelineScale } from "./timeline-layout.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];
const ZOOM_STEP = 1.6;

/** Play, pause, speed, stepping and the story's time. */
export function TransportBar({
  studio,
  muted,
  scale,
}: {
  studio: Studio;
  muted: Signal<boolean>;
  scale: TimelineScale;
}) {
  const { playhead } = studio;
  const mission = studio.mission.value;
  const playing = playhead.playing.value;
  const time = useComputed(() => clock(playhead.tick.value));
  const step = mission?.runningSteps.value.at(-1);
  const inputs = playhead.inputs.value.length;
  return (
    <div class="bar transport">
      <Tool label="Go to the start" keys="Home" icon="start" onClick={() => playhead.seek(0)} />
      <Tool label="Previous step" keys="Shift+←" icon="stepBack" onClick={() => studio.moveByStep(-1)} />
      <Tool label="Previous frame" keys="←" icon="left" onClick={() => studio.moveByFrame(-1)} />
      <Tool
        class="tool primary play-pause"
        label={playing ? "Pause" : "Play"}
        keys="Space, or Alt+Enter in the editor"
        icon={playing ? "pause" : "play"}
        disabled={!playhead.session.value}
        onClick={() => playhead.toggle()}
      />
      <Tool label="Next frame" keys="→" icon="right" onClick={() => studio.moveByFrame(1)} />
      <Tool label="Next step" keys="Shift+→" icon="stepOn" onClick={() => studio.moveByStep(1)} />
      <select
        aria-label="Speed"
        value={playhead.speed.value}
        onChange={(event) => (playhead.speed.value = Number(event.currentTarget.value))}
      >
        {SPEEDS.map((speed) => (
          <option value={speed}>{speed}×</option>
        ))}
      </select>
      <span class="time">
        <b role="timer" aria-label="Story time">
          {time}
        </b>
        {mission && ` / ${clock(mission.length.value)}`}
      </span>
      <span class="where note">{step && `Scene ${step.scene}, step ${step.step}: ${step.label}`}</span>
      <div class="bar-end">
        {inputs > 0 && (
          <Button class="quiet" onClick={() => mission?.reload([])}>
            Forget {counted(inputs, "input")}
          </Button>
        )}
        <Tool
          label="Mute"
          icon={muted.value ? "muted" : "sound"}
          aria-pressed={muted.value}
          onClick={() => (muted.value = !muted.value)}
        />
        <Tool label="Zoom out" keys="Ctrl+wheel" icon="minus" onClick={() => scale.zoomBy(1 / ZOOM_STEP)} />
        <Tool label="Zoom in" keys="Ctrl+wheel" icon="plus" onClick={() => scale.zoomBy(ZOOM_STEP)} />
      </div>
    </div>
  );
}
