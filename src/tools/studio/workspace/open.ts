import starter from "../../../../templates/campaign/intro.lua?raw";
import { Fault } from "../../../base/fault.ts";
import { DEFAULT_LIMITS } from "../../../base/limits.ts";
import { CAMPAIGN_FILE } from "../../../content/campaign.ts";
import { CATALOG_PATH, CONTENT_FOLDER, DATA_MOUNT, parseCatalog } from "../../../content/catalog.ts";
import { Loader } from "../../../content/loader.ts";
import { memoryFiles } from "../../../content/mounts.ts";
import { campaignHome } from "../../../content/opening.ts";
import { nameOf } from "../../../content/paths.ts";
import { encodePath, remoteFiles } from "../../../content/remote.ts";
import { STUDIO_HEADER } from "../protocol.ts";
import { DiskStore } from "./disk-store.ts";
import { DraftStore } from "./draft-store.ts";
import { Project } from "./project.ts";
import type { StoreListener } from "./store.ts";

const SKETCH = { mount: "sketchbook", script: "sketch.lua" };

/** All that this site lets the author edit, the opened project first. The last is a sketchbook with one scene. */
export async function openProjects(listener: StoreListener): Promise<Project[]> {
  const response = await fetch(CATALOG_PATH).catch(() => undefined);
  if (!response?.ok) throw new Fault("this could not be loaded", { file: CATALOG_PATH });
  const { mounts, open, limits: raised } = parseCatalog(new Uint8Array(await response.arrayBuffer()));
  const limits = { ...DEFAULT_LIMITS, ...raised };
  const loader = new Loader();
  const urlOf = (mount: string) => new URL(`${CONTENT_FOLDER}/${encodePath(mount)}/`, location.href).href;
  const folders = mounts.map(({ path, files }) => ({ mount: path, files: remoteFiles(urlOf(path), files, loader) }));
  const data = folders.find(({ mount }) => mount === DATA_MOUNT)?.files;

  function drafted({ mount, files }: (typeof folders)[number]): DraftStore {
    const store = new DraftStore(files, new URL(urlOf(mount)).pathname, () => localStorage, listener);
    addEventListener("storage", () => store.reload() && listener.changed());
    void store.compareWithSite();
    return store;
  }

  const projects: Project[] = [];
  for (const folder of folders) {
    const { mount, files } = folder;
    if (mount === open?.mount) {
      const id = response.headers.get(STUDIO_HEADER);
      const store = id ? await DiskStore.open(urlOf(mount), id, listener) : drafted(folder);
      projects.unshift(new Project(mount, store, open, limits, data));
    } else if (mount !== DATA_MOUNT && files.find(CAMPAIGN_FILE)) {
      projects.push(new Project(mount, drafted(folder), { campaign: campaignHome(nameOf(mount)) }, limits, data));
    }
  }
  const sketchbook = drafted({ mount: SKETCH.mount, files: memoryFiles({ [SKETCH.script]: starter }) });
  projects.push(new Project(SKETCH.mount, sketchbook, { script: SKETCH.script }, limits, data));
  await Promise.all(projects.map((project) => project.readMissions()));
  return projects;
}
