import { useSignal } from "@preact/signals";
import { render } from "preact";
import { pathBelow } from "../../content/paths.ts";
import { element } from "../../ui/dom.ts";
import { acceptDrops } from "../../ui/dropping.ts";
import { faultPanel } from "../../ui/fault-panel.ts";
import { addFiles } from "./dialogs/files.tsx";
import { keepPlace, keptPlace } from "./kept-place.ts";
import { Files } from "./panels/files.tsx";
import { Inspector } from "./panels/inspector.tsx";
import { Problems } from "./panels/problems.tsx";
import { Source } from "./panels/source.tsx";
import { Splitter } from "./panels/splitter.tsx";
import { Timeline } from "./panels/timeline.tsx";
import { TimelineScale } from "./panels/timeline-layout.ts";
import { Toolbar } from "./panels/toolbar.tsx";
import { TransportBar } from "./panels/transport-bar.tsx";
import { PreviewPanel } from "./preview/panel.tsx";
import { Preview } from "./preview/preview.ts";
import { listenToShortcuts } from "./shortcuts.ts";
import { Studio } from "./studio.ts";
import { Embedded } from "./widgets.tsx";
import { openProjects } from "./workspace/open.ts";
import "./styles/studio.css";

/** Fills `root` with the studio. `?studio=MOUNT/SCRIPT` says which mission to open. */
export async function startStudio(root: HTMLElement): Promise<void> {
  const page = element("div", { class: "moonstage studio" });
  root.replaceChildren(page);
  const studio = new Studio(page);
  try {
    studio.projects = await openProjects({
      changed: () => void studio.filesChanged(),
      notice: (message) => studio.notices.show(message),
    });
  } catch (error) {
    page.classList.add("failed");
    return page.replaceChildren(faultPanel(error));
  }
  const preview = new Preview(studio);
  render(<Page studio={studio} preview={preview} scale={new TimelineScale(studio)} />, page);
  listenToShortcuts(studio, preview);
  addEventListener("beforeunload", (event) => studio.unsaved.value.length > 0 && event.preventDefault());
  addEventListener("pagehide", () => {
    const [mission, { place }] = [studio.mission.value, studio];
    if (mission && place) keepPlace(`${mission.project.store.id} ${mission.script}`, place);
  });
  acceptDrops(page, (files) => studio.attempt(() => addFiles(studio, files)));

  const wanted = new URLSearchParams(location.search).get("studio") ?? "";
  for (const project of studio.projects) {
    const path = pathBelow(project.mount, wanted);
    if (!path || !project.store.files.value.find(path)) continue;
    const script = project.scriptPath(path);
    return studio.openMission(project, script, keptPlace(`${project.store.id} ${script}`));
  }
  if (studio.projects[0]) await studio.openMission(studio.projects[0]);
}

function Page({ studio, preview, scale }: { studio: Studio; preview: Preview; scale: TimelineScale }) {
  const [editorWidth, stageHeight] = [useSignal(56), useSignal(64)];
  const mission = studio.mission.value;
  return (
    <>
      <Toolbar studio={studio} />
      <main class="work" style={`--split:${editorWidth}%`}>
        <Files studio={studio} />
        <div class="writing">
          <Source studio={studio} />
          <Problems studio={studio} />
        </div>
        <Splitter label="Editor width" axis="x" percent={editorWidth} />
        <div class="watching" style={`--split:${stageHeight}%`}>
          <PreviewPanel studio={studio} preview={preview} />
          <Splitter label="Stage height" axis="y" percent={stageHeight} />
          <Inspector studio={studio} />
        </div>
      </main>
      <footer>
        <TransportBar studio={studio} muted={preview.muted} scale={scale} />
        {mission && <Timeline studio={studio} mission={mission} scale={scale} />}
      </footer>
      <Embedded node={studio.notices.element} />
    </>
  );
}
