import { useSignalEffect } from "@preact/signals";
import { confirmFirst } from "../../../ui/dialog.ts";
import { isLua } from "../editor/index.ts";
import type { SourceFile } from "../editor/source-file.ts";
import type { Span } from "../replay/outline.ts";
import type { Studio } from "../studio.ts";
import { Button, Embedded, Icon } from "../widgets.tsx";
import { DraftStore } from "../workspace/draft-store.ts";

type Props = { studio: Studio; file: SourceFile };

/** The editor under its title bar, with the story's marks kept on the right lines. */
export function Source({ studio }: { studio: Studio }) {
  const { editor, mission } = studio;
  const linesOf = (spans: readonly Span[] = []) => studio.linesOf(spans).filter((line) => line !== undefined);
  useSignalEffect(() => editor.showSteps(linesOf(mission.value?.outline.value.steps)));
  useSignalEffect(() => editor.showRunning(linesOf(mission.value?.runningSteps.value)));
  useSignalEffect(() => {
    const { project, path } = editor.current.value ?? {};
    editor.showProblems(studio.problems.value.filter(({ place }) => place && project?.ownPath(place.file) === path));
  });
  const file = editor.current.value;
  return (
    <section class="source" aria-label="Editor">
      {file && <TitleBar studio={studio} file={file} />}
      {file?.outdated.value && <OutdatedBanner studio={studio} file={file} />}
      <Embedded node={editor.element} />
    </section>
  );
}

function TitleBar({ studio, file }: Props) {
  const { project, path } = file;
  const { store } = project;
  const name = project.shortPath(path);
  const drafted = store instanceof DraftStore && Object.hasOwn(store.drafts.value, path);
  const discard = async () => {
    if (drafted) await studio.attempt(() => store.discard(path));
    await studio.revert(file);
  };
  const warning = "The file goes back to what this site has, or goes away if you made it.";
  const ask = () => confirmFirst(studio.root, `Discard the draft of ${name}?`, warning, "Discard", discard);
  const putOnStage = () => studio.openMission(project, project.scriptPath(path));
  return (
    <header class="bar">
      <h2 class="file-name">{name}</h2>
      <span class="note">{file.readOnly ? "Read-only" : file.dirty.value ? "Unsaved" : drafted && "Draft"}</span>
      <div class="bar-end">
        {drafted && (
          <Button class="quiet" onClick={ask}>
            Discard draft
          </Button>
        )}
        {isLua(path) && !studio.isOnStage(project, path) && (
          <Button class="quiet" icon="play" onClick={putOnStage}>
            Put on stage
          </Button>
        )}
      </div>
    </header>
  );
}

function OutdatedBanner({ studio, file }: Props) {
  const exists = file.project.store.files.value.find(file.path) !== undefined;
  return (
    <div class="banner" role="alert">
      <Icon name="warning" />
      <span>{exists ? "This file has changed outside the studio." : "This file is gone. Saving brings it back."}</span>
      {exists && <Button onClick={() => studio.revert(file)}>Load that version</Button>}
    </div>
  );
}
