import { Fault } from "../../../base/fault.ts";
import { nameOf } from "../../../content/paths.ts";
import { openDialog } from "../../../ui/dialog.ts";
import { button, element, fill, setText } from "../../../ui/dom.ts";
import { download } from "../../../ui/files.ts";
import type { Desk } from "../desk.ts";
import { recordTest, testPath } from "../record.ts";
import { clock } from "../widgets.ts";

/** Offers a scenario test of everything up to the playhead. */
export function openRecordDialog({ root, session }: Desk): void {
  const { run, picture } = session?.transport ?? {};
  if (!session || !run || !picture) return;
  session.transport.pause();
  const { project } = session;
  const script = project.shortPath(session.script);
  const value = `${nameOf(script).replace(/\.lua$/i, "")} plays as recorded`;
  const name = element("input", { required: true, autofocus: true, value });
  const preview = element("pre", { tabindex: 0, "aria-label": "The test" });
  const problem = element("p", { class: "form-problem", role: "alert" });
  const source = () => recordTest(name.value, script, run, picture);
  const form = element(
    "form",
    {},
    element(
      "p",
      { class: "note" },
      `It plays your inputs again up to ${clock(picture.tick)}, and expects the same story.`,
    ),
    element("label", {}, "Name", name),
    preview,
    problem,
    element(
      "div",
      { class: "actions" },
      button({}, () => download(nameOf(testPath(name.value)), source()), "Download"),
      element("button", { class: "primary" }, "Save test"),
    ),
  );
  setText(preview, source());
  name.addEventListener("input", () => setText(preview, source()));
  const dialog = openDialog(root, { title: "Record test", look: "wide" }, form);
  name.select();

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const file = testPath(name.value);
    try {
      const written = await project.store.write(project.storePath(file), new TextEncoder().encode(source()), undefined);
      if (!written) throw new Fault("there is already a test of that name", { file });
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return setText(problem, error.message);
    }
    const next = project.store.kind === "disk" ? "Run it with " : "Export the zip, and run it there with ";
    const done = button({ class: "primary" }, () => dialog.close(), "Done");
    fill(
      form,
      element(
        "p",
        { role: "status" },
        "Saved as ",
        element("code", {}, file),
        `. ${next}`,
        element("code", {}, "npm test"),
        ".",
      ),
      element("div", { class: "actions" }, done),
    );
    done.focus();
  });
}
