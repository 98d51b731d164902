import { Fragment } from "preact";
import { folderOf, nameOf } from "../../../content/paths.ts";
import { openNewFileDialog } from "../dialogs/new-file.tsx";
import type { Studio } from "../studio.ts";
import { Button, Empty, Icon, Tool } from "../widgets.tsx";
import type { Project } from "../workspace/project.ts";

/** The project's text files, by folder. */
export function Files({ studio }: { studio: Studio }) {
  const project = studio.project.value;
  if (!project) return <nav class="files" />;
  const { paths } = project;
  const folderName = (path: string) => folderOf(project.shortPath(path));
  return (
    <nav class="files" aria-label="Files">
      <header class="bar">
        <h3>Files</h3>
        <div class="bar-end">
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
                <File key={path} {...{ studio, project, path }} />
              ))}
          </Fragment>
        ))}
        {paths.length === 0 && <Empty>No scripts yet.</Empty>}
      </div>
    </nav>
  );
}

function File({ studio, project, path }: { studio: Studio; project: Project; path: string }) {
  const name = project.shortPath(path);
  const faulty = studio.problems.value.some(
    ({ place, severity }) => severity === "fault" && place && project.ownPath(place.file) === path,
  );
  const unsaved = studio.unsaved.value.some((file) => file.project === project && file.path === path);
  return (
    <Button
      class={`file quiet${faulty ? " faulty" : ""}${name.includes("/") ? " nested" : ""}`}
      icon={studio.isOnStage(project, path) ? "play" : "file"}
      title={name}
      aria-current={studio.editor.current.value?.path === path || undefined}
      onClick={() => studio.openFile(path)}
    >
      <span>{nameOf(path)}</span>
      {unsaved && <i class="dot" role="img" aria-label="unsaved" />}
    </Button>
  );
}
