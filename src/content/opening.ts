import { Fault } from "../base/fault.ts";
import { CAMPAIGN_FILE, CAMPAIGNS_FOLDER, findCampaigns } from "./campaign.ts";
import type { FileSystem } from "./file-system.ts";
import { layered, mountedAt } from "./mounts.ts";
import { folderOf, foldName, joinPath, nameOf } from "./paths.ts";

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
  return layered(own, mountedAt(campaignHome(name), own), ...(data ? [data] : []));
}

/** What to start on in a zip or a dropped folder, as paths in `overData(own, name)`. `file` is for messages. */
export function openingOf(own: FileSystem, name: string, file: string): Opening {
  const campaign = own.find(CAMPAIGN_FILE) ? campaignHome(name) : findCampaigns(own)[0];
  if (campaign) return { campaign };
  const campaigns = own.list("").filter((path) => foldName(nameOf(path)) === CAMPAIGN_FILE);
  if (campaigns.length > 1) {
    throw new Fault(`it holds several campaigns (${campaigns.map(folderOf).join(", ")}): open one at a time`, { file });
  }
  const scripts = own.list("").filter((path) => /\.lua$/i.test(path) && !/^(Scripts|Locale)\//i.test(path));
  if (scripts.length === 1) return { script: scripts[0] };
  const found = scripts.length === 0 ? "no script" : `${scripts.length} scripts, so it is unclear which to play`;
  throw new Fault(`there is no ${CAMPAIGN_FILE} in it, and ${found}`, { file });
}
