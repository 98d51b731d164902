import fs from "node:fs";
import type http from "node:http";
import path from "node:path";
import { Fault } from "../../base/fault.ts";
import { DEFAULT_LIMITS, type Limits, pastLimit } from "../../base/limits.ts";
import { CATALOG_PATH, CONTENT_FOLDER, parseCatalog } from "../../content/catalog.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { subfolder } from "../../content/mounts.ts";
import { joinPath } from "../../content/paths.ts";
import { CHANGES_PATH, FILES_PATH, type Listing, STUDIO_HEADER } from "../studio/protocol.ts";
import type { Target, TargetOptions } from "./node-files.ts";
import { decodePath, type Route, sendText } from "./server.ts";
import { contentFiles } from "./site.ts";
import { writeInside } from "./studio-write.ts";

const LOOK_EVERY_MS = 250;
/** In a large folder, looking for changes takes at most this share of the time. */
const LOOKING_SHARE = 0.05;

/** What the studio's page needs beyond the player's: word of changes on disk, and a way to save. */
export function studioRoutes(target: Target, { data, limits }: TargetOptions): Route[] {
  const content = contentFiles({ target, data });
  const { open } = parseCatalog(content.read(CATALOG_PATH) ?? new Uint8Array());
  const served = subfolder(content, joinPath(CONTENT_FOLDER, open?.mount ?? ""));
  return [
    (_request, response, url) => {
      if (url.pathname === `/${CATALOG_PATH}`) response.setHeader(STUDIO_HEADER, "1");
      return false;
    },
    (request, response, url) => {
      if (request.method !== "GET" || url.pathname !== `/${CHANGES_PATH}`) return false;
      streamChanges(response, () => listingOf(served, target.root));
      return true;
    },
    async (request, response, url) => {
      if (request.method !== "PUT" || !url.pathname.startsWith(`/${FILES_PATH}`)) return false;
      const file = decodePath(url.pathname.slice(FILES_PATH.length + 1));
      await save(request, response, { root: target.root, file, limits: { ...DEFAULT_LIMITS, ...limits } });
      return true;
    },
  ];
}

function listingOf(served: FileSystem, root: string): Listing {
  return served.list("").flatMap((file): Listing => {
    const stats = fs.statSync(path.join(root, file), { throwIfNoEntry: false });
    return stats ? [[file, [stats.ino, stats.size, stats.ctimeMs].join()]] : [];
  });
}

/** Looks again and again, because file watchers miss changes on shared drives, in containers and in new folders. */
function streamChanges(response: http.ServerResponse, list: () => Listing): void {
  response.writeHead(200, { "content-type": "text/event-stream" });
  let sent = "";
  let timer: NodeJS.Timeout;
  const look = () => {
    const began = performance.now();
    try {
      const listing = JSON.stringify(list());
      if (listing !== sent) response.write(`data: ${listing}\n\n`);
      sent = listing;
    } catch {
      // A folder was being moved as we walked it. The next look will see it whole.
    }
    timer = setTimeout(look, Math.max(LOOK_EVERY_MS, (performance.now() - began) / LOOKING_SHARE));
  };
  look();
  response.on("close", () => clearTimeout(timer));
}

async function save(
  request: http.IncomingMessage,
  response: http.ServerResponse,
  { root, file, limits }: { root: string; file: string; limits: Limits },
) {
  const replaces = /^"(\w+)"$/.exec(request.headers["if-match"] ?? "")?.[1];
  if (!replaces && request.headers["if-none-match"] !== "*") {
    return sendText(response, 428, "Say what the file holds now, with If-Match or If-None-Match.");
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= limits.scriptBytes) chunks.push(chunk);
  }
  if (size > limits.scriptBytes) {
    throw new Fault(`the file has ${size} bytes, ${pastLimit(limits, "scriptBytes")}`, { file });
  }
  if (writeInside(root, file, Buffer.concat(chunks), replaces)) response.writeHead(204).end();
  else sendText(response, 412, "The file has changed on disk.");
}
