import type { Page } from "@playwright/test";
import type { Control, Input } from "../../core/input.ts";
import type { StoryEvent } from "../../core/state.ts";
import type { LuaData } from "../../session/snapshot.ts";
import type { MissionSnapshot } from "../../stages/index.ts";
import type { Goal, Harness, HarnessWindow, StartOptions } from "./protocol.ts";
import { type Served, serve } from "./serve.ts";

export interface LoadOptions extends StartOptions {
  /** A Hedgewars data folder to mount. */
  data?: string;
}

type Answer<Method extends keyof Harness> = Harness[Method] extends (...args: never) => Promise<infer Result>
  ? Result
  : never;

/** How long to wait for a line or a scene's end, in story time. */
const PATIENCE_MS = 600_000;

/** A mission in a real browser, whose story time moves only when the test says so. */
export class MissionDriver {
  private served?: Served;

  /** @internal */
  constructor(
    private readonly page: Page,
    private readonly folder: string,
  ) {}

  /** Starts a mission at tick 0. `script` is a path from the folder of the Playwright configuration. */
  async load(script: string, { data, ...options }: LoadOptions = {}): Promise<void> {
    this.close();
    this.served = await serve(script, this.folder, data);
    await this.page.goto(`${this.served.url}?test`);
    await this.page.waitForFunction(() => "askMoonstage" in window);
    await this.ask("start", options);
  }

  /** Runs up to a story time, in ms from the start. */
  async runTo(tick: number): Promise<void> {
    await this.ask("run", { tick }, 0);
  }

  async advance(ms: number): Promise<void> {
    await this.runTo((await this.snapshot()).tick + ms);
  }

  /** Runs until the next line or caption that holds this text. */
  untilLine(text: string | RegExp): Promise<void> {
    const { source, flags } = typeof text === "string" ? new RegExp(text.replace(/[^\w\s]/g, "\\$&")) : text;
    return this.until({ line: [source, flags] }, `the line ${typeof text === "string" ? JSON.stringify(text) : text}`);
  }

  /** Runs until the scene that is playing, or else the next one, has ended. */
  untilSceneEnd(): Promise<void> {
    return this.until({ sceneEnd: true }, "the end of a scene");
  }

  /** Skips the scene that is playing, as Esc does. */
  async skip(): Promise<void> {
    if (!(await this.snapshot()).inScene) throw new Error("There is no scene to skip: run until one has begun.");
    await this.input({ kind: "skip" });
    await this.ask("flush");
  }

  /** Picks an option of the choice that is showing, counted from 1. */
  async choose(option: number): Promise<void> {
    await this.input({ kind: "choose", option });
    await this.ask("flush");
  }

  /** Presses a real key, by its Playwright name, and holds it for `ms` of story. */
  async press(key: string, ms = 1): Promise<void> {
    await this.page.keyboard.down(key);
    await this.advance(ms);
    await this.page.keyboard.up(key);
    await this.ask("flush");
  }

  /** Holds a control for `ms` of story, whichever key it is on. */
  async hold(control: Control, ms: number): Promise<void> {
    await this.input({ kind: "press", control });
    await this.advance(ms);
    await this.input({ kind: "release", control });
  }

  /** Logs one input, for the next tick. */
  input(input: Input): Promise<void> {
    return this.ask("input", input);
  }

  snapshot(): Promise<MissionSnapshot> {
    return this.ask("snapshot") as Promise<MissionSnapshot>;
  }

  /** Everything that has happened since `load`. */
  events(): Promise<StoryEvent[]> {
    return this.ask("events");
  }

  /** The value of a Lua expression, among the mission's globals. */
  lua(expression: string): Promise<LuaData> {
    return this.ask("lua", expression);
  }

  /** A PNG of this tick, the same on every run. */
  async screenshot(options?: { path?: string }): Promise<Buffer> {
    await this.ask("draw");
    return this.page.screenshot(options);
  }

  /** Every line and caption so far, with its story time. */
  async transcript(): Promise<string> {
    const lines = (this.served ? await this.events() : []).flatMap((event) => {
      const at = `${String(event.tick).padStart(7)} ms`;
      if (event.kind === "line") return `${at}  ${event.speaker}: ${event.text}`;
      return event.kind === "caption" ? `${at}  [${event.text}]` : [];
    });
    return lines.join("\n") || "(nothing was said)";
  }

  /** @internal */
  close(): void {
    this.served?.close();
    this.served = undefined;
  }

  /** @internal */
  async ask<Method extends keyof Harness>(
    method: Method,
    ...args: Parameters<Harness[Method]>
  ): Promise<Answer<Method>> {
    if (!this.served) throw new Error("No mission is loaded: call mission.load first.");
    const reply = await this.page.evaluate(
      ([name, values]) => (window as unknown as HarnessWindow).askMoonstage(name, values),
      [method, args] as [keyof Harness, unknown[]],
    );
    if ("result" in reply) return reply.result as Answer<Method>;
    const traceback = reply.traceback.length > 0 ? ["Lua traceback:", ...reply.traceback].join("\n  ") : "";
    throw new Error(`${reply.error}\n${traceback}`.trim());
  }

  private async until(goal: Goal, what: string): Promise<void> {
    if (await this.ask("run", goal, PATIENCE_MS)) return;
    const { ending, tick } = await this.snapshot();
    throw new Error(`Waited for ${what}, but ${ending ? "the mission ended" : "it had not come"} at ${tick} ms.`);
  }
}
