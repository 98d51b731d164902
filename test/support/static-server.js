import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import http from "node:http";
import path from "node:path";

const SUB_PATH = "/some/where/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A plain file server, which knows nothing of Moonstage. Gives the folder's URL. */
export async function serveStatic(site) {
  const server = http.createServer(({ url }, response) => {
    const file = path.join(site, new URL(url, "http://site").pathname.replace(SUB_PATH, "") || "index.html");
    if (!url.startsWith(SUB_PATH) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[path.extname(file)] ?? "text/plain" }).end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
}
