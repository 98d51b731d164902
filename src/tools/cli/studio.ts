import fs from "node:fs";
import { CAMPAIGN_FILE } from "../../content/campaign.ts";
import { openTarget } from "./node-files.ts";
import { announce, type PlayOptions, servePage } from "./play.ts";
import type { Server } from "./server.ts";
import { studioRoutes } from "./studio-routes.ts";

/** `moonstage studio`. Without a target it opens the campaign in the current folder, if there is one. */
export async function studio(typed: string | undefined, options: PlayOptions): Promise<Server> {
  const wanted = typed ?? (fs.existsSync(CAMPAIGN_FILE) ? "." : undefined);
  const target = wanted === undefined ? undefined : openTarget(wanted, options);
  const onDisk = target && fs.statSync(target.root).isDirectory();
  if (!onDisk) console.error("No folder is open, so edits are kept as drafts in the browser.");
  const server = await servePage(target, options, onDisk ? studioRoutes(target, options) : []);
  announce(`${server.url}?studio`, options);
  return server;
}
