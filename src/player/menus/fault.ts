import type { Child } from "../dom.ts";
import { faultPanel } from "../fault-panel.ts";
import { openDialog } from "./dialog.ts";

export function openFault(parent: HTMLElement, error: unknown, ...actions: Child[]): HTMLDialogElement {
  return openDialog(parent, { title: "Error", look: "bare", final: true }, faultPanel(error, ...actions));
}
