import { countLetters } from "../../core/reading.ts";
import type { StoryEvent, WarningTopic } from "../../core/state.ts";
import type { Session } from "../../session/session.ts";
import { type Finding, fault, note } from "./finding.ts";

const LESSER: WarningTopic[] = ["unsimulated", "format", "ending"];
/** A quick reader's pace. */
const MS_PER_LETTER = 30;

/** What went wrong while a mission was watched. */
export function checkRun(watched: Session): Finding[] {
  const { events, fault: error } = watched;
  const warnings = events.flatMap((event) =>
    event.kind === "warning" ? (LESSER.includes(event.topic) ? note : fault)(event.message, event.place) : [],
  );
  return [
    ...warnings,
    ...briefLines(events),
    ...(error ? [fault(error.reason, error.place)] : unfinishedScene(watched)),
  ];
}

function unfinishedScene({ context, events, inScene, ending, tick }: Session): Finding[] {
  const { scenes, limits } = context;
  if (!inScene || ending) return [];
  const since = events.findLast(({ kind }) => kind === "sceneStart" || kind === "sceneEnd")?.tick ?? 0;
  if (tick - since < limits.fastForwardMs) return [];
  const { current, lastStep, queued } = scenes;
  if (lastStep)
    return [
      fault(
        `scene ${lastStep.scene} never ends: step ${lastStep.step} (${lastStep.name}) is still running`,
        lastStep.place,
      ),
    ];
  if (queued > 0)
    return [fault("a scene is queued but never runs: call AnimUnWait and ShowAnimation on every tick", current?.place)];
  return [fault("the letterbox never lifts: SetCinematicMode(true) or AnimInit(true) has no scene to end it")];
}

/** A line is cut short when its speaker, or the next one, takes the eye from it. */
function briefLines(events: readonly StoryEvent[]): Finding[] {
  const lines = events.filter((event) => event.kind === "line");
  return lines.flatMap(({ tick, text, actor, place }, index) => {
    const next = lines[index + 1];
    const shownMs = next ? next.tick - tick : Number.POSITIVE_INFINITY;
    const isChorus = next?.actor !== actor && shownMs < 100;
    const neededMs = countLetters(text) * MS_PER_LETTER;
    if (isChorus || shownMs >= neededMs) return [];
    return note(
      `this line has ${shownMs} ms, too brief to read: give it about ${Math.ceil(neededMs / 50) * 100}`,
      place,
    );
  });
}
