import { download } from "../../../ui/files.ts";
import logo from "../../../ui/logo.svg";
import { openKeysDialog } from "../dialogs/keys.tsx";
import { recordTest } from "../dialogs/record.tsx";
import type { Studio } from "../studio.ts";
import { Button, Tool } from "../widgets.tsx";
import type { Project } from "../workspace/project.ts";

/** The top bar: which mission and seed, saving, recording and export. */
export function Toolbar({ studio }: { studio: Studio }) {
  const { session, busy, fault } = studio.playhead;
  const project = studio.project.value;
  const drafts = project?.store.kind === "drafts";
  const unsaved = studio.unsaved.value.length > 0;
  const canRecord = session.value && !busy.value && !fault.value && !studio.mission.value?.loadFault.value;
  return (
    <header class="bar top-bar">
      <h1>
        <img src={logo} alt="Moonstage" />
        <span> Studio</span>
      </h1>
      <MissionPicker studio={studio} />
      <Seed studio={studio} />
      <div class="bar-end">
        <span class="note saved" role="status">
          {unsaved ? "Unsaved changes" : drafts ? "Drafts stay in this browser" : "Saved on disk"}
        </span>
        <Button class={unsaved ? "primary" : ""} title="Save (Ctrl+S)" onClick={() => studio.save()}>
          Save
        </Button>
        <Button icon="record" disabled={!canRecord} onClick={() => recordTest(studio)}>
          Record test
        </Button>
        {drafts && (
          <Button icon="download" onClick={() => studio.attempt(() => exportZip(studio, project))}>
            Export zip
          </Button>
        )}
        <Tool label="Keys" icon="keys" onClick={() => openKeysDialog(studio.root)} />
      </div>
    </header>
  );
}

function MissionPicker({ studio }: { studio: Studio }) {
  const open = studio.mission.value;
  const choices = studio.projects.flatMap((project) => {
    const listed: { title: string; script?: string }[] = [...project.campaign.value.missions];
    if (open?.project === project && !listed.some(({ script }) => script && studio.isOnStage(project, script))) {
      listed.push({ title: project.shortPath(open.script), script: open.script });
    }
    if (listed.length === 0) listed.push({ title: "No missions" });
    return listed.map(({ title, script }) => {
      const selected = script ? studio.isOnStage(project, script) : project === studio.project.value;
      return { project, script, option: <option selected={selected}>{title}</option> };
    });
  });
  const pick = (choice?: (typeof choices)[number]) => choice && studio.openMission(choice.project, choice.script);
  return (
    <select
      class="mission-picker"
      aria-label="Mission"
      onChange={(event) => pick(choices[event.currentTarget.selectedIndex])}
    >
      {studio.projects.map((project) => (
        <optgroup label={project.campaign.value.name}>
          {choices.filter((choice) => choice.project === project).map(({ option }) => option)}
        </optgroup>
      ))}
    </select>
  );
}

function Seed({ studio }: { studio: Studio }) {
  const mission = studio.mission.value;
  const set = (input: HTMLInputElement) => {
    if (!mission || !input.reportValidity()) return;
    mission.seed.value = input.valueAsNumber;
    void mission.reload();
  };
  return (
    <label class="seed note">
      Seed
      <input
        type="number"
        min={0}
        step={1}
        required
        value={mission?.seed.value ?? 0}
        onChange={(event) => set(event.currentTarget)}
      />
    </label>
  );
}

async function exportZip({ unsaved }: Studio, project: Project): Promise<void> {
  const own = unsaved.value.filter((file) => file.project === project);
  const zip = await project.zip(new Map(own.map(({ path, bytes }) => [path, bytes])));
  download(`${project.name}.zip`, zip.slice());
}
