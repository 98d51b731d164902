import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { Fault } from "../../base/fault.ts";
import type { Limits } from "../../base/limits.ts";
import { CAMPAIGN_FILE } from "../../content/campaign.ts";
import { CATALOG_PATH, CATALOG_VERSION, type Catalog, CONTENT_FOLDER, DATA_MOUNT } from "../../content/catalog.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { indexedFiles, layered, mountedAt, only, subfolder } from "../../content/mounts.ts";
import { campaignHome } from "../../content/opening.ts";
import { folderOf, foldName, joinPath, nameOf, pathBelow } from "../../content/paths.ts";
import { dataFiles, folderFiles, type Target } from "./node-files.ts";

export const PACKAGE_ROOT = packageAbove(fileURLToPath(import.meta.url));
const PAGE_FOLDER = path.join(PACKAGE_ROOT, "dist/page");
export const BUNDLED_CAMPAIGNS = path.join(PACKAGE_ROOT, "campaigns");

/** A campaign may come from anyone, so its pages and programs are never served. */
const RUNNABLE = /\.(x?html?|[cm]?[jt]s)$/i;
/** The kinds of file that missions read. */
export const MISSION_FILE =
  /\.(lua|hwp|json|cfg|txt|[ct]sv|a?png|jpe?g|webp|svg|gif|avif|bmp|og[ga]|opus|mp3|m4a|aac|wav|flac|web[am])$/i;

export interface SiteContent {
  target?: Target;
  /** The Hedgewars data folder on disk. */
  data?: string;
  /** A folder on disk with a campaign in each of its folders. */
  campaigns?: string;
  /** Limits that the page is to use in place of its defaults. */
  limits?: Partial<Limits>;
}

interface Mount {
  path: string;
  files: FileSystem;
}

/** The built page, without any content that was built into it. */
export function pageFiles(): FileSystem {
  if (!fs.existsSync(path.join(PAGE_FOLDER, "index.html"))) {
    throw new Fault("the page has not been built; run npm run build", { file: PAGE_FOLDER });
  }
  return only(folderFiles(PAGE_FOLDER), (file) => !isContent(file));
}

export function isContent(sitePath: string): boolean {
  return pathBelow(CONTENT_FOLDER, sitePath) !== undefined;
}

/** A site's `content` folder: the mounts, and a catalog that lists them as they are when it is read. */
export function contentFiles({ target, data, campaigns, limits }: SiteContent): FileSystem {
  const opened = target && targetMount(target);
  const bundled = campaigns && fs.existsSync(campaigns) ? campaignMounts(campaigns, target) : [];
  const mounts = [
    ...(opened ? [opened] : []),
    ...bundled,
    ...(data === undefined ? [] : [{ path: DATA_MOUNT, files: dataFiles(data, limits) }]),
  ].map((mount) => ({ ...mount, files: only(mount.files, (file) => !RUNNABLE.test(file)) }));

  const open = target
    ? { mount: opened?.path ?? DATA_MOUNT, campaign: target.campaign, script: target.script }
    : bundled[0] && { mount: bundled[0].path, campaign: campaignHome(nameOf(bundled[0].path)) };
  const writeCatalog = () => {
    const listed = mounts.map((mount) => ({ path: mount.path, files: mount.files.list("") }));
    const catalog: Catalog = { version: CATALOG_VERSION, mounts: listed, open, limits };
    return new TextEncoder().encode(JSON.stringify(catalog));
  };
  return layered(
    indexedFiles([[CATALOG_PATH, writeCatalog]], (write) => write()),
    ...mounts.map((mount) => mountedAt(joinPath(CONTENT_FOLDER, mount.path), mount.files)),
  );
}

function targetMount({ own, campaign }: Target): Mount | undefined {
  if (!own) return undefined;
  // A script with no campaign may share its folder with private files.
  const files = campaign ? own.files : only(own.files, (file) => MISSION_FILE.test(file));
  return { path: joinPath("opened", own.name), files };
}

/** Leaves out the target, so that it is not offered twice. */
function campaignMounts(folder: string, target?: Target): Mount[] {
  const all = folderFiles(folder);
  return all
    .list("")
    .filter((file) => file.split("/").length === 2 && foldName(nameOf(file)) === CAMPAIGN_FILE)
    .map(folderOf)
    .filter((name) => fs.realpathSync.native(path.join(folder, name)) !== target?.root)
    .map((name) => ({ path: joinPath("campaigns", name), files: subfolder(all, name) }));
}

/** How deep this code lies in the package differs between the source and the bundle. */
function packageAbove(file: string): string {
  const folder = path.dirname(file);
  return folder === file || fs.existsSync(path.join(folder, "package.json")) ? folder : packageAbove(folder);
}
