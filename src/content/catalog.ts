import * as z from "zod/mini";
import { Fault } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import { findCampaigns } from "./campaign.ts";
import { type CampaignList, listCampaigns } from "./campaign-list.ts";
import type { Loader } from "./loader.ts";
import { overData } from "./opening.ts";
import { joinPath, nameOf, normalizePath } from "./paths.ts";
import { encodePath, remoteFiles } from "./remote.ts";

export const CONTENT_FOLDER = "content";
export const CATALOG_PATH = `${CONTENT_FOLDER}/catalog.json`;
export const CATALOG_VERSION = 1;
/** The mount that lies under all others. */
export const DATA_MOUNT = "data";

const CATALOG = z.object({
  version: z.literal(CATALOG_VERSION),
  mounts: z.array(
    z.object({
      /** Its folder beside the catalog. The last part is the name that `overData` takes. */
      path: z.string(),
      files: z.array(z.string()),
    }),
  ),
  limits: z.optional(z.record(z.string(), z.number())),
  open: z.optional(z.object({ mount: z.string(), campaign: z.optional(z.string()), script: z.optional(z.string()) })),
});

/** What a site offers. It holds no absolute URL, so the site works under any sub-path. */
export type Catalog = z.infer<typeof CATALOG>;

export function parseCatalog(bytes: Uint8Array): Catalog {
  const place = { file: CATALOG_PATH };
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new Fault("this is not JSON; build the site again", place);
  }
  const { data, error } = CATALOG.safeParse(json);
  if (data) return data;
  const field = error.issues[0]?.path.join(".") || "content";
  if (field === "version")
    throw new Fault(`this page reads only version ${CATALOG_VERSION}; build the site again`, place);
  throw new Fault(`its ${field} is not valid; build the site again`, place);
}

/** Fetches the catalog of the site at `pageUrl`, and each campaign.ini that it lists. */
export async function loadCatalog(pageUrl: string, loader: Loader, defaults: Limits): Promise<CampaignList> {
  const urlOf = (path: string) => new URL(encodePath(path), pageUrl).href;
  const { mounts, open, limits } = parseCatalog(await loader.load({ url: urlOf(CATALOG_PATH), path: CATALOG_PATH }, 0));
  const remotes = mounts.map(({ path, files }) => ({
    path,
    own: remoteFiles(`${urlOf(joinPath(CONTENT_FOLDER, normalizePath(path)))}/`, files, loader),
  }));
  const data = remotes.find(({ path }) => path === DATA_MOUNT)?.own;
  const sources = remotes.map(({ path, own }) => ({
    id: path,
    files: own === data ? own : overData(own, nameOf(path), data),
    campaigns: findCampaigns(own === data ? own : overData(own, nameOf(path))),
    opening: open?.mount === path ? open : undefined,
  }));
  return { ...(await listCampaigns(sources, { ...defaults, ...limits })), data };
}
