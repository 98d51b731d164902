import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { startServer } from "./cli.js";

/** The real studio on a folder, for tests and benchmarks. */
export class Studio {
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
    this.stage = page.getByRole("application", { name: "Stage" });
    this.source = page.getByRole("textbox", { name: "Source" });
    this.playhead = page.getByRole("slider", { name: "Playhead" });
    this.problems = page.getByRole("region", { name: "Problems" });
    this.running = page.locator(".running-step");
  }

  /** Runs `moonstage studio` in the folder, and opens its page. */
  async open() {
    this.server = startServer(["studio"], this.folder);
    await this.page.goto(await this.server.url);
    await this.settled();
  }

  close() {
    this.server?.child.kill();
  }

  /** Waits until the stage and the timeline are up to date. */
  async settled() {
    await this.page.evaluate(async () => {
      const frame = () => new Promise(requestAnimationFrame);
      await frame();
      do await frame();
      while (!document.querySelector(".timeline[aria-busy=false]") || document.querySelector("[aria-busy=true]"));
    });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async tick() {
    await this.settled();
    return Number(await this.playhead.getAttribute("aria-valuenow"));
  }

  /** Clicks a block of the timeline. */
  async goTo(name) {
    await this.page.getByRole("region", { name: "Timeline" }).getByRole("button", { name }).click();
    await this.settled();
  }

  /** Where a tick is on the ruler. */
  async pointOf(tick) {
    const { x, y, width, height } = await this.playhead.boundingBox();
    return [x + (width * tick) / Number(await this.playhead.getAttribute("aria-valuemax")), y + height / 2];
  }

  /** Opens a tab of the inspector. */
  async inspect(name) {
    await this.page.getByRole("tab", { name }).click();
    return this.page.getByRole("tabpanel", { name });
  }

  /** Selects the first of some text with the editor's own search, and types over it. */
  async replace(text, by) {
    const { keyboard } = this.page;
    await this.source.focus();
    for (const key of ["ControlOrMeta+Home", "ControlOrMeta+f"]) await keyboard.press(key);
    await this.page.getByRole("textbox", { name: "Find" }).fill(text);
    for (const key of ["End", "Enter", "Escape"]) await keyboard.press(key);
    await keyboard.insertText(by);
  }

  save() {
    return this.page.keyboard.press("ControlOrMeta+s");
  }

  read(file) {
    return readFileSync(path.join(this.folder, file), "utf8");
  }

  write(file, text) {
    mkdirSync(path.dirname(path.join(this.folder, file)), { recursive: true });
    writeFileSync(path.join(this.folder, file), text);
  }

  /** Changes a file as another editor would. */
  changeOnDisk(file, text, by) {
    this.write(file, this.read(file).replace(text, by));
  }
}
