import { spawn } from "node:child_process";
import { layered } from "../../content/mounts.ts";
import { openTarget, type Target, type TargetOptions } from "./node-files.ts";
import { PortInUse, type Route, type Server, startServer } from "./server.ts";
import { BUNDLED_CAMPAIGNS, contentFiles, pageFiles } from "./site.ts";

/** Browsers keep saves by port, so the same one is used whenever it is free. */
const USUAL_PORT = 4680;

export interface PlayOptions extends TargetOptions {
  port?: number;
  /** False to leave the browser closed. */
  open?: boolean;
}

/** `moonstage play`. The server runs until it is closed. */
export async function play(target: string | undefined, options: PlayOptions): Promise<Server> {
  const server = await servePage(target === undefined ? undefined : openTarget(target, options), options);
  announce(server.url, options);
  return server;
}

/** Serves the page with the target, our own campaigns and the data folder. `routes` come before the files. */
export async function servePage(target: Target | undefined, options: PlayOptions, routes: Route[] = []) {
  const content = contentFiles({ target, data: options.data, campaigns: BUNDLED_CAMPAIGNS, limits: options.limits });
  const site = layered(content, pageFiles());
  if (options.port !== undefined) return startServer(site, options.port, routes);
  try {
    return await startServer(site, USUAL_PORT, routes);
  } catch (error) {
    if (!(error instanceof PortInUse)) throw error;
    console.error(`Port ${USUAL_PORT} is in use, so this is another one, with its own saves.`);
    return startServer(site, 0, routes);
  }
}

/** Prints the page's URL, and opens it. */
export function announce(url: string, { open = true }: PlayOptions): void {
  console.log(url);
  if (!open) return;
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };
  spawn(openers[process.platform] ?? "xdg-open", [url], { stdio: "ignore", detached: true })
    .on("error", () => console.error("No browser could be started; open the address above in one."))
    .unref();
}
