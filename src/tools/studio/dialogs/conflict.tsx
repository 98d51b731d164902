import type { SourceFile } from "../editor/source-file.ts";
import { Button } from "../widgets.tsx";
import { showDialog } from "./dialog.tsx";

/** Asks which version of a file to keep: "mine", "theirs", or "" to leave both as they are. */
export function askAboutConflict(root: HTMLElement, { project, path }: SourceFile): Promise<string> {
  const title = `${project.shortPath(path)} has changed ${project.store.kind === "disk" ? "on disk" : "in another tab"}`;
  return showDialog(root, { title }, (close) => (
    <>
      <p>Saving would overwrite that change. If you load it instead, Undo brings your edits back.</p>
      <div class="actions">
        <Button onClick={() => close("mine")}>Overwrite</Button>
        <Button onClick={() => close("theirs")}>Load theirs</Button>
        <Button onClick={() => close()} autofocus>
          Cancel
        </Button>
      </div>
    </>
  ));
}
