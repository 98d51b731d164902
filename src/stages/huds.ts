import type { StageUi } from "../ui/hud.ts";

const found = import.meta.glob<StageUi>("./*/ui/index.ts", { eager: true, import: "ui" });

/** Nothing for a stage that has no controls of its own. */
export function stageUi(stageName: string): StageUi | undefined {
  return found[`./${stageName}/ui/index.ts`];
}
