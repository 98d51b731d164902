import { Fault } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import { type Campaign, loneScript, readCampaign } from "./campaign.ts";
import { type FileSystem, whenFetched } from "./file-system.ts";
import type { Opening } from "./opening.ts";

/** A campaign that can be played, with the files that its missions see. */
export interface Offer extends Campaign {
  /** The same at every visit, and no other campaign's: saves go under it. */
  id: string;
  files: FileSystem;
}

/** What the player can choose from. */
export interface Shelf {
  campaigns: Offer[];
  /** What to show first. `script` need not be one of the campaign's missions. */
  open?: { campaign: Offer; script?: string };
  /** Why a campaign is missing from the list. One broken campaign does not hide the rest. */
  faults: Fault[];
  /** What missions from this shelf may use. */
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

export async function fillShelf(sources: readonly Source[], limits: Limits): Promise<Shelf> {
  const shelves = await Promise.all(sources.map((source) => readSource(source, limits)));
  return {
    campaigns: shelves.flatMap((shelf) => shelf.campaigns),
    open: shelves.find((shelf) => shelf.open)?.open,
    faults: shelves.flatMap((shelf) => shelf.faults),
    limits,
  };
}

async function readSource({ id, files, campaigns, opening }: Source, limits: Limits): Promise<Shelf> {
  const folders = new Set(opening?.campaign ? [opening.campaign, ...campaigns] : campaigns);
  const shelf: Shelf = { campaigns: [], faults: [], limits };
  const reads = Array.from(folders, (folder) => whenFetched(() => readCampaign(files, folder, limits)));
  for (const read of await Promise.allSettled(reads)) {
    if (read.status === "fulfilled") shelf.campaigns.push({ ...read.value, id: `${id}:${read.value.folder}`, files });
    else if (read.reason instanceof Fault) shelf.faults.push(read.reason);
    else throw read.reason;
  }

  const script = opening?.script;
  let campaign = shelf.campaigns.find(({ folder }) => folder === opening?.campaign);
  if (!campaign && script) {
    campaign = { ...loneScript(script), id: `${id}:${script}`, files };
    shelf.campaigns.unshift(campaign);
  }
  return { ...shelf, open: campaign && { campaign, script } };
}
