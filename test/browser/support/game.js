import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { startServer } from "../../support/cli.js";
import { takeOverFrames } from "./frames.js";

export { expect };

/** The longest frame that the page runs in full, and so the quickest way through story time. */
const FRAME_MS = 250;

export const fixture = (name) => path.resolve(import.meta.dirname, "../../fixtures", name);

/** The real page, served by `moonstage play`, with its frames in the test's hands. */
export class Game {
  constructor(page, serve) {
    this.page = page;
    this.serve = serve;
    this.errors = [];
    page.on("pageerror", (error) => this.errors.push(error.message));
  }

  /** Opens the menu. `args` are those of `moonstage play`: none for our own campaign. */
  async open(...args) {
    if (this.page.url() === "about:blank") await this.page.addInitScript(takeOverFrames);
    await this.page.goto(await this.serve(args));
    await expect(this.page.getByRole("heading", { name: "Moonstage" })).toBeAttached();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  get log() {
    return this.page.getByRole("log");
  }

  /** Presses "Play", or another button that starts a mission, and waits for it at tick 0. */
  async play(name = "Play") {
    await this.button(name).click();
    await this.started();
  }

  /** Waits until a mission that is loading can be played. */
  async started() {
    await this.page.evaluate(async () => {
      while (document.querySelector("progress")) {
        await window.runFrame(0);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
      await window.runFrame(0);
    });
  }

  snapshot() {
    return this.page.evaluate(() => window.moonstage.snapshot);
  }

  /** The gear of the hog with this name. */
  async hog(name) {
    return (await this.snapshot()).stage.gears.find(({ hog }) => hog?.name === name);
  }

  /** Lets `ms` of the page's time pass. */
  async advance(ms, frameMs = FRAME_MS) {
    await this.dialogsGone();
    await this.page.evaluate(
      async ([ms, frameMs]) => {
        for (let left = ms; left > 0; left -= frameMs) await window.runFrame(Math.min(left, frameMs));
      },
      [ms, frameMs],
    );
  }

  /** Runs frames until `holds(snapshot, arg)`, and returns that snapshot. `holds` runs in the page. */
  async until(holds, { arg, within = 60_000, frameMs = FRAME_MS } = {}) {
    await this.dialogsGone();
    return this.page.evaluate(`(async () => {
      const holds = ${holds};
      for (let ms = 0; !holds(moonstage.snapshot, ${JSON.stringify(arg)}); ms += ${frameMs}) {
        if (ms >= ${within}) throw new Error("not within ${within} ms of story: " + holds);
        await runFrame(${frameMs});
      }
      return moonstage.snapshot;
    })()`);
  }

  /** Holds a key down while `ms` pass. */
  async hold(key, ms) {
    await this.dialogsGone();
    await this.page.keyboard.down(key);
    await this.advance(ms);
    await this.page.keyboard.up(key);
  }

  /** Presses a key, and runs the frame that takes it. */
  async press(key) {
    await this.hold(key, 16);
  }

  /** What the browser has stored, in the form of an exported save. */
  stored() {
    return this.page.evaluate(() => JSON.parse(localStorage.getItem("moonstage.save")));
  }

  /** The browser tells the page that a dialog has closed a moment after it has. */
  dialogsGone() {
    return this.page.evaluate(async () => {
      while (document.querySelector("dialog:not([open])")) await new Promise((resolve) => setTimeout(resolve, 5));
    });
  }
}

export const test = base.extend({
  /** `serve(args)` gives the URL of `moonstage play ...args`. Tests share a server for the same arguments. */
  serve: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const servers = new Map();
      await use((args) => {
        const key = JSON.stringify(args);
        if (!servers.has(key)) servers.set(key, startServer(["play", ...args]));
        return servers.get(key).url;
      });
      for (const { child } of servers.values()) child.kill();
    },
    { scope: "worker" },
  ],

  /** Any uncaught error in the page fails the test. */
  game: async ({ page, serve }, use) => {
    const game = new Game(page, serve);
    await use(game);
    expect(game.errors).toEqual([]);
  },
});
