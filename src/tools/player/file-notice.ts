import { locate } from "../../base/fault.ts";
import { nameOf } from "../../content/paths.ts";
import type { StoryEvent, WarningTopic } from "../../core/state.ts";
import { element } from "../../ui/dom.ts";
import type { Notices } from "../../ui/notices.ts";

/** Other warnings are for the author alone, who has the studio and `check`. */
const SHOWN_TOPICS: WarningTopic[] = ["missing", "file"];
const MOST_LISTED = 3;

/** One notice for all that a mission goes on without: pictures and sounds that are missing or broken, or a script's code. */
export class FileNotice {
  private readonly messages = new Set<string>();
  private notice?: HTMLElement;

  constructor(private readonly notices: Notices) {}

  add(events: readonly StoryEvent[]): void {
    const known = this.messages.size;
    for (const event of events) {
      if (event.kind !== "warning" || !SHOWN_TOPICS.includes(event.topic)) continue;
      const { message, place } = event;
      this.messages.add(locate(message, place && { ...place, file: nameOf(place.file) }));
    }
    if (this.messages.size > known) this.show();
  }

  remove(): void {
    this.notice?.remove();
  }

  private show(): void {
    const [newest = "", ...earlier] = [...this.messages].reverse();
    const listed = earlier.slice(0, MOST_LISTED - 1);
    if (earlier.length > listed.length) listed.push(`And ${earlier.length - listed.length} more.`);
    this.remove();
    this.notice = this.notices.show(newest, ...listed.map((message) => element("p", {}, message)));
  }
}
