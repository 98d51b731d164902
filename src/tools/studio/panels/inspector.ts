import { button, element, fill, setShown } from "../../../ui/dom.ts";
import { Transcript } from "../../../ui/transcript.ts";
import type { Desk } from "../desk.ts";
import type { Run } from "../replay/run.ts";
import { changeDetector, emptyState } from "../widgets.ts";
import { eventsPage, gearsPage, outputPage, trackerPage } from "./inspect.ts";
import { VariablesPage } from "./variables.ts";

const TABS = ["Gears", "Tracker", "Events", "Variables", "Transcript", "Output"] as const;
/** Figures that change faster than this cannot be read. */
const REFRESH_MS = 120;

/** The state of the run at the playhead, a tab for each part. */
export class Inspector {
  readonly element: HTMLElement;
  private tab: (typeof TABS)[number] = "Gears";
  private readonly tabs = TABS.map((name) => button({ class: "quiet", role: "tab" }, () => this.pick(name), name));
  private readonly page = element("div");
  private readonly transcript = new Transcript();
  private readonly variables: VariablesPage;
  private readonly body: HTMLElement;
  private readonly changed = changeDetector();
  private told?: { run: Run; events: number };
  private sinceRefresh = 0;

  constructor(private readonly desk: Desk) {
    this.variables = new VariablesPage(desk);
    const tablist = element("div", { class: "bar tabs", role: "tablist", "aria-label": "Inspector" }, ...this.tabs);
    tablist.addEventListener("keydown", (event) => {
      const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!way) return;
      event.preventDefault();
      const index = (TABS.indexOf(this.tab) + way + TABS.length) % TABS.length;
      this.tabs[index]?.focus();
      this.tabs[index]?.click();
    });
    const pages = [this.page, this.variables.element, this.transcript.element];
    this.body = element("div", { class: "tab-body", role: "tabpanel", tabindex: 0 }, ...pages);
    this.element = element("section", { class: "inspector", "aria-label": "Inspector" }, tablist, this.body);
    this.pick(this.tab);
  }

  update(ms: number): void {
    const { session } = this.desk;
    const { run, picture, playing, busy } = session?.transport ?? {};
    this.sinceRefresh += ms;
    // A run that is on its way somewhere is not the one in the picture.
    if (busy || (playing && this.sinceRefresh < REFRESH_MS)) return;
    if (!this.changed(session, session?.variables, picture, this.tab)) return;
    this.sinceRefresh = 0;
    this.tell(run);
    if (session && this.tab === "Variables") this.variables.update(session);
    if (this.page.hidden) return;
    if (!run?.mission || !picture) fill(this.page, emptyState("Nothing is on the stage."));
    else if (this.tab === "Gears") fill(this.page, gearsPage(picture));
    else if (this.tab === "Tracker") fill(this.page, trackerPage(run.mission));
    else if (this.tab === "Events") fill(this.page, eventsPage(run.mission));
    else fill(this.page, outputPage(run.events));
  }

  private tell(run: Run | undefined): void {
    const from = run && this.told?.run === run ? this.told.events : 0;
    if (from === 0) this.transcript.clear();
    this.transcript.add(run?.events.slice(from) ?? [], !this.desk.session?.transport.playing);
    this.told = run && { run, events: run.events.length };
  }

  private pick(tab: (typeof TABS)[number]): void {
    this.tab = tab;
    this.body.ariaLabel = tab;
    this.tabs.forEach((node, index) => {
      node.ariaSelected = String(TABS[index] === tab);
      node.tabIndex = TABS[index] === tab ? 0 : -1;
    });
    setShown(this.variables.element, tab === "Variables");
    setShown(this.page, tab !== "Variables" && tab !== "Transcript");
    // Out of sight it is still there for screen readers to announce.
    this.transcript.element.classList.toggle("unseen", tab !== "Transcript");
    this.transcript.element.tabIndex = tab === "Transcript" ? 0 : -1;
    this.transcript.scrollToEnd();
  }
}
