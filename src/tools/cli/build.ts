import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";
import { Fault } from "../../base/fault.ts";
import { DEFAULT_LIMITS, type Limits } from "../../base/limits.ts";
import { readCampaign } from "../../content/campaign.ts";
import { CONTENT_FOLDER } from "../../content/catalog.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { layered, only } from "../../content/mounts.ts";
import { folderOf, normalizePath, pathBelow } from "../../content/paths.ts";
import { onDisk, pathInside } from "./disk.ts";
import { openTarget, type Target } from "./node-files.ts";
import { contentFiles, pageFiles } from "./site.ts";

/** Lists what a build wrote, so that the next one removes that and nothing else. */
const RECORD_FILE = ".moonstage-site.json";
const RECORD = z.object({ version: z.literal(1), files: z.array(z.string()) });

export interface BuildOptions {
  out: string;
  limits?: Partial<Limits>;
}

/** `moonstage build`. */
export function build(campaign: string, options: BuildOptions): void {
  const count = buildSite(openTarget(campaign, options), pageFiles(), options);
  console.log(`Wrote ${count} files to ${options.out}. Serve that folder from any static web server.`);
}

/** Writes the page and the target as a static site, and returns the number of files. */
export function buildSite(target: Target, page: FileSystem, { out, limits }: BuildOptions): number {
  checkCampaign(target, { ...DEFAULT_LIMITS, ...limits });
  const earlier = earlierBuild(out);
  // All is read before anything is removed, so a fault leaves the earlier site whole.
  const site = readAll(layered(contentFiles({ target: withoutSites(target), limits }), page));
  const foreign = [...site.keys()].find((file) => !earlier.has(file) && fs.existsSync(path.join(out, file)));
  if (foreign) throw new Fault("the site needs this name; move the file away", { file: path.join(out, foreign) });

  const record = (files: Iterable<string>) =>
    writeAll(out, [[RECORD_FILE, JSON.stringify({ version: 1, files: [...files] })]]);
  // Recorded first, so that an interrupted build can be run again.
  record(new Set([...earlier, ...site.keys()]));
  for (const file of earlier) removeInside(out, file);
  writeAll(out, site);
  record(site.keys());
  return site.size;
}

/** Makes a built page a site of its own, with each campaign that `campaigns` holds. */
export function addCampaigns(page: string, campaigns: string): void {
  fs.rmSync(path.join(page, CONTENT_FOLDER), { recursive: true, force: true });
  writeAll(page, readAll(contentFiles({ campaigns })));
}

function checkCampaign({ files, campaign, displayPath }: Target, limits: Limits): void {
  try {
    if (campaign) readCampaign(files, campaign, limits);
  } catch (error) {
    if (!(error instanceof Fault && error.place)) throw error;
    throw new Fault(error.reason, { ...error.place, file: displayPath(error.place.file) });
  }
}

/** A site that was built inside the campaign's folder is no part of the campaign. */
function withoutSites(target: Target): Target {
  if (!target.own) return target;
  const { name, files } = target.own;
  const folders = [...new Set(files.list("").map(folderOf))];
  const sites = folders.filter((folder) => fs.existsSync(path.join(target.root, folder, RECORD_FILE)));
  return { ...target, own: { name, files: only(files, (file) => !sites.some((site) => pathBelow(site, file))) } };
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
function removeInside(out: string, file: string): void {
  const onSite = path.join(out, file);
  onDisk(onSite, () => {
    if (!fs.existsSync(onSite) || !pathInside(fs.realpathSync(out), fs.realpathSync(onSite))) return;
    fs.unlinkSync(onSite);
    let folder = path.dirname(onSite);
    for (; fs.readdirSync(folder).length === 0; folder = path.dirname(folder)) fs.rmdirSync(folder);
  });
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
