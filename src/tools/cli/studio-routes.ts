import { createHash } from "node:crypto";
import fs from "node:fs";
import type http from "node:http";
import path from "node:path";
import { Fault } from "../../base/fault.ts";
import { DEFAULT_LIMITS, type Limits, pastLimit } from "../../base/limits.ts";
import { CATALOG_PATH, CONTENT_FOLDER, parseCatalog } from "../../content/catalog.ts";
import { subfolder } from "../../content/mounts.ts";
import { joinPath } from "../../content/paths.ts";
import { CHANGES_PATH, FILES_PATH, isMedia, type Listing, STUDIO_HEADER } from "../studio/protocol.ts";
import type { Target, TargetOptions } from "./node-files.ts";
import { decodePath, type Route, sendText } from "./server.ts";
import { contentFiles } from "./site.ts";
import { deleteInside, testsInside, writeInside } from "./studio-write.ts";

const LOOK_EVERY_MS = 250;
/** In a large folder, looking for changes takes at most this share of the time. */
const LOOKING_SHARE = 0.05;

/** What the studio's page needs beyond the player's: word of changes on disk, and a way to save and delete. */
export function studioRoutes(target: Target, { data, limits }: TargetOptions): Route[] {
  const content = contentFiles({ target, data });
  const { open } = parseCatalog(content.read(CATALOG_PATH) ?? new Uint8Array());
  const served = subfolder(content, joinPath(CONTENT_FOLDER, open?.mount ?? ""));
  const { root } = target;
  const folderId = createHash("sha256").update(root).digest("hex").slice(0, 16);
  const list = () => listingOf([...served.list(""), ...testsInside(root)], root);
  return [
    (request, response) => {
      response.setHeader(STUDIO_HEADER, folderId);
      if ((request.headers[STUDIO_HEADER] ?? folderId) === folderId) return false;
      sendText(response, 409, "This server has opened another folder.");
      return true;
    },
    (request, response, url) => {
      if (request.method !== "GET" || url.pathname !== `/${CHANGES_PATH}`) return false;
      if (request.headers.accept === "application/json") response.end(JSON.stringify(list()));
      else streamChanges(response, list);
      return true;
    },
    async (request, response, url) => {
      if (!url.pathname.startsWith(`/${FILES_PATH}`)) return false;
      const file = decodePath(url.pathname.slice(FILES_PATH.length + 1));
      if (request.method === "PUT" || request.method === "DELETE") {
        await change(request, response, { root, file, limits: { ...DEFAULT_LIMITS, ...limits } });
      } else if (request.method === "GET" && testsInside(root).includes(file)) {
        response.writeHead(200, { "content-type": "text/plain" }).end(fs.readFileSync(path.join(root, file)));
      } else return false;
      return true;
    },
  ];
}

function listingOf(files: string[], root: string): Listing {
  return files.flatMap((file): Listing => {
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

async function change(
  request: http.IncomingMessage,
  response: http.ServerResponse,
  { root, file, limits }: { root: string; file: string; limits: Limits },
) {
  const replaces = /^"(\w+)"$/.exec(request.headers["if-match"] ?? "")?.[1];
  if (!replaces && request.headers["if-none-match"] !== "*") {
    return sendText(response, 428, "Say what the file holds now, with If-Match or If-None-Match.");
  }
  const limit = isMedia(file) ? "unpackedZipBytes" : "scriptBytes";
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= limits[limit]) chunks.push(chunk);
  }
  if (size > limits[limit]) {
    throw new Fault(`the file has ${size} bytes, ${pastLimit(limits, limit)}`, { file });
  }
  const done =
    request.method === "DELETE"
      ? deleteInside(root, file, replaces)
      : writeInside(root, file, Buffer.concat(chunks), replaces);
  if (done) response.writeHead(204).end();
  else sendText(response, 412, "The file has changed on disk.");
}
