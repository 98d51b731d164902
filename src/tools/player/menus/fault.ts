import { openDialog } from "../../../ui/dialog.ts";
import type { Child } from "../../../ui/dom.ts";
import { faultPanel } from "../../../ui/fault-panel.ts";

export function openFault(parent: HTMLElement, error: unknown, ...actions: Child[]): HTMLDialogElement {
  return openDialog(parent, { title: "Error", look: "bare", final: true }, faultPanel(error, ...actions));
}
