// Making, adding, renaming and deleting a project's files. Each throws a `Fault` that says why it cannot.
import starter from "../../../templates/campaign/intro.lua?raw";
import { Fault } from "../../base/fault.ts";
import { CAMPAIGN_FILE } from "../../content/campaign.ts";
import { refusal } from "./protocol.ts";
import type { Studio } from "./studio.ts";
import { withMission, withScriptRenamed } from "./workspace/campaign-edits.ts";
import type { Project } from "./workspace/project.ts";

/** Those under `Scripts/` and `Locale/` are there to be loaded by others. */
export const mayBeMission = (file: string) => /\.lua$/i.test(file) && !/^(Scripts|Locale)\//i.test(file);

/** `file` is from the project's own folder. Gives its path in the store. */
export async function writeFile(project: Project, file: string, bytes: Uint8Array, replace = false): Promise<string> {
  const { store } = project;
  const wanted = project.storePath(file);
  const existing = store.files.value.find(wanted);
  const refused = refusal(file);
  if (refused) throw new Fault(refused, { file });
  const base = existing && replace ? await project.read(existing) : undefined;
  if ((existing && !replace) || !(await store.write(existing ?? wanted, bytes, base))) {
    throw new Fault("there is already a file of that name", { file });
  }
  return existing ?? wanted;
}

export async function createFile(studio: Studio, project: Project, file: string, asMission: boolean): Promise<void> {
  const path = await writeFile(project, file, new TextEncoder().encode(mayBeMission(file) ? starter : ""));
  if (asMission && mayBeMission(file)) await listAsMission(studio, project, path);
  await studio.filesChanged();
  await studio.openFile(path);
}

export async function listAsMission(studio: Studio, project: Project, path: string): Promise<void> {
  await changeCampaign(studio, project, (ini) => withMission(ini, project.shortPath(path)));
  await studio.filesChanged();
}

export async function deleteFile(studio: Studio, project: Project, path: string): Promise<void> {
  await remove(project, path, await project.read(path));
  studio.editor.close(project, path);
  const wasOnStage = studio.isOnStage(project, path);
  await project.readMissions();
  if (wasOnStage) await studio.openMission(project);
  await studio.filesChanged();
}

/** The new file is written before the old one goes, so a failure between the two loses nothing. */
export async function renameFile(studio: Studio, project: Project, path: string, file: string): Promise<void> {
  const [old, bytes] = [project.shortPath(path), await project.read(path)];
  if (file === old) return;
  const renamed = await writeFile(project, file, bytes ?? new Uint8Array());
  if (project.isMission(path)) await changeCampaign(studio, project, (ini) => withScriptRenamed(ini, old, file));
  await studio.followRename(project, path, renamed);
  await remove(project, path, bytes);
  await studio.filesChanged();
}

async function remove(project: Project, path: string, bytes: Uint8Array | undefined): Promise<void> {
  if (!bytes || (await project.store.write(path, undefined, bytes))) return;
  throw new Fault("it has just changed outside the studio, so it was not deleted", { file: project.shortPath(path) });
}

/** It goes through the editor, so that it can be undone. It is saved, unless the author is in the middle of an edit there. */
async function changeCampaign({ editor }: Studio, project: Project, change: (ini: string) => string): Promise<void> {
  const path = project.store.files.value.find(project.storePath(CAMPAIGN_FILE));
  if (!path) return;
  const file = await editor.load(project, path);
  const wasSaved = !file.dirty.value;
  editor.replaceText(file, change(file.text));
  if (wasSaved) await file.save();
}
