import { Fault } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import { type Campaign, findCampaigns, loneScript, readCampaign } from "./campaign.ts";
import { type FileSystem, whenFetched } from "./file-system.ts";
import { type Opening, overData } from "./opening.ts";

/** A campaign that can be played, with the files that its missions see. */
export interface ListedCampaign extends Campaign {
  /** The key of its saves: unique, and the same at every visit. */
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
  /** The limits that its missions run under. */
  limits: Limits;
  /** The Hedgewars data folder, if one is mounted. */
  data?: FileSystem;
}

/** A folder or zip that may hold campaigns. */
interface Source {
  id: string;
  name: string;
  own: FileSystem;
  opening?: Opening;
}

export async function listCampaigns(sources: Source[], limits: Limits, data?: FileSystem): Promise<CampaignList> {
  const lists = await Promise.all(sources.map((source) => readSource(source, limits, data)));
  const campaigns = lists.flatMap((list) => list.campaigns);
  const faults = lists.flatMap((list) => list.faults);
  return { campaigns, faults, open: lists.find((list) => list.open)?.open, limits, data };
}

async function readSource({ id, name, own, opening }: Source, limits: Limits, data?: FileSystem) {
  const files = own === data ? own : overData(own, name, data);
  const found = findCampaigns(own === data ? own : overData(own, name));
  const folders = new Set(opening?.campaign ? [opening.campaign, ...found] : found);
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
