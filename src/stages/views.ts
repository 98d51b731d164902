import type { StageViewClass } from "../render/stage-view.ts";
import { View, type ViewOptions } from "../render/view.ts";

// Found by folder and not imported by `index.ts`, so that the headless library never loads Phaser.
const found = import.meta.glob<StageViewClass>("./*/view/index.ts", { eager: true, import: "default" });
const STAGE_VIEWS = Object.fromEntries(Object.entries(found).map(([path, view]) => [path.split("/")[1], view]));

/** Fills `parent` with a view that can draw a session on any stage. */
export const createView = (parent: HTMLElement, options: ViewOptions) => new View(parent, STAGE_VIEWS, options);
