import { Fragment } from "preact";
import { folderOf, nameOf } from "../../../content/paths.ts";
import { fromChooser } from "../../../ui/dropping.ts";
import { chooseFiles } from "../../../ui/files.ts";
import { addFiles, openMediaDialog, openNewFileDialog } from "../dialogs/files.tsx";
import { isMedia, PICTURE_FILE, SOUND_FILE, TEST_FILE } from "../protocol.ts";
import type { Studio } from "../studio.ts";
import { Button, Empty, Icon, Tool } from "../widgets.tsx";
import type { Project } from "../workspace/project.ts";

const KINDS = [
  [PICTURE_FILE, "picture"],
  [SOUND_FILE, "sound"],
  [TEST_FILE, "check"],
] as const;

/** The project's files by folder, and those that are gone but still open in the editor. */
export function Files({ studio }: { studio: Studio }) {
  const project = studio.project.value;
  if (!project) return <nav class="files" />;
  const gone = studio.editor.files.value.filter((file) => file.project === project && file.gone.value);
  const paths = [...new Set([...project.paths, ...gone.map(({ path }) => path)])].sort();
  const add = (files: File[]) => studio.attempt(() => addFiles(studio, fromChooser(files)));
  const folderName = (path: string) => folderOf(project.shortPath(path));
  return (
    <nav class="files" aria-label="Files">
      <header class="bar">
        <h3>Files</h3>
        <div class="bar-end">
          <Tool
            label="Add pictures, sounds or scripts"
            icon="upload"
            onClick={() => chooseFiles({ accept: "", multiple: true }, add)}
          />
          <Tool label="New file" icon="plus" onClick={() => openNewFileDialog(studio, project)} />
        </div>
      </header>
      <div class="file-list">
        {[...new Set(paths.map(folderName))].sort().map((folder) => (
          <Fragment key={folder}>
            {folder && (
              <p class="folder">
                <Icon name="folder" />
                <span>{folder}</span>
              </p>
            )}
            {paths
              .filter((path) => folderName(path) === folder)
              .map((path) => (
                <FileRow key={path} {...{ studio, project, path }} />
              ))}
          </Fragment>
        ))}
        {paths.length === 0 && <Empty>No scripts yet.</Empty>}
      </div>
    </nav>
  );
}

function FileRow({ studio, project, path }: { studio: Studio; project: Project; path: string }) {
  const name = project.shortPath(path);
  const faulty = studio.problems.value.some(
    ({ place, severity }) => severity === "fault" && place && project.ownPath(place.file) === path,
  );
  const unsaved = studio.unsaved.value.some((file) => file.project === project && file.path === path);
  const gone = studio.editor.find(project, path)?.gone.value;
  const open = () => (isMedia(path) ? openMediaDialog({ studio, project, path }) : studio.openFile(path));
  return (
    <Button
      class={`file quiet${faulty ? " faulty" : ""}${name.includes("/") ? " nested" : ""}${gone ? " gone" : ""}`}
      icon={studio.isOnStage(project, path) ? "play" : (KINDS.find(([pattern]) => pattern.test(path))?.[1] ?? "file")}
      title={name}
      aria-current={studio.editor.current.value?.path === path || undefined}
      onClick={() => studio.attempt(open)}
    >
      <span>{nameOf(path)}</span>
      {unsaved && <i class="dot" role="img" aria-label="unsaved" />}
    </Button>
  );
}
