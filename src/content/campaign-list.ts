import { Fault } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import { type Campaign, loneScript, readCampaign } from "./campaign.ts";
import { type FileSystem, whenFetched } from "./file-system.ts";
import type { Opening } from "./opening.ts";

/** A campaign that can be played, with the files that its missions see. */
export interface ListedCampaign extends Campaign {
  /** The same at every visit, and no other campaign's: saves go under it. */
  id: string;
  files: FileSystem;
}

/** What the player can choose from. */
export interface CampaignList {
  campaigns: ListedCampaign[];
  /** What to show first. `script` need not be one of the campaign's missions. */
  open?: { campaign: ListedCampaign; script?: string };
  /** Why a campaign is missing from the list. One broken campaign does not hide the rest. */
  faults: Fault[];
  /** What missions from this list may use. */
  limits: Limits;
  /** The Hedgewars data folder, if one is mounted. */
  data?: FileSystem;
}

/** A mounted folder, and the folders of the campaigns in it. */
export interface Source {
  id: string;
  files: FileSystem;
  campaigns: readonly string[];
  opening?: Opening;
}

export async function listCampaigns(sources: readonly Source[], limits: Limits): Promise<CampaignList> {
  const lists = await Promise.all(sources.map((source) => readSource(source, limits)));
  return {
    campaigns: lists.flatMap((list) => list.campaigns),
    open: lists.find((list) => list.open)?.open,
    faults: lists.flatMap((list) => list.faults),
    limits,
  };
}

async function readSource({ id, files, campaigns, opening }: Source, limits: Limits): Promise<CampaignList> {
  const folders = new Set(opening?.campaign ? [opening.campaign, ...campaigns] : campaigns);
  const list: CampaignList = { campaigns: [], faults: [], limits };
  const reads = Array.from(folders, (folder) => whenFetched(() => readCampaign(files, folder, limits)));
  for (const read of await Promise.allSettled(reads)) {
    if (read.status === "fulfilled") list.campaigns.push({ ...read.value, id: `${id}:${read.value.folder}`, files });
    else if (read.reason instanceof Fault) list.faults.push(read.reason);
    else throw read.reason;
  }

  const script = opening?.script;
  let campaign = list.campaigns.find(({ folder }) => folder === opening?.campaign);
  if (!campaign && script) {
    campaign = { ...loneScript(script), id: `${id}:${script}`, files };
    list.campaigns.unshift(campaign);
  }
  return { ...list, open: campaign && { campaign, script } };
}
