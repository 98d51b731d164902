import starter from "../../../../templates/campaign/intro.lua?raw";
import { Fault } from "../../../base/fault.ts";
import { folderOf, nameOf } from "../../../content/paths.ts";
import { openDialog } from "../../../ui/dialog.ts";
import { button, element, fill, setText } from "../../../ui/dom.ts";
import { icon } from "../../../ui/icons.ts";
import type { Desk } from "../desk.ts";
import { isLua } from "../editor/index.ts";
import { refusal } from "../protocol.ts";
import { changeDetector, emptyState, glyph, tool } from "../widgets.ts";
import type { Project } from "../workspace/project.ts";

/** The project's text files, by folder. */
export class FilesPanel {
  readonly element: HTMLElement;
  private readonly list = element("div", { class: "file-list" });
  private readonly changed = changeDetector();

  constructor(private readonly desk: Desk) {
    const add = tool("New file", "", glyph("plus"), () => this.askForName());
    const bar = element(
      "header",
      { class: "bar" },
      element("h3", {}, "Files"),
      element("div", { class: "bar-end" }, add),
    );
    this.element = element("nav", { class: "files", "aria-label": "Files" }, bar, this.list);
  }

  update(): void {
    const { project, session, editor, unsaved } = this.desk;
    if (!project || !this.changed(project.store.files, project.fault, session?.problems, editor.current, ...unsaved))
      return;
    const folderName = (path: string) => folderOf(project.shortPath(path));
    const { paths } = project;
    const rows = [...new Set(paths.map(folderName))]
      .sort()
      .flatMap((folder) => [
        folder !== "" && element("p", { class: "folder" }, icon("folder"), element("span", {}, folder)),
        ...paths.filter((path) => folderName(path) === folder).map((path) => this.row(project, path)),
      ]);
    const focused = this.list.querySelector<HTMLElement>(":focus")?.title;
    fill(this.list, ...rows, paths.length === 0 && emptyState("No scripts yet."));
    [...this.list.querySelectorAll("button")].find(({ title }) => title === focused)?.focus();
  }

  private row(project: Project, path: string): HTMLElement {
    const { desk } = this;
    const faulty = desk.problems.some(
      ({ place, severity }) => severity === "fault" && place && project.ownPath(place.file) === path,
    );
    const unsaved = desk.unsaved.some((file) => file.project === project && file.path === path);
    const onStage = desk.session && project.ownPath(desk.session.script) === path;
    return button(
      {
        class: `file quiet${faulty ? " faulty" : ""}${project.shortPath(path).includes("/") ? " nested" : ""}`,
        title: project.shortPath(path),
        "aria-current": desk.editor.current?.path === path && "true",
      },
      () => desk.openFile(path),
      icon(onStage ? "play" : "file"),
      element("span", {}, nameOf(path)),
      unsaved && element("i", { class: "dot", role: "img", "aria-label": "unsaved" }),
    );
  }

  private askForName(): void {
    const { project, root } = this.desk;
    if (!project) return;
    const name = element("input", { required: true, autofocus: true, placeholder: "scene.lua", spellcheck: "false" });
    const problem = element("p", { class: "form-problem", role: "alert" });
    const form = element(
      "form",
      {},
      element("label", {}, "Name", name),
      element("p", { class: "note" }, "A Lua file starts as a small scene, unless it is under Scripts/ or Locale/."),
      problem,
      element("div", { class: "actions" }, element("button", { class: "primary" }, "Create")),
    );
    const dialog = openDialog(root, { title: "New file" }, form);
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      try {
        await this.create(project, name.value.trim());
        dialog.close();
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        setText(problem, error.message);
      }
    });
  }

  private async create(project: Project, typed: string): Promise<void> {
    const file = nameOf(typed).includes(".") ? typed : `${typed}.lua`;
    const path = project.storePath(file);
    const refused = refusal(path);
    if (refused) throw new Fault(refused, { file });
    const text = isLua(file) && !/^(Scripts|Locale)\//i.test(file) ? starter : "";
    const { store } = project;
    if (store.files.find(path) || !(await store.write(path, new TextEncoder().encode(text), undefined))) {
      throw new Fault("there is already a file of that name", { file });
    }
    await this.desk.filesChanged();
    await this.desk.openFile(path);
  }
}
