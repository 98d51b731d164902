import type { SavedCampaign, Variables } from "./format.ts";

export const emptyCampaign = (id: string): SavedCampaign => ({ id, variables: {}, missions: [] });

export const isEmpty = ({ variables, missions }: SavedCampaign) =>
  Object.keys(variables).length === 0 && missions.length === 0;

/** Whether putting `next` in the place of `old` would drop or change a variable, other than by raising `Progress`. */
export function erases(next: SavedCampaign, old: SavedCampaign): boolean {
  const raised = Number(next.variables.Progress) > Number(old.variables.Progress);
  const kept = raised ? { ...next.variables, Progress: old.variables.Progress ?? "" } : next.variables;
  const nextOf = (script: string) => next.missions.find((mission) => mission.script === script)?.variables ?? {};
  return (
    !holdsAll(kept, old.variables) || old.missions.some(({ script, variables }) => !holdsAll(nextOf(script), variables))
  );
}

const holdsAll = (holder: Variables, wanted: Variables) =>
  Object.entries(wanted).every(([name, value]) => holder[name] === value);
