import { counted } from "../format.ts";
import type { Problem } from "../problems.ts";
import type { Studio } from "../studio.ts";
import { Button } from "../widgets.tsx";

const MOST_LISTED = 200;

/** Errors, warnings and the findings of `check`. Each leads to its line and its moment. */
export function Problems({ studio }: { studio: Studio }) {
  const problems = studio.problems.value;
  const faults = problems.filter(({ severity }) => severity === "fault").length;
  const notes = problems.length - faults;
  const counts = [faults > 0 && counted(faults, "fault"), notes > 0 && counted(notes, "note")].filter(Boolean);
  const summary = studio.mission.value?.pending.value ? "Checking…" : counts.join(", ") || "None found";
  return (
    <section class="problems" aria-label="Problems">
      <header class="bar">
        <h3>Problems</h3>
        <span class="note" role="status">
          {summary}
        </span>
      </header>
      <ul>{problems.slice(0, MOST_LISTED).map((problem) => row(studio, problem))}</ul>
    </section>
  );
}

function row(studio: Studio, { severity, message, place, tick }: Problem) {
  const visit = () => {
    if (tick !== undefined) studio.playhead.seek(tick);
    if (place) void studio.edit(place);
  };
  return (
    <li>
      <Button class={`quiet is-${severity}`} icon={severity === "fault" ? "warning" : "note"} onClick={visit}>
        <span>
          {place && <code>{studio.nameOf(place)}</code>}
          {message}
        </span>
      </Button>
    </li>
  );
}
