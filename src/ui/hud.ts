import type { Input } from "../core/input.ts";
import type { Snapshot } from "../session/snapshot.ts";
import type { HeldControls } from "./controls/commands.ts";
import type { MenuCommand } from "./controls/index.ts";

export interface Hud<StageSnapshot = unknown> {
  readonly element: HTMLElement;
  /** The elements in it that hide a part of the stage. */
  readonly parts: readonly HTMLElement[];
  update(snapshot: Snapshot<StageSnapshot>): void;
}

/** What a stage adds to the dialog at a mission's end. */
export interface MissionResult {
  title?: string;
  lines: readonly string[];
  scores: { rank: number; name: string; score: string }[];
}

/** What a stage on which the player can act adds to a page. It has no part in the run. */
export interface StageUi<StageSnapshot = unknown> {
  createHud(held: HeldControls, command: (name: MenuCommand) => void): Hud<StageSnapshot>;
  /** The actor that the player is steering, if any, and whether it waits for a click on the stage. */
  steering(snapshot: Snapshot<StageSnapshot>): { actor: number; wantsTarget: boolean } | undefined;
  /** Does a menu command that is the stage's own. If that opens a dialog, the story should wait for it. */
  command(
    name: MenuCommand,
    snapshot: Snapshot<StageSnapshot>,
    page: { parent: HTMLElement; send(input: Input): void },
  ): HTMLDialogElement | undefined;
  result(stage: StageSnapshot): MissionResult;
}
