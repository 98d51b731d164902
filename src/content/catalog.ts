import * as z from "zod/mini";
import { Fault } from "../base/fault.ts";
import type { Limits } from "../base/limits.ts";
import { type CampaignList, listCampaigns } from "./campaign-list.ts";
import type { Loader } from "./loader.ts";
import { joinPath, nameOf, normalizePath } from "./paths.ts";
import { encodePath, remoteFiles } from "./remote.ts";

export const CONTENT_FOLDER = "content";
export const CATALOG_PATH = `${CONTENT_FOLDER}/catalog.json`;
export const CATALOG_VERSION = 1;
/** The Hedgewars data folder's mount, which lies under all others. */
export const DATA_MOUNT = "data";

const CATALOG = z.object({
  version: z.literal(CATALOG_VERSION),
  mounts: z.array(
    z.object({
      /** Its folder beside the catalog. The last part is the campaign's folder name. */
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
  const fault = (cause: string) => new Fault(`${cause}; build the site again`, { file: CATALOG_PATH });
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw fault("this is not JSON");
  }
  const { data, error } = CATALOG.safeParse(json);
  if (data) return data;
  const field = error.issues[0]?.path.join(".") || "content";
  throw fault(field === "version" ? `this page reads only version ${CATALOG_VERSION}` : `its ${field} is not valid`);
}

/** Fetches the catalog of the site at `pageUrl`, and each campaign.ini that it lists. */
export async function loadCatalog(pageUrl: string, loader: Loader, defaults: Limits): Promise<CampaignList> {
  const urlOf = (path: string) => new URL(encodePath(path), pageUrl).href;
  const { mounts, open, limits } = parseCatalog(await loader.load({ url: urlOf(CATALOG_PATH), path: CATALOG_PATH }, 0));
  const sources = mounts.map(({ path, files }) => ({
    id: path,
    name: nameOf(path),
    own: remoteFiles(`${urlOf(joinPath(CONTENT_FOLDER, normalizePath(path)))}/`, files, loader),
    opening: open?.mount === path ? open : undefined,
  }));
  return listCampaigns(sources, { ...defaults, ...limits }, sources.find(({ id }) => id === DATA_MOUNT)?.own);
}
