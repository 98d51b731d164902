import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { Fault } from "../../base/fault.ts";
import type { FileSystem } from "../../content/file-system.ts";
import { isContent } from "./site.ts";

const LOOPBACK = "127.0.0.1";
const MEDIA_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".ico": "image/x-icon",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".mp3": "audio/mpeg",
  ".ogg": "audio/ogg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wav": "audio/wav",
  ".woff2": "font/woff2",
};

/** Answers a request and returns true, or leaves it to the next. It sees only requests from our own page. */
export type Route = (
  request: http.IncomingMessage,
  response: http.ServerResponse,
  url: URL,
) => boolean | Promise<boolean>;

export interface Server {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves `site` to this machine alone. Without a port it takes any free one. */
export async function startServer(site: FileSystem, port = 0, routes: readonly Route[] = []): Promise<Server> {
  const server = http.createServer((request, response) => {
    answer(request, response, [...routes, fileRoute(site)]).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else sendText(response, error instanceof Fault ? 400 : 500, error instanceof Error ? error.message : "Failed");
    });
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error) => reject(listenFault(error, port)));
    server.listen(port, LOOPBACK, resolve);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

export class PortInUse extends Fault {}

function listenFault(error: NodeJS.ErrnoException, port: number): Fault {
  if (error.code === "EADDRINUSE") return new PortInUse(`port ${port} is in use; choose another with --port`);
  return new Fault(`cannot listen on port ${port} (${error.code}); choose another with --port`);
}

export function sendText(response: http.ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(`${text}\n`);
}

async function answer(request: http.IncomingMessage, response: http.ServerResponse, routes: readonly Route[]) {
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("cross-origin-resource-policy", "same-origin");
  response.setHeader("cache-control", "no-cache");
  if (!isFromOwnPage(request)) return sendText(response, 403, "This server answers only its own page.");
  const url = new URL(`http://${request.headers.host}${request.url}`);
  for (const route of routes) if (await route(request, response, url)) return;
  sendText(response, 404, "There is no such file.");
}

/** Any web page can send requests to loopback, directly or through a domain name that it points here. */
function isFromOwnPage({ headers: { host = "", origin }, url }: http.IncomingMessage): boolean {
  const isLoopback = /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host);
  return isLoopback && (origin === undefined || origin === `http://${host}`) && url?.[0] === "/";
}

function fileRoute(site: FileSystem): Route {
  return (request, response, url) => {
    const file = url.pathname === "/" ? "index.html" : decodePath(url.pathname);
    const bytes = request.method === "GET" || request.method === "HEAD" ? site.read(file) : undefined;
    if (!bytes) return false;
    // Opened as a page, a campaign's file gets no scripts and no origin.
    if (isContent(file)) response.setHeader("content-security-policy", "sandbox");
    const type = MEDIA_TYPES[path.extname(file).toLowerCase()] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-length": bytes.length }).end(bytes);
    return true;
  };
}

export function decodePath(pathname: string): string {
  try {
    return decodeURIComponent(pathname);
  } catch {
    throw new Fault("the address is not valid UTF-8");
  }
}
