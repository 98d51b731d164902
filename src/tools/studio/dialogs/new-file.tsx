import { createRef } from "preact";
import starter from "../../../../templates/campaign/intro.lua?raw";
import { Fault } from "../../../base/fault.ts";
import { nameOf } from "../../../content/paths.ts";
import { isLua } from "../editor/index.ts";
import { refusal } from "../protocol.ts";
import type { Studio } from "../studio.ts";
import { Button } from "../widgets.tsx";
import type { Project } from "../workspace/project.ts";
import { Form, showDialog } from "./dialog.tsx";

export function openNewFileDialog(studio: Studio, project: Project): void {
  const name = createRef<HTMLInputElement>();
  const create = (
    <Button type="submit" class="primary">
      Create
    </Button>
  );
  void showDialog(studio.root, { title: "New file" }, (close) => (
    <Form
      submit={() => createFile(studio, project, name.current?.value.trim() ?? "").then(() => close())}
      actions={create}
    >
      <label>
        Name
        <input ref={name} required autofocus placeholder="scene.lua" spellcheck={false} />
      </label>
      <p class="note">A Lua file starts as a small scene, unless it is under Scripts/ or Locale/.</p>
    </Form>
  ));
}

async function createFile(studio: Studio, project: Project, typed: string): Promise<void> {
  const file = nameOf(typed).includes(".") ? typed : `${typed}.lua`;
  const path = project.storePath(file);
  const refused = refusal(path);
  if (refused) throw new Fault(refused, { file });
  const text = isLua(file) && !/^(Scripts|Locale)\//i.test(file) ? starter : "";
  const { store } = project;
  if (store.files.value.find(path) || !(await store.write(path, new TextEncoder().encode(text), undefined))) {
    throw new Fault("there is already a file of that name", { file });
  }
  await studio.filesChanged();
  await studio.openFile(path);
}
