import { Fault } from "../base/fault.ts";
import { type Child, element } from "./dom.ts";
import { icon } from "./icons.ts";
import "./styles/fault-panel.css";

/** Shows what went wrong: the file, the line, the cause and the Lua traceback, above whatever `actions` offer. */
export function faultPanel(error: unknown, ...actions: Child[]): HTMLElement {
  const fault = asFault(error);
  const { place, traceback } = fault;
  const where = place && (place.line === undefined ? place.file : `${place.file}:${place.line}`);
  return element(
    "section",
    { class: "fault panel", role: "alert" },
    element("h2", {}, icon("warning"), "The show has stopped"),
    element("p", { class: "fault-message" }, where && element("code", {}, `${where}: `), fault.reason),
    traceback.length > 0 &&
      element(
        "details",
        { open: true },
        element("summary", {}, "Traceback"),
        element("pre", { tabindex: 0 }, traceback.join("\n")),
      ),
    actions.length > 0 && element("div", { class: "actions" }, ...actions),
  );
}

/** Anything but a `Fault` is our own bug: its stack goes to the console, and only its message to the player. */
function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  console.error(error);
  return new Fault(error instanceof Error ? error.message : String(error));
}
