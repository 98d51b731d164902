import { Fault } from "../base/fault.ts";
import { CAMPAIGN_FILE, CAMPAIGNS_FOLDER, findCampaigns } from "./campaign.ts";
import type { FileSystem } from "./file-system.ts";
import { layered, mountedAt } from "./mounts.ts";
import { folderOf, foldName, joinPath, nameOf, pathBelow } from "./paths.ts";

/** What to start on: a campaign's folder, a script, or a script and the campaign that it belongs to. */
export interface Opening {
  campaign?: string;
  script?: string;
}

/** Where Hedgewars keeps a campaign, and so where its missions look for the files that they share. */
export function campaignHome(name: string): string {
  return joinPath(CAMPAIGNS_FOLDER, name);
}

/** The files of a mission in the folder `name`: that folder, at the root and at `campaignHome`, over `data`. */
export function overData(own: FileSystem, name: string, data?: FileSystem): FileSystem {
  return { ...layered(own, mountedAt(campaignHome(name), own), ...(data ? [data] : [])), lacksData: !data };
}

/** Starts on one script of a zip, with the campaign that it lies in. `file` is for messages. */
export function openingAt(own: FileSystem, name: string, inner: string, file: string): Opening {
  const script = own.find(inner);
  if (script === undefined) throw new Fault("the zip has no such file", { file });
  if (own.find(CAMPAIGN_FILE)) return { campaign: campaignHome(name), script: joinPath(campaignHome(name), script) };
  return { campaign: findCampaigns(own).find((folder) => pathBelow(folder, script)), script };
}

/** What to start on in a zip or a dropped folder, as paths in `overData(own, name)`. `file` is for messages. */
export function openingOf(own: FileSystem, name: string, file: string): Opening {
  const campaign = own.find(CAMPAIGN_FILE) ? campaignHome(name) : findCampaigns(own)[0];
  if (campaign) return { campaign };
  const campaigns = own.list("").filter((path) => foldName(nameOf(path)) === CAMPAIGN_FILE);
  if (campaigns.length > 1) {
    throw new Fault(`it holds several campaigns (${campaigns.map(folderOf).join(", ")}): open one at a time`, { file });
  }
  const all = own.list("").filter((path) => /\.lua$/i.test(path) && !/^(Scripts|Locale)\//i.test(path));
  const missions = all.filter((path) => !/^Maps\//i.test(path));
  const scripts = missions.length > 0 ? missions : all;
  if (scripts.length === 1) return { script: scripts[0] };
  const several = `${scripts.length} scripts, so it is unclear which to play: name one, such as ${file}/${scripts[0]}`;
  const found = scripts.length === 0 ? "no script" : several;
  throw new Fault(`there is no ${CAMPAIGN_FILE} in it, and ${found}`, { file });
}
