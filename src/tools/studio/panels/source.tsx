import { useSignalEffect } from "@preact/signals";
import { confirmFirst } from "../../../ui/dialog.ts";
import { FileTools } from "../dialogs/files.tsx";
import { isLua } from "../editor/index.ts";
import type { SourceFile } from "../editor/source-file.ts";
import { listAsMission, mayBeMission } from "../file-actions.ts";
import type { Span } from "../replay/outline.ts";
import type { Studio } from "../studio.ts";
import { Button, Embedded, Empty, Icon } from "../widgets.tsx";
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
      {file && <Banner studio={studio} file={file} />}
      {!file && <Empty>Pick a file to edit.</Empty>}
      <Embedded node={editor.element} />
    </section>
  );
}

function TitleBar({ studio, file }: Props) {
  const { project, path } = file;
  const { store } = project;
  const name = project.shortPath(path);
  const drafted = store instanceof DraftStore && Object.hasOwn(store.drafts.value, path);
  const stored = store.files.value.find(path) !== undefined;
  const discard = async () => {
    if (drafted) await studio.attempt(() => store.discard(path));
    await studio.revert(file);
    if (file.gone.value) studio.editor.close(project, path);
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
        {stored && project.isCampaign && mayBeMission(name) && !project.isMission(path) && (
          <Button class="quiet" onClick={() => studio.attempt(() => listAsMission(studio, project, path))}>
            List as mission
          </Button>
        )}
        {isLua(path) && !file.gone.value && !studio.isOnStage(project, path) && (
          <Button class="quiet" icon="play" onClick={putOnStage}>
            Put on stage
          </Button>
        )}
        {stored && <FileTools studio={studio} project={project} path={path} />}
      </div>
    </header>
  );
}

/** What has happened to the file outside the editor, and what can be done about it. */
function Banner({ studio, file }: Props) {
  const { project, path } = file;
  const { store } = project;
  const banner = (text: string, actions: Record<string, () => unknown>) => (
    <div class="banner" role="alert">
      <Icon name="warning" />
      <span>{text}</span>
      {Object.entries(actions).map(([label, act]) => (
        <Button onClick={() => studio.attempt(act)}>{label}</Button>
      ))}
    </div>
  );
  if (file.gone.value) {
    const close = () => studio.editor.close(project, path);
    const ask = () =>
      confirmFirst(studio.root, "Close it?", "Your edits are in no file.", "Close and lose them", close);
    return banner("This file is gone.", {
      "Bring it back": () => studio.save(file),
      Close: file.dirty.value ? ask : close,
    });
  }
  if (file.outdated.value) {
    return banner("This file has changed outside the studio.", { "Load that version": () => studio.revert(file) });
  }
  if (!(store instanceof DraftStore && store.isOutdated(path))) return null;
  return banner("This draft hides the site's newer file.", { "Keep my draft": () => store.confirm(path) });
}
