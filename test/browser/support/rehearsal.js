import { fixture } from "./game.js";

/** The small campaign that the page's tests play. */
export const REHEARSAL = fixture("rehearsal");

/** Opens the page on one of its scripts, and plays until `holds`. */
export async function rehearse(game, script, holds) {
  await game.open(`${REHEARSAL}/${script}`);
  await game.play();
  return game.until(holds);
}

export const toFirstLine = (game) => rehearse(game, "opening.lua", ({ story }) => story.bubbles.length > 0);
export const toDrill = (game) => rehearse(game, "drill.lua", ({ stage }) => stage.turn.timeLeft > 0 && stage.wind < 0);

/** What is being said. */
export const spoken = async (game) => (await game.snapshot()).story.bubbles.map(({ text }) => text);

/** From its first line, skips the opening mission's two scenes and walks to its goal, with a key held from within them. */
export async function winOpening(game) {
  await game.press("Escape");
  await game.advance(500);
  await game.page.keyboard.down("ArrowRight");
  await game.press("Escape");
  await game.until(({ ending }) => ending);
  await game.page.keyboard.up("ArrowRight");
}

/** Drops files on the page: text or bytes, by name. */
export async function drop(page, files, on = "#root") {
  const entries = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, entries);
  await page.dispatchEvent(on, "drop", { dataTransfer });
}

/** Presses a button that opens the file chooser, and picks these. */
export async function pick(game, button, files) {
  const chooser = game.page.waitForEvent("filechooser");
  await game.button(button).click();
  await (await chooser).setFiles(files);
}

/** Tells the page that its tab has been hidden, or shown. */
export function setHidden(page, hidden) {
  return page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, hidden);
}
