import { appear } from "./controls/presses.ts";
import { button, type Child, element } from "./dom.ts";
import { icon } from "./icons.ts";
import "./styles/dialog.css";

export interface DialogOptions {
  title: string;
  /** A class for the style sheet. */
  look?: string;
  /** A key that closes it, besides Esc: the one that opened it. */
  toggleKey?: string;
  /** It comes unasked, and only its own buttons lead out of it. */
  final?: boolean;
  onClose?(): void;
}

/** Opens a modal dialog, which keeps the focus inside itself and hands it back on closing. */
export function openDialog(parent: HTMLElement, options: DialogOptions, ...content: Child[]): HTMLDialogElement {
  const { title, look = "", toggleKey, final, onClose } = options;
  const close =
    !final && button({ class: "round quiet close", "aria-label": "Close" }, () => dialog.close(), icon("close"));
  const dialog = element(
    "dialog",
    { class: `panel ${look}`, "aria-label": title, closedby: final ? "none" : "any" },
    element("h2", {}, title),
    ...content,
    close,
  );
  dialog.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && (final || event.repeat)) event.preventDefault();
    else if (!event.repeat && event.key.toLowerCase() === toggleKey) dialog.close();
  });
  dialog.addEventListener("close", () => {
    dialog.remove();
    onClose?.();
  });
  // What it has covered comes back under the finger that closes it. `close` is fired too late for that.
  dialog.addEventListener("beforetoggle", ({ newState }) => newState === "closed" && appear(parent, "expected"));
  parent.append(dialog);
  appear(dialog, final ? "sudden" : "expected");
  dialog.showModal();
  return dialog;
}

/** Asks before something that would lose the player's work. */
export function confirmFirst(
  parent: HTMLElement,
  question: string,
  warning: string,
  verb: string,
  act: () => void,
): HTMLDialogElement {
  const confirm = () => {
    dialog.close();
    act();
  };
  const dialog = openDialog(
    parent,
    { title: question },
    element("p", {}, warning),
    element(
      "div",
      { class: "actions" },
      button({}, confirm, verb),
      button({ autofocus: true }, () => dialog.close(), "Cancel"),
    ),
  );
  return dialog;
}
