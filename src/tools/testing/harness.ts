// The page's half of the fixture. Story time moves only when a test asks.

import { Fault, locate } from "../../base/fault.ts";
import { DEFAULT_LIMITS } from "../../base/limits.ts";
import { loadCatalog } from "../../content/catalog.ts";
import { NotFetched, whenFetched } from "../../content/file-system.ts";
import { Loader } from "../../content/loader.ts";
import type { Input } from "../../core/input.ts";
import type { StoryEvent } from "../../core/state.ts";
import { createView, type View } from "../../render/view.ts";
import { evaluate } from "../../session/lua-data.ts";
import { type Mission, openMission, seek } from "../../session/mission.ts";
import { Controls } from "../../ui/controls/index.ts";
import { checkSkips } from "../check/skips.ts";
import { watch } from "../check/watch.ts";
import type { Goal, Harness, HarnessWindow, StartOptions } from "./protocol.ts";

export function startHarness(root: HTMLElement): void {
  const harness = new PageHarness(root);
  const askMoonstage: HarnessWindow["askMoonstage"] = async (method, args) => {
    try {
      return { result: await Reflect.apply(harness[method], harness, args) };
    } catch (error) {
      return { error: (error as Error).message, traceback: error instanceof Fault ? error.traceback : [] };
    }
  };
  Object.assign(window, { askMoonstage });
}

class PageHarness implements Harness {
  private loaded?: Mission;
  /** Made for the first screenshot: most tests draw nothing. */
  private view?: View;
  private seen: StoryEvent[] = [];

  constructor(private readonly root: HTMLElement) {
    new Controls({
      stage: root,
      inScene: () => this.loaded?.inScene ?? false,
      send: (command) => {
        const isView = command.kind === "menu" || command.kind === "pan" || command.kind === "zoom";
        if (!isView && command.kind !== "point") this.loaded?.input(command);
      },
    });
  }

  async start(options: StartOptions) {
    const { open, faults } = await loadCatalog(location.href, new Loader(), DEFAULT_LIMITS);
    if (!open?.script) throw faults[0] ?? new Fault("load takes the path of a .lua file");
    this.loaded = await openMission({ ...options, files: open.campaign.files, script: open.script });
  }

  async run(goal: Goal, withinMs: number) {
    const last = "tick" in goal ? goal.tick : this.mission.tick + withinMs;
    const pattern = "line" in goal && new RegExp(...goal.line);
    const reaches = (event: StoryEvent) => {
      if (pattern) return (event.kind === "line" || event.kind === "caption") && event.text.search(pattern) >= 0;
      return "sceneEnd" in goal && event.kind === "sceneEnd";
    };
    while (this.mission.tick < last && !this.mission.ending) {
      if ((await this.runTo("tick" in goal ? last : this.mission.tick + 1)).some(reaches)) return true;
    }
    return "tick" in goal;
  }

  async input(input: Input) {
    this.mission.input(input);
  }

  async flush() {
    do await this.runTo(this.mission.tick + 1);
    while (this.mission.fastForwarding && !this.mission.ending);
  }

  async snapshot() {
    return this.mission.snapshot();
  }

  async events() {
    this.takeEvents();
    return this.seen;
  }

  async lua(expression: string) {
    return evaluate(this.mission.services.vm, expression);
  }

  async draw() {
    const renderer = new URLSearchParams(location.search).get("test") === "webgl" ? "webgl" : "canvas";
    this.view ??= createView(this.root, { renderer, onFrame() {} });
    await this.view.show(this.mission);
    await this.view.settle();
  }

  skipFaults() {
    return whenFetched(() => {
      const watched = watch({ ...this.mission.options, inputs: this.mission.inputs });
      if (watched.error) throw watched.error;
      if (!watched.events.some(({ kind }) => kind === "sceneEnd")) return ["no scene plays to its end"];
      return checkSkips(watched, true).map(({ message, place }) => locate(message, place));
    });
  }

  private get mission(): Mission {
    if (!this.loaded) throw new Fault("no mission is loaded: call mission.load first");
    return this.loaded;
  }

  private async runTo(tick: number): Promise<StoryEvent[]> {
    try {
      this.mission.runTo(tick);
      return this.takeEvents();
    } catch (error) {
      if (!(error instanceof NotFetched)) throw error;
      await error.fetch();
      this.loaded = await seek(this.mission, tick);
      const seenBefore = this.seen.splice(0).length;
      return this.takeEvents().slice(seenBefore);
    }
  }

  private takeEvents(): StoryEvent[] {
    const events = this.loaded?.takeEvents() ?? [];
    for (const event of events) this.seen.push(event);
    return events;
  }
}
