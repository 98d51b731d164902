// The page's half of the fixture. Story time moves only when a test asks.

import { Fault, locate } from "../../base/fault.ts";
import { DEFAULT_LIMITS } from "../../base/limits.ts";
import { loadCatalog } from "../../content/catalog.ts";
import { whenFetched } from "../../content/file-system.ts";
import { Loader } from "../../content/loader.ts";
import type { Input } from "../../core/input.ts";
import type { StoryEvent } from "../../core/state.ts";
import type { View } from "../../render/view.ts";
import type { Session } from "../../session/session.ts";
import { createSession } from "../../stages/index.ts";
import { createView } from "../../stages/views.ts";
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
  private loaded?: Session;
  /** Made for the first screenshot: most tests draw nothing. */
  private view?: View;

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
    const run = { ...options, files: open.campaign.files, script: open.script };
    this.loaded = await whenFetched(() => createSession(run).start());
  }

  async run(goal: Goal, withinMs: number) {
    const last = "tick" in goal ? goal.tick : this.session.tick + withinMs;
    const pattern = "line" in goal && new RegExp(...goal.line);
    const reaches = (event: StoryEvent) => {
      if (pattern) return (event.kind === "line" || event.kind === "caption") && event.text.search(pattern) >= 0;
      return "sceneEnd" in goal && event.kind === "sceneEnd";
    };
    while (this.session.tick < last && !this.session.ending) {
      if ((await this.runTo("tick" in goal ? last : this.session.tick + 1)).some(reaches)) return true;
    }
    return "tick" in goal;
  }

  async input(input: Input) {
    this.session.input(input);
  }

  async flush() {
    do await this.runTo(this.session.tick + 1);
    while (this.session.fastForwarding && !this.session.ending);
  }

  async snapshot() {
    return this.session.snapshot();
  }

  async events() {
    return [...this.session.events];
  }

  async actors() {
    return this.session.stage.actors().map(({ id, name, x, y }) => ({ id, name, x, y }));
  }

  async lua(expression: string) {
    return this.session.evaluate(expression);
  }

  async draw() {
    const renderer = new URLSearchParams(location.search).get("test") === "webgl" ? "webgl" : "canvas";
    this.view ??= createView(this.root, { renderer, onFrame() {} });
    await this.view.show(this.session);
    await this.view.settle();
  }

  skipFaults() {
    return whenFetched(() => {
      const watched = watch({ ...this.session.options, inputs: this.session.inputs });
      if (watched.fault) throw watched.fault;
      if (!watched.events.some(({ kind }) => kind === "sceneEnd")) return ["no scene plays to its end"];
      return checkSkips(watched, true).map(({ message, place }) => locate(message, place));
    });
  }

  private get session(): Session {
    if (!this.loaded) throw new Fault("no mission is loaded: call mission.load first");
    return this.loaded;
  }

  /** Gives what happened on the way. */
  private async runTo(tick: number): Promise<StoryEvent[]> {
    const { length } = this.session.events;
    await whenFetched(() => this.session.runTo(tick));
    return this.session.events.slice(length);
  }
}
