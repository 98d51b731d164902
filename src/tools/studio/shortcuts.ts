import type { Preview } from "./preview/preview.ts";
import type { Studio } from "./studio.ts";

/** These have uses of their own for the plain keys. */
const TAKES_KEYS = "input, select, dialog, .cm-editor, .splitter, [role^=tab], [role=log]";
const PAGE_MS = 1_000;

export function listenToShortcuts(studio: Studio, preview: Preview): void {
  const { playhead } = studio;

  function actionOf({ key, altKey, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): (() => unknown) | undefined {
    const command = ctrlKey || metaKey;
    if (command && !altKey && key.toLowerCase() === "s") return () => studio.save();
    if (altKey && key === "Enter") return () => playhead.toggle();
    if (command || altKey || !(target instanceof Element)) return undefined;
    const gameHasKeys = target === preview.element && playhead.playing.value;
    if (gameHasKeys || target.closest(key === " " ? `${TAKES_KEYS}, button, summary` : TAKES_KEYS)) return undefined;
    const move = (way: 1 | -1) => (shiftKey ? studio.moveByStep(way) : studio.moveByFrame(way));
    return {
      " ": () => playhead.toggle(),
      ArrowLeft: () => move(-1),
      ArrowRight: () => move(1),
      PageUp: () => playhead.seek(playhead.tick.value - PAGE_MS),
      PageDown: () => playhead.seek(playhead.tick.value + PAGE_MS),
      Home: () => playhead.seek(0),
      End: () => playhead.seek(studio.mission.value?.length.value ?? 0),
    }[key];
  }

  const listen = (event: KeyboardEvent) => {
    const act = actionOf(event);
    if (!act) return;
    event.preventDefault();
    act();
  };
  // Before the editor and the game, which both leave alone a key that has been dealt with.
  addEventListener("keydown", listen, { capture: true });
}
