import { button } from "../../ui/dom.ts";
import { download } from "../../ui/files.ts";
import type { Notices } from "../../ui/notices.ts";
import { DroppedSaves } from "./saves/dropped-saves.ts";
import type { Settings } from "./saves/format.ts";
import { Saves, type SaveTrouble } from "./saves/index.ts";
import type { SaveStorage } from "./saves/stored-value.ts";

/** Even naming `localStorage` throws where it is blocked, so it is named only inside the calls. */
const browserStorage: SaveStorage = {
  getItem: (key) => localStorage.getItem(key),
  setItem: (key, text) => localStorage.setItem(key, text),
};

/** What this browser remembers of the player. It fires `change` when a setting or another tab changes it. */
export class Profile extends EventTarget {
  readonly saves: Saves;
  readonly droppedSaves: DroppedSaves;
  private readonly prefersReducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(notices: Notices) {
    super();
    this.saves = new Saves(browserStorage, (trouble) => tell(notices, trouble));
    this.droppedSaves = new DroppedSaves(browserStorage, this.saves);
    this.prefersReducedMotion.addEventListener("change", () => this.changed());
    window.addEventListener("storage", () => {
      this.saves.refresh();
      this.changed();
    });
  }

  /** With the browser's preference wherever the player has stated none. */
  get settings(): Settings & { reducedMotion: boolean; language: string } {
    const { settings } = this.saves;
    const { reducedMotion = this.prefersReducedMotion.matches, language = navigator.language } = settings;
    return { ...settings, reducedMotion, language };
  }

  changeSettings(change: Partial<Settings>): void {
    this.saves.changeSettings(change);
    this.changed();
  }

  import(text: string, file: string): void {
    this.saves.import(text, file);
    this.changed();
  }

  undoImport(): void {
    this.saves.undoImport();
    this.changed();
  }

  private changed(): void {
    this.dispatchEvent(new Event("change"));
  }
}

function tell(notices: Notices, trouble: SaveTrouble): void {
  if (trouble.kind === "unwritable") {
    notices.show(
      "Progress cannot be saved: this browser’s storage is full or blocked. You can play on, and export a save from Settings.",
    );
    return;
  }
  notices.show(
    `Your save cannot be read: ${trouble.reason}. It is kept as it is, and new progress is saved beside it.`,
    button({}, () => download("moonstage-unreadable-save.json", trouble.text), "Download it"),
  );
}
