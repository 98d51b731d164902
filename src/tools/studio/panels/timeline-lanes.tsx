import type { OpenMission } from "../open-mission.ts";
import type { Span } from "../replay/outline.ts";
import type { Studio } from "../studio.ts";
import { Button } from "../widgets.tsx";
import { inputSpans, layOut, type Range } from "./timeline-layout.ts";

const LABELLED_FROM_PX = 26;
const HUES = { scene: "#b392ff", step: "#6f8dff", line: "#8d9ae0", asks: "var(--lantern)", input: "var(--leaf)" };
const SPEAKER_HUES = ["#58d0c0", "#ff8fb4", "#b6dc6e", "#6cc0ff", "#ffa070", "#dc9bff"];

/** The timeline's lanes, each as its name and its blocks. `onPress` is told of a block under a pressed pointer. */
export function lanesOf(studio: Studio, mission: OpenMission, range: Range, onPress: (span: Span) => void) {
  const { scenes, steps, lines } = mission.outline.value;
  const { session, inputs } = studio.playhead;
  const logged = mission.dryRun.value?.inputs ?? (inputs.value.length > 0 ? session.value?.inputs : []) ?? [];
  const running = new Set<Span>([...mission.runningSteps.value, ...mission.runningLines.value]);
  const speakers = [...new Set(lines.map(({ speaker }) => speaker))];

  function lane<Kind extends Span>(
    title: string,
    spans: readonly Kind[],
    describe: (span: Kind) => { look: keyof typeof HUES; hue?: string; name?: string; text?: string },
  ) {
    const { blocks, rows } = layOut(spans, range);
    const buttons = blocks.map(({ span, left, width, row }) => {
      const { look, hue = HUES[look], name = span.label, text = name } = describe(span);
      return (
        <Button
          class={`block ${look}`}
          style={`left:${left}px;width:${width}px;--row:${row};--hue:${hue}`}
          tabIndex={-1}
          title={name}
          aria-label={name}
          aria-current={running.has(span) ? "step" : undefined}
          onPointerDown={() => onPress(span)}
          // A screen reader clicks without pressing.
          onClick={({ detail }) => detail === 0 && studio.goTo(span)}
        >
          {width >= LABELLED_FROM_PX && text}
        </Button>
      );
    });
    const box = { class: "lane", style: `--rows:${rows}` };
    return {
      name: <div {...box}>{title}</div>,
      blocks: (
        // biome-ignore lint/a11y/useSemanticElements: a fieldset is for forms
        <div {...box} role="group" aria-label={title}>
          {buttons}
        </div>
      ),
    };
  }

  const lanes = [
    lane("Scenes", scenes, () => ({ look: "scene" })),
    lane("Steps", steps, ({ label, scene, step }) => ({
      look: "step",
      name: `Scene ${scene}, step ${step}: ${label}`,
      text: label.replace(/^Anim(?=[A-Z])/, ""),
    })),
    lane("Lines", lines, ({ label, speaker, asks }) => ({
      look: asks ? "asks" : "line",
      hue: speaker === undefined ? undefined : SPEAKER_HUES[speakers.indexOf(speaker) % SPEAKER_HUES.length],
      name: speaker ? `${speaker}: ${label}` : label,
    })),
  ];
  if (logged.length > 0)
    lanes.push(lane("Inputs", inputSpans(logged, mission.length.value), () => ({ look: "input" })));
  return lanes;
}
