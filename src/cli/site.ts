import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { Fault } from "../base/fault.ts";
import { CAMPAIGN_FILE } from "../content/campaign.ts";
import { CATALOG_PATH, CATALOG_VERSION, type Catalog, CONTENT_FOLDER, DATA_MOUNT } from "../content/catalog.ts";
import type { FileSystem } from "../content/file-system.ts";
import { indexedFiles, layered, mountedAt, only, subfolder } from "../content/mounts.ts";
import { campaignHome } from "../content/opening.ts";
import { folderOf, foldName, joinPath, nameOf, pathBelow } from "../content/paths.ts";
import { folderFiles, type Target } from "./node-files.ts";

export const PACKAGE_ROOT = path.join(fileURLToPath(import.meta.url), "../../..");
export const PAGE_FOLDER = path.join(PACKAGE_ROOT, "dist/page");
export const BUNDLED_CAMPAIGNS = path.join(PACKAGE_ROOT, "campaigns");

/** A stranger's pages and programs must not run as part of the site. */
const RUNNABLE = /\.(x?html?|[cm]?[jt]s)$/i;
/** A lone script may lie among anything at all, so of its folder only these are offered. */
const MISSION_FILE = /\.(lua|hwp|json|cfg|txt|[ct]sv|png|jpe?g|webp|ogg|opus|mp3|m4a|wav|flac)$/i;

export interface SiteContent {
  target?: Target;
  /** The Hedgewars data folder on disk. */
  data?: string;
  /** A folder on disk with a campaign in each of its folders. */
  campaigns?: string;
}

interface Mount {
  path: string;
  files: FileSystem;
}

/** The built page, without any content that was built into it. */
export function pageFiles(folder = PAGE_FOLDER): FileSystem {
  if (!fs.existsSync(path.join(folder, "index.html"))) {
    throw new Fault("the page has not been built; run npm run build", { file: folder });
  }
  return only(folderFiles(folder), (file) => !isContent(file));
}

export function isContent(sitePath: string): boolean {
  return pathBelow(CONTENT_FOLDER, sitePath) !== undefined;
}

/** A site's `content` folder: the mounts, and a catalog that lists them as they are when it is read. */
export function contentFiles({ target, data, campaigns }: SiteContent): FileSystem {
  const opened = target && targetMount(target);
  const bundled = campaigns && fs.existsSync(campaigns) ? campaignMounts(folderFiles(campaigns)) : [];
  const mounts = [
    ...(opened ? [opened] : []),
    // A bundled campaign that is the target is not offered twice.
    ...bundled.filter((mount) => fs.realpathSync(path.join(campaigns ?? "", nameOf(mount.path))) !== target?.root),
    ...(data === undefined ? [] : [{ path: DATA_MOUNT, files: folderFiles(data) }]),
  ].map((mount) => ({ ...mount, files: only(mount.files, (file) => !RUNNABLE.test(file)) }));

  const open = target
    ? { mount: opened?.path ?? DATA_MOUNT, campaign: target.campaign, script: target.script }
    : bundled[0] && { mount: bundled[0].path, campaign: campaignHome(nameOf(bundled[0].path)) };
  const writeCatalog = () => {
    const listed = mounts.map((mount) => ({ path: mount.path, files: mount.files.list("") }));
    const catalog: Catalog = { version: CATALOG_VERSION, mounts: listed, open };
    return new TextEncoder().encode(JSON.stringify(catalog));
  };
  return layered(
    indexedFiles([[CATALOG_PATH, writeCatalog]], (write) => write()),
    ...mounts.map((mount) => mountedAt(joinPath(CONTENT_FOLDER, mount.path), mount.files)),
  );
}

function targetMount({ own, campaign }: Target): Mount | undefined {
  if (!own) return undefined;
  const files = campaign ? own.files : only(own.files, (file) => MISSION_FILE.test(file));
  return { path: joinPath("opened", own.name), files };
}

function campaignMounts(all: FileSystem): Mount[] {
  return all
    .list("")
    .filter((file) => file.split("/").length === 2 && foldName(nameOf(file)) === CAMPAIGN_FILE)
    .map((file) => ({ path: joinPath("campaigns", folderOf(file)), files: subfolder(all, folderOf(file)) }));
}
