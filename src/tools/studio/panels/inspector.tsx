import { useSignal, useSignalEffect } from "@preact/signals";
import type { TargetedKeyboardEvent } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Session } from "../../../session/session.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import { Transcript } from "../../../ui/transcript.ts";
import type { Playhead } from "../replay/playhead.ts";
import type { Studio } from "../studio.ts";
import { Button, Embedded, Empty } from "../widgets.tsx";
import { eventsPage, gearsPage, outputPage, trackerPage } from "./inspector-pages.tsx";
import { Variables } from "./variables.tsx";

const TABS = ["Gears", "Tracker", "Events", "Variables", "Transcript", "Output"] as const;
const PAGES = { Gears: gearsPage, Tracker: trackerPage, Events: eventsPage, Output: outputPage };
/** Figures that change faster than this cannot be read. */
const REFRESH_MS = 120;

/** The state of the session at the playhead, a tab for each part. */
export function Inspector({ studio }: { studio: Studio }) {
  const tab = useSignal<(typeof TABS)[number]>("Gears");
  const [mission, session] = [studio.mission.value, studio.playhead.session.value];
  const snapshot = useReadableSnapshot(studio.playhead);
  const transcript = useTranscript(studio.playhead, tab.value === "Transcript");

  function moveTab(event: TargetedKeyboardEvent<HTMLElement>) {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    const next =
      event.currentTarget.querySelectorAll("button")[(TABS.indexOf(tab.value) + way + TABS.length) % TABS.length];
    next?.focus();
    next?.click();
  }

  function page() {
    if (tab.value === "Transcript") return null;
    if (tab.value === "Variables") return mission && <Variables mission={mission} now={snapshot?.variables} />;
    return session ? PAGES[tab.value](session) : <Empty>Nothing is on the stage.</Empty>;
  }

  return (
    <section class="inspector" aria-label="Inspector">
      <div class="bar tabs" role="tablist" aria-label="Inspector" onKeyDown={moveTab}>
        {TABS.map((name) => (
          <Button
            class="quiet"
            role="tab"
            aria-selected={name === tab.value}
            tabIndex={name === tab.value ? 0 : -1}
            onClick={() => (tab.value = name)}
          >
            {name}
          </Button>
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: keys must be able to scroll it */}
      <div class="tab-body" role="tabpanel" tabIndex={0} aria-label={tab.value}>
        {page()}
        <Embedded node={transcript.element} />
      </div>
    </section>
  );
}

/** The playhead's snapshot, but not while a seek is under way, and only now and then while it plays. */
function useReadableSnapshot({ snapshot, busy, playing }: Playhead): Snapshot | undefined {
  const readable = useSignal<Snapshot>();
  const refreshedAt = useRef(0);
  useSignalEffect(() => {
    const latest = snapshot.value;
    if (busy.value || (playing.value && performance.now() - refreshedAt.current < REFRESH_MS)) return;
    refreshedAt.current = performance.now();
    readable.value = latest;
  });
  return readable.value;
}

/** A transcript of all up to the playhead. Out of sight it is still there for screen readers to announce. */
function useTranscript({ session, snapshot, busy, playing }: Playhead, inSight: boolean): Transcript {
  const transcript = useMemo(() => new Transcript(), []);
  const added = useRef<{ session?: Session; events: number }>({ events: 0 });
  useSignalEffect(() => {
    if (snapshot.value && busy.value) return;
    const events = session.value?.events ?? [];
    const goesOn = added.current.session === session.value && added.current.events <= events.length;
    if (!goesOn) transcript.clear();
    transcript.add(events.slice(goesOn ? added.current.events : 0), !playing.peek());
    added.current = { session: session.value, events: events.length };
  });
  useLayoutEffect(() => {
    transcript.element.classList.toggle("unseen", !inSight);
    transcript.element.tabIndex = inSight ? 0 : -1;
    transcript.scrollToEnd();
  }, [inSight]);
  return transcript;
}
