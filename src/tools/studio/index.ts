import { pathBelow } from "../../content/paths.ts";
import { element, fill } from "../../ui/dom.ts";
import { faultPanel } from "../../ui/fault-panel.ts";
import { Desk } from "./desk.ts";
import { FilesPanel } from "./panels/files.ts";
import { Inspector } from "./panels/inspector.ts";
import { ProblemsPanel } from "./panels/problems.ts";
import { SourcePanel } from "./panels/source.ts";
import { StagePanel } from "./panels/stage.ts";
import { Timeline } from "./panels/timeline.ts";
import { Toolbar } from "./panels/toolbar.ts";
import { TransportBar } from "./panels/transport-bar.ts";
import { splitter } from "./widgets.ts";
import { openProjects } from "./workspace/open.ts";
import "./styles/studio.css";

/** Fills `root` with the studio. `?studio=MOUNT/SCRIPT` says which mission to open. */
export async function startStudio(root: HTMLElement): Promise<void> {
  const page = element("div", { class: "moonstage studio" });
  fill(root, page);
  const desk = new Desk(page);
  try {
    desk.projects = await openProjects({
      changed: () => void desk.filesChanged(),
      notice: (message) => desk.notices.show(message),
    });
  } catch (error) {
    page.classList.add("failed");
    return fill(page, faultPanel(error));
  }
  furnish(desk);
  addEventListener("beforeunload", (event) => desk.unsaved.length > 0 && event.preventDefault());

  const wanted = new URLSearchParams(location.search).get("studio") ?? "";
  for (const project of desk.projects) {
    const path = pathBelow(project.mount, wanted);
    if (path && project.store.files.find(path)) return desk.openMission(project, project.scriptPath(path));
  }
  if (desk.projects[0]) await desk.openMission(desk.projects[0]);
}

function furnish(desk: Desk): void {
  const stage = new StagePanel(desk);
  const toolbar = new Toolbar(desk);
  const files = new FilesPanel(desk);
  const source = new SourcePanel(desk);
  const problems = new ProblemsPanel(desk);
  const inspector = new Inspector(desk);
  const timeline = new Timeline(desk);
  const transport = new TransportBar(desk, stage, timeline.zoomTools);

  const writing = element("div", { class: "writing" }, source.element, problems.element);
  const watching = element("div", { class: "watching" });
  watching.append(stage.element, splitter(watching, "Stage height", "y", 64), inspector.element);
  const work = element("main", { class: "work" });
  work.append(files.element, writing, splitter(work, "Editor width", "x", 56), watching);
  const time = element("footer", {}, transport.element, timeline.element);
  desk.root.append(toolbar.element, work, time, desk.notices.element);

  eachFrame((ms) => {
    stage.update(ms);
    desk.session?.follow();
    for (const panel of [toolbar, files, source, problems, transport, timeline, inspector]) panel.update(ms);
  });
  listenToKeys(desk, stage, transport);
}

function eachFrame(update: (ms: number) => void): void {
  let last: number | undefined;
  requestAnimationFrame(function frame(now) {
    requestAnimationFrame(frame);
    update(now - (last ?? now));
    last = now;
  });
}

function listenToKeys(desk: Desk, stage: StagePanel, transport: TransportBar): void {
  function actionOf(event: KeyboardEvent): (() => unknown) | undefined {
    const { key, altKey, target } = event;
    const command = event.ctrlKey || event.metaKey;
    if (command && !altKey && key.toLowerCase() === "s") return () => desk.save();
    if (altKey && key === "Enter") return () => desk.session?.transport.toggle();
    if (command || altKey || !(target instanceof Element)) return undefined;
    const gameHasKeys = target === stage.canvas && desk.session?.transport.playing;
    const own = `input, select, dialog, .cm-editor, [role=separator], [role^=tab], [role=log]`;
    if (gameHasKeys || target.closest(key === " " ? `${own}, button, summary` : own)) return undefined;
    return transport.actionOf(event);
  }

  // Before the editor and the game, which both leave alone a key that has been dealt with.
  const listen = (event: KeyboardEvent) => {
    const act = actionOf(event);
    if (!act) return;
    event.preventDefault();
    act();
  };
  addEventListener("keydown", listen, { capture: true });
}
