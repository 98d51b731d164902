import { useComputed } from "@preact/signals";
import { useRef } from "preact/hooks";
import { locate } from "../../../base/fault.ts";
import type { Problem } from "../problems.ts";
import type { Studio } from "../studio.ts";
import { Button, Embedded, Icon, Tool } from "../widgets.tsx";
import type { Preview } from "./preview.ts";

type Props = { studio: Studio; preview: Preview };

/** The stage, and all that is laid over it. */
export function PreviewPanel({ studio, preview }: Props) {
  const status = useComputed(() => statusOf(studio, preview)).value;
  const canSkip = useComputed(() => {
    const { inScene, direction, ending } = studio.playhead.snapshot.value ?? {};
    return inScene && direction?.prompt?.kind !== "choice" && !ending && !studio.playhead.fault.value;
  }).value;
  return (
    <section class="stage-panel" aria-label="Preview">
      <Embedded node={preview.element} />
      {status ? <p class="stage-chip status">{status}</p> : <Progress studio={studio} />}
      <ClickedPoint studio={studio} preview={preview} />
      <Embedded node={preview.prompt.element} />
      <Button class="skip" aria-label="Skip" hidden={!canSkip} onClick={() => preview.tellScene({ kind: "skip" })}>
        Skip<kbd>Esc</kbd>
      </Button>
      <FaultBox studio={studio} />
    </section>
  );
}

function statusOf({ mission, playhead }: Studio, preview: Preview): string {
  const snapshot = playhead.snapshot.value;
  if (!mission.value) return "This campaign has no mission yet: list one in campaign.ini.";
  if (!snapshot) return mission.value.loadFault.value ? "" : "Setting the stage…";
  if (playhead.progress.value !== undefined) return "";
  if (snapshot.ending) return "The mission has ended.";
  if (!playhead.playing.value) return "";
  if (preview.focused.value) return "Your keys play the game. P pauses.";
  return snapshot.inScene ? "" : "Click the stage to play.";
}

/** How far the replay after an edit has come. */
function Progress({ studio }: { studio: Studio }) {
  const share = studio.playhead.progress.value;
  if (share === undefined) return null;
  return (
    <label class="stage-chip status replaying">
      Replaying <progress value={share} />
    </label>
  );
}

/** Where in the world the stage was last clicked, ready to paste. */
function ClickedPoint({ studio, preview }: Props) {
  const output = useRef<HTMLOutputElement>(null);
  if (!preview.clicked.value) return null;
  const { world, client } = preview.clicked.value;
  const text = `${world.x}, ${world.y}`;
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // The browser allows no clipboard here, but the author can still copy a selection.
      if (output.current) getSelection()?.selectAllChildren(output.current);
    }
  }
  return (
    <div class="stage-chip point">
      <output ref={output} aria-label="World coordinates">
        {text}
      </output>
      <Tool label="Copy coordinates" icon="copy" onClick={copy} />
      <Button class="quiet" title="Insert at the cursor" onClick={() => studio.editor.insert(text)}>
        Insert
      </Button>
      <div key={client} class="ping" style={`left:${client.x}px;top:${client.y}px`} />
    </div>
  );
}

/** The error that has stopped the story, or that keeps the saved files from being shown. */
function FaultBox({ studio }: { studio: Studio }) {
  const { playhead, mission } = studio;
  const loadFault = mission.value?.loadFault.value;
  const fault = loadFault ?? (playhead.busy.value ? undefined : playhead.fault.value);
  if (!fault) return null;
  const { place, traceback } = fault;
  const onItsLine = (problem: Problem) =>
    problem.severity === "fault" && locate("", problem.place) === locate("", place);
  const reason = studio.problems.value.find(onItsLine)?.message ?? fault.reason;
  return (
    <div class="fault-box" role="alert">
      <p>
        <Icon name="warning" />
        {place && (
          <Button class="link" onClick={() => studio.edit(place)}>
            {studio.nameOf(place)}
          </Button>
        )}
        {reason}
      </p>
      {loadFault && playhead.session.value && <p class="note">The stage still shows the last version that worked.</p>}
      {traceback.length > 0 && (
        <details>
          <summary>Traceback</summary>
          <pre>{traceback.join("\n")}</pre>
        </details>
      )}
    </div>
  );
}
