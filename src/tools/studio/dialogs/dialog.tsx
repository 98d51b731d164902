import { useSignal } from "@preact/signals";
import { type ComponentChildren, render } from "preact";
import { Fault } from "../../../base/fault.ts";
import { type DialogOptions, openDialog } from "../../../ui/dialog.ts";
import { element } from "../../../ui/dom.ts";

/** Opens the shared modal dialog round Preact content. Resolves to the answer given to `close`, or else to "". */
export function showDialog(
  root: HTMLElement,
  options: DialogOptions,
  content: (close: (answer?: string) => void) => ComponentChildren,
): Promise<string> {
  return new Promise((resolve) => {
    const holder = element("div", { class: "contents" });
    const close = (answer?: string) => dialog.close(answer);
    const onClose = () => {
      render(null, holder);
      resolve(dialog.returnValue);
    };
    render(content(close), holder);
    const dialog = openDialog(root, { ...options, onClose }, holder);
  });
}

/** A form that stays open, and says why, if `submit` throws a `Fault`. */
export function Form(props: { submit(): Promise<void>; actions: ComponentChildren; children: ComponentChildren }) {
  const problem = useSignal("");
  const submit = (event: Event) => {
    event.preventDefault();
    props.submit().catch((error) => {
      if (!(error instanceof Fault)) throw error;
      problem.value = error.message;
    });
  };
  return (
    <form onSubmit={submit}>
      {props.children}
      <p class="form-problem" role="alert">
        {problem.value || null}
      </p>
      <div class="actions">{props.actions}</div>
    </form>
  );
}
