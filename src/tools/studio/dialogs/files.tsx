import { createRef } from "preact";
import { nameOf } from "../../../content/paths.ts";
import { confirmFirst } from "../../../ui/dialog.ts";
import { type PickedFiles, readFiles } from "../../../ui/dropping.ts";
import { createFile, deleteFile, renameFile, writeFile } from "../file-actions.ts";
import { PICTURE_FILE } from "../protocol.ts";
import type { Studio } from "../studio.ts";
import { Button, Tool } from "../widgets.tsx";
import type { Project } from "../workspace/project.ts";
import { Form, showDialog } from "./dialog.tsx";

type FileProps = { studio: Studio; project: Project; path: string };

const submitButton = (verb: string) => (
  <Button type="submit" class="primary">
    {verb}
  </Button>
);

/** A name typed with no ending gets that of `like`. */
function typedName(input: HTMLInputElement | null, like: string): string {
  const typed = input?.value.trim() ?? "";
  return nameOf(typed).includes(".") ? typed : typed + (/(\.spec)?\.[^./]*$/.exec(like)?.[0] ?? "");
}

export function openNewFileDialog(studio: Studio, project: Project): void {
  const [name, listed] = [createRef<HTMLInputElement>(), createRef<HTMLInputElement>()];
  const create = () => createFile(studio, project, typedName(name.current, ".lua"), listed.current?.checked ?? false);
  void showDialog(studio.root, { title: "New file" }, (close) => (
    <Form submit={() => create().then(() => close())} actions={submitButton("Create")}>
      <label>
        Name
        <input ref={name} required autofocus placeholder="scene.lua" spellcheck={false} />
      </label>
      <p class="note">A Lua file starts as a small scene, unless it is under Scripts/ or Locale/.</p>
      {project.isCampaign && (
        <label class="tick">
          <input ref={listed} type="checkbox" defaultChecked />
          List such a scene as a mission
        </label>
      )}
    </Form>
  ));
}

/** Rename and Delete. `onPress` runs before either asks. */
export function FileTools({ onPress, ...props }: FileProps & { onPress?(): void }) {
  const ask = (open: (props: FileProps) => void) => () => {
    onPress?.();
    open(props);
  };
  return (
    <>
      <Tool label="Rename" icon="pen" onClick={ask(openRenameDialog)} />
      <Tool label="Delete" icon="bin" onClick={ask(askToDelete)} />
    </>
  );
}

function openRenameDialog({ studio, project, path }: FileProps): void {
  const name = createRef<HTMLInputElement>();
  const rename = () => renameFile(studio, project, path, typedName(name.current, path));
  void showDialog(studio.root, { title: `Rename ${nameOf(path)}` }, (close) => (
    <Form submit={() => rename().then(() => close())} actions={submitButton("Rename")}>
      <label>
        Name
        <input ref={name} required autofocus defaultValue={project.shortPath(path)} spellcheck={false} />
      </label>
      <p class="note">
        {project.isMission(path) && "campaign.ini follows. "}Scripts and tests that name this file are not changed.
      </p>
    </Form>
  ));
  name.current?.setSelectionRange(0, project.shortPath(path).lastIndexOf("."));
}

function askToDelete({ studio, project, path }: FileProps): void {
  const listed = project.isMission(path) ? " It is a mission, so take it out of campaign.ini as well." : "";
  const warning = `The file and its unsaved edits are deleted for good.${listed}`;
  confirmFirst(studio.root, `Delete ${project.shortPath(path)}?`, warning, "Delete", () =>
    studio.attempt(() => deleteFile(studio, project, path)),
  );
}

/** Shows a picture, or offers to play a sound. */
export async function openMediaDialog(props: FileProps): Promise<void> {
  const { studio, project, path } = props;
  const bytes = (await project.read(path))?.slice() ?? new Uint8Array();
  const url = URL.createObjectURL(new Blob([bytes], { type: /\.svg$/i.test(path) ? "image/svg+xml" : "" }));
  const name = project.shortPath(path);
  await showDialog(studio.root, { title: name, look: "media" }, (close) => (
    <>
      {/* biome-ignore lint/a11y/useMediaCaption: it is the author's own sound */}
      {PICTURE_FILE.test(path) ? <img src={url} alt={name} /> : <audio src={url} controls />}
      <div class="bar-end">
        <span class="note">
          In a script: <code>"/{name}"</code>
        </span>
        <FileTools {...props} onPress={close} />
      </div>
    </>
  ));
  URL.revokeObjectURL(url);
}

/** Copies picked or dropped files into the project. It asks before it replaces any, and names each that it cannot take. */
export async function addFiles(studio: Studio, picked: PickedFiles | Promise<PickedFiles>): Promise<void> {
  const project = studio.project.value;
  if (!project) return;
  const files = Object.entries(await readFiles(await picked, project.limits));
  const taken = files.filter(([file]) => project.store.files.value.find(project.storePath(file)));
  const add = async (some: typeof files, replace: boolean) => {
    for (const [file, bytes] of some) await studio.attempt(() => writeFile(project, file, bytes, replace));
    await studio.filesChanged();
  };
  await add(
    files.filter((file) => !taken.includes(file)),
    false,
  );
  if (taken.length === 0) return;
  const warning = `The project already has ${taken.map(([file]) => file).join(", ")}.`;
  confirmFirst(studio.root, "Replace what is there?", warning, "Replace", () => add(taken, true));
}
