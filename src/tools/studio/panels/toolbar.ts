import { button, element, fill, setShown, setText } from "../../../ui/dom.ts";
import { download } from "../../../ui/files.ts";
import { icon } from "../../../ui/icons.ts";
import logo from "../../../ui/logo.svg";
import type { Desk } from "../desk.ts";
import { changeDetector, glyph, tool } from "../widgets.ts";
import type { Project } from "../workspace/project.ts";
import { openKeysDialog } from "./keys-dialog.ts";
import { openRecordDialog } from "./record-dialog.ts";

/** The top bar: which mission and seed, saving, recording and export. */
export class Toolbar {
  readonly element: HTMLElement;
  private readonly picker = element("select", { class: "mission-picker", "aria-label": "Mission" });
  private readonly seed = element("input", { type: "number", min: 0, step: 1, value: 0, required: true });
  private readonly saved = element("span", { class: "note saved", role: "status" });
  private readonly save = button({ title: "Save (Ctrl+S)" }, () => this.desk.save(), "Save");
  private readonly record = button({}, () => openRecordDialog(this.desk), glyph("record"), "Record test");
  private readonly export = button(
    {},
    () => this.desk.attempt(() => this.exportZip()),
    glyph("download"),
    "Export zip",
  );
  private readonly changed = changeDetector();
  private choices: { project: Project; script?: string }[] = [];

  constructor(private readonly desk: Desk) {
    this.picker.addEventListener("change", () => {
      const choice = this.choices[this.picker.selectedIndex];
      if (choice) void desk.openMission(choice.project, choice.script);
    });
    this.seed.addEventListener("change", () => {
      if (!desk.session || !this.seed.reportValidity()) return;
      desk.session.seed = this.seed.valueAsNumber;
      void desk.session.reload();
    });
    const keys = tool("Keys", "", icon("keys"), () => openKeysDialog(desk.root));
    this.element = element(
      "header",
      { class: "bar top-bar" },
      element("h1", {}, element("img", { src: logo, alt: "Moonstage" }), element("span", {}, " Studio")),
      this.picker,
      element("label", { class: "seed note" }, "Seed", this.seed),
      element("div", { class: "bar-end" }, this.saved, this.save, this.record, this.export, keys),
    );
  }

  update(): void {
    const { project, projects, session, unsaved } = this.desk;
    const drafts = project?.store.kind === "drafts";
    setText(
      this.saved,
      unsaved.length > 0 ? "Unsaved changes" : drafts ? "Drafts stay in this browser" : "Saved on disk",
    );
    this.save.classList.toggle("primary", unsaved.length > 0);
    setShown(this.export, drafts);
    const { run, busy } = session?.transport ?? {};
    this.record.disabled = !run || Boolean(busy || run.fault || session?.broken);
    if (!this.changed(project, session, project?.campaign)) return;

    this.choices = [];
    fill(this.picker, ...projects.map((listed) => this.group(listed)));
    this.seed.value = String(session?.seed ?? 0);
    document.title = [session && project?.shortPath(session.script), "Moonstage Studio"].filter(Boolean).join(" · ");
  }

  private group(project: Project): HTMLElement {
    const { desk } = this;
    const staged = desk.project === project ? desk.session?.script : undefined;
    const isStaged = (script?: string) => script && staged && project.ownPath(script) === project.ownPath(staged);
    const missions: { title: string; script?: string }[] = [...project.campaign.missions];
    if (staged && !missions.some(({ script }) => isStaged(script))) {
      missions.push({ title: project.shortPath(staged), script: staged });
    }
    if (missions.length === 0) missions.push({ title: "No missions" });
    this.choices.push(...missions.map(({ script }) => ({ project, script })));
    const options = missions.map(({ title, script }) =>
      element("option", { selected: desk.project === project && (!script || Boolean(isStaged(script))) }, title),
    );
    return element("optgroup", { label: project.campaign.name }, ...options);
  }

  private async exportZip(): Promise<void> {
    const { project, unsaved } = this.desk;
    if (!project) return;
    const own = unsaved.filter((file) => file.project === project);
    const zip = await project.zip(new Map(own.map(({ path, bytes }) => [path, bytes])));
    download(`${project.name}.zip`, zip.slice());
  }
}
