import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";
import { Fault, locate } from "../../base/fault.ts";
import { DEFAULT_LIMITS, type Limits } from "../../base/limits.ts";
import { type Campaign, readCampaign } from "../../content/campaign.ts";
import { CONTENT_FOLDER } from "../../content/catalog.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { layered, only } from "../../content/mounts.ts";
import { folderOf, normalizePath, pathBelow } from "../../content/paths.ts";
import { onDisk, pathInside } from "./disk.ts";
import { openTarget, placeOnDisk, type Target } from "./node-files.ts";
import { publishedPaths } from "./published.ts";
import { contentFiles, pageFiles } from "./site.ts";

/** Lists what a build wrote, so that the next one removes that and nothing else. */
const RECORD_FILE = ".moonstage-site.json";
const RECORD = z.object({ version: z.literal(1), files: z.array(z.string()) });
const MOST_NAMES = 8;

export interface BuildOptions {
  out: string;
  limits?: Partial<Limits>;
}

/** `moonstage build`. */
export function build(campaign: string, options: BuildOptions): void {
  const target = openTarget(campaign, options);
  const { count, leftOut, warning } = buildSite(target, pageFiles(), options);
  if (warning) console.error(locate(`warning: ${warning.message}`, placeOnDisk(target, warning.place)));
  console.log(`Wrote ${count} files to ${options.out}. Serve that folder from any static web server.`);
  if (leftOut.length === 0) return;
  const more = leftOut.length > MOST_NAMES ? ` and ${leftOut.length - MOST_NAMES} more` : "";
  console.log(`Not published, as no mission uses them: ${leftOut.slice(0, MOST_NAMES).join(", ")}${more}`);
}

/** Writes the page and the target as a static site. Returns how many files that has, and which of the target's it lacks. */
export function buildSite(target: Target, page: FileSystem, { out, limits }: BuildOptions) {
  const campaign = campaignOf(target, { ...DEFAULT_LIMITS, ...limits });
  const { own, leftOut } = publicPart(target, campaign);
  const earlier = earlierBuild(out);
  // All is read before anything is removed, so a fault leaves the earlier site whole.
  const site = readAll(layered(contentFiles({ target: { ...target, own }, limits }), page));
  const foreign = [...site.keys()].find((file) => !earlier.has(file) && fs.existsSync(path.join(out, file)));
  if (foreign) throw new Fault("the site needs this name; move the file away", { file: path.join(out, foreign) });

  const record = (files: Iterable<string>) =>
    writeAll(out, [[RECORD_FILE, JSON.stringify({ version: 1, files: [...files] })]]);
  // Recorded first, so that an interrupted build can be run again.
  record(new Set([...earlier, ...site.keys()]));
  removeInside(out, earlier);
  writeAll(out, site);
  record(site.keys());
  return { count: site.size, leftOut, warning: campaign?.warning };
}

/** Makes a built page a site of its own, with each campaign that `campaigns` holds. */
export function addCampaigns(page: string, campaigns: string): void {
  fs.rmSync(path.join(page, CONTENT_FOLDER), { recursive: true, force: true });
  writeAll(page, readAll(contentFiles({ campaigns })));
}

function campaignOf(target: Target, limits: Limits): Campaign | undefined {
  try {
    return target.campaign ? readCampaign(target.files, target.campaign, limits) : undefined;
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.reason, placeOnDisk(target, error.place)) : error;
  }
}

function publicPart({ own, root, script }: Target, campaign?: Campaign): Pick<Target, "own"> & { leftOut: string[] } {
  if (!own) return { leftOut: [] };
  const files = withoutSites(own.files, root);
  const scripts = [script ?? [], campaign?.missions.map((mission) => mission.script) ?? []].flat();
  const published = publishedPaths({ ...own, files }, scripts);
  const leftOut = files.list("").filter((file) => !published.has(file));
  return { own: { ...own, files: only(files, (file) => published.has(file)) }, leftOut };
}

/** A site that was built inside the campaign's folder is no part of the campaign. */
function withoutSites(files: FileSystem, root: string): FileSystem {
  const folders = [...new Set(files.list("").map(folderOf))];
  const sites = folders.filter((folder) => fs.existsSync(path.join(root, folder, RECORD_FILE)));
  return only(files, (file) => !sites.some((site) => pathBelow(site, file)));
}

function earlierBuild(out: string): Set<string> {
  const names = fs.existsSync(out) ? onDisk(out, () => fs.readdirSync(out)) : [];
  if (names.every((name) => name === ".git")) return new Set();
  try {
    const { files } = RECORD.parse(JSON.parse(fs.readFileSync(path.join(out, RECORD_FILE), "utf8")));
    return new Set(files.map(normalizePath));
  } catch {
    throw new Fault("this folder is not empty, and not a site that moonstage built; choose another", { file: out });
  }
}

/** Also removes the folders that this leaves empty. */
function removeInside(out: string, files: Iterable<string>): void {
  const folders = new Set<string>();
  for (const file of files) {
    const onSite = path.join(out, file);
    onDisk(onSite, () => {
      if (!fs.existsSync(onSite) || !pathInside(fs.realpathSync(out), fs.realpathSync(onSite))) return;
      fs.unlinkSync(onSite);
      folders.add(path.dirname(onSite));
    });
  }
  const isEmpty = (folder: string) => fs.existsSync(folder) && fs.readdirSync(folder).length === 0;
  for (const start of folders) {
    onDisk(start, () => {
      for (let folder = start; isEmpty(folder); folder = path.dirname(folder)) fs.rmdirSync(folder);
    });
  }
}

function readAll(files: FileSystem): Map<string, Uint8Array> {
  return new Map(files.list("").map((file) => [file, files.read(file) ?? new Uint8Array()]));
}

function writeAll(out: string, files: Iterable<[string, Uint8Array | string]>): void {
  for (const [file, content] of files) {
    const onSite = path.join(out, file);
    onDisk(onSite, () => {
      fs.mkdirSync(path.dirname(onSite), { recursive: true });
      fs.writeFileSync(onSite, content);
    });
  }
}
