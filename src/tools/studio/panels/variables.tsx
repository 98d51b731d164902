import type { TargetedSubmitEvent } from "preact";
import { useMemo } from "preact/hooks";
import type { VariableScope } from "../../../core/state.ts";
import type { Snapshot } from "../../../session/snapshot.ts";
import type { OpenMission } from "../open-mission.ts";
import { Button, Empty, Tool } from "../widgets.tsx";
import { fetchedText } from "../workspace/text.ts";
import { listing } from "./inspector-pages.tsx";

const SCOPES = ["campaign", "mission"] as const;
const NAMED = /\b(?:Get|Save)(Campaign|Mission)Var\s*\(\s*(["'])(.+?)\2\s*[,)]/g;

const valueIn = (values: Record<string, string> = {}, name: string) =>
  Object.hasOwn(values, name) ? values[name] : "";

/** The saved variables: what each holds `now`, and what the mission starts with, which the author can set. */
export function Variables({ mission, now }: { mission: OpenMission; now?: Snapshot["variables"] }) {
  const source = fetchedText(mission.project.files.value, mission.script) ?? "";
  const inSource = useMemo(() => [...source.matchAll(NAMED)], [source]);
  const rows = SCOPES.flatMap((scope) => {
    const named = inSource.flatMap(([, kind, , name = ""]) => (kind?.toLowerCase() === scope ? name : []));
    const names = new Set([...named, ...Object.keys({ ...mission.variables.value[scope], ...now?.[scope] })]);
    return [...names].sort().map((name) => ({ scope, name }));
  });
  const table = listing(["Variable", "Scope", "At the start", "Now"], rows, ({ scope, name }) => [
    <code>{name}</code>,
    scope,
    <StartingValue key={`${scope} ${name}`} mission={mission} scope={scope} name={name} />,
    <code>{JSON.stringify(valueIn(now?.[scope], name))}</code>,
  ]);
  const add = (event: TargetedSubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const { scope, name, value } = Object.fromEntries(new FormData(event.currentTarget));
    mission.setVariable(scope as VariableScope, String(name), String(value));
    event.currentTarget.reset();
  };
  return (
    <>
      {rows.length > 0 ? table : <Empty>Set a saved variable to preview another branch of the story.</Empty>}
      <form class="add-variable" onSubmit={add}>
        <input name="name" aria-label="Variable" placeholder="Name" required spellcheck={false} />
        <select name="scope" aria-label="Scope">
          {SCOPES.map((scope) => (
            <option>{scope}</option>
          ))}
        </select>
        <input name="value" aria-label="Starting value" placeholder="Starting value" />
        <Button type="submit">Set</Button>
      </form>
    </>
  );
}

/** A component of its own, so that the story playing on does not undo what is being typed. */
function StartingValue({ mission, scope, name }: { mission: OpenMission; scope: VariableScope; name: string }) {
  const value = valueIn(mission.variables.value[scope], name);
  const set = (text: string) => mission.setVariable(scope, name, text);
  return (
    <div class="start">
      <input
        aria-label={`${name} at the start`}
        placeholder="not set"
        value={value}
        onChange={(event) => set(event.currentTarget.value)}
      />
      {value && <Tool label={`Unset ${name}`} icon="close" onClick={() => set("")} />}
    </div>
  );
}
