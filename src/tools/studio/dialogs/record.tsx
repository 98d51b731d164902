import { signal } from "@preact/signals";
import { Fault } from "../../../base/fault.ts";
import { nameOf } from "../../../content/paths.ts";
import { confirmFirst } from "../../../ui/dialog.ts";
import { download } from "../../../ui/files.ts";
import { clock } from "../format.ts";
import { recordStatements, testPath, testSource } from "../record.ts";
import type { Studio } from "../studio.ts";
import { Button } from "../widgets.tsx";
import { Form, showDialog } from "./dialog.tsx";

/** A test runs the saved files, so any edits are saved and replayed first. */
export function recordTest(studio: Studio): void {
  const warning = "A test plays the saved files, and some of your edits are not saved.";
  const saveAndRecord = async () => {
    await studio.save();
    await studio.mission.value?.replayed();
    if (studio.unsaved.value.length === 0) openRecordDialog(studio);
  };
  if (studio.unsaved.value.length === 0) openRecordDialog(studio);
  else confirmFirst(studio.root, "Save first?", warning, "Save and record", saveAndRecord);
}

/** Offers a scenario test of everything up to the playhead. */
function openRecordDialog({ root, mission, playhead }: Studio): void {
  const session = playhead.session.value;
  if (!mission.value || !session || mission.value.loadFault.value) return;
  playhead.pause();
  const { project } = mission.value;
  const script = project.shortPath(mission.value.script);
  const [statements, time] = [recordStatements(script, session), clock(session.tick)];
  const name = signal(`${nameOf(script).replace(/\.lua$/i, "")} plays as recorded`);
  const savedAs = signal<string>();
  const source = () => testSource(name.value, statements);

  async function save() {
    const file = testPath(name.value);
    const written = await project.store.write(project.storePath(file), new TextEncoder().encode(source()), undefined);
    if (!written) throw new Fault("there is already a test of that name", { file });
    savedAs.value = file;
  }

  const actions = (
    <>
      <Button onClick={() => download(nameOf(testPath(name.value)), source())}>Download</Button>
      <Button type="submit" class="primary">
        Save test
      </Button>
    </>
  );
  const inZip = (
    <>
      Export the zip, and in its folder run <code>npm install --save-dev</code> with Moonstage's git URL or tarball.{" "}
    </>
  );
  const Content = ({ close }: { close(): void }) =>
    savedAs.value ? (
      <>
        <p role="status">
          Saved as <code>{savedAs}</code>. {project.store.kind === "drafts" && inZip}Run the test with{" "}
          <code>npm test</code>.
        </p>
        <div class="actions">
          <Button class="primary" onClick={() => close()} ref={(done) => done?.focus()}>
            Done
          </Button>
        </div>
      </>
    ) : (
      <Form submit={save} actions={actions}>
        <p class="note">It plays your inputs again up to {time}, and expects the same story.</p>
        <label>
          Name
          <input required autofocus value={name} onInput={(event) => (name.value = event.currentTarget.value)} />
        </label>
        {/* biome-ignore lint/a11y: keys must be able to scroll it */}
        <pre tabIndex={0} aria-label="The test">
          {source()}
        </pre>
      </Form>
    );
  void showDialog(root, { title: "Record test", look: "wide" }, (close) => <Content close={close} />);
  root.querySelector<HTMLInputElement>("dialog input")?.select();
}
