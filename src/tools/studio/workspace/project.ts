import { computed, type Signal, signal } from "@preact/signals";
import { strToU8, zipSync } from "fflate";
import playwrightConfig from "../../../../templates/campaign/playwright.config.js?raw";
import { Fault } from "../../../base/fault.ts";
import type { Limits } from "../../../base/limits.ts";
import { CAMPAIGN_FILE, type Campaign, loneScript, readCampaign } from "../../../content/campaign.ts";
import { DATA_MOUNT } from "../../../content/catalog.ts";
import { type FileSystem, whenFetched } from "../../../content/file-system.ts";
import { campaignHome, type Opening, overData } from "../../../content/opening.ts";
import { folderOf, joinPath, nameOf, pathBelow } from "../../../content/paths.ts";
import { isStudioFile } from "../protocol.ts";
import { npmFiles } from "./npm-files.ts";
import type { Store } from "./store.ts";

/** One folder that the studio can edit: a campaign, or a lone script and what lies beside it. */
export class Project {
  readonly name: string;
  /** Its missions, as `readMissions` last found them. */
  readonly campaign: Signal<Campaign>;
  /** What is wrong with campaign.ini, if anything. */
  readonly fault = signal<Fault>();
  /** What a mission sees. */
  readonly files = computed(() => {
    const own = this.store.files.value;
    return this.mount === DATA_MOUNT ? own : overData(own, this.name, this.data);
  });
  /** The folder in the store that belongs to the project: all of it, unless the store is a whole data folder. */
  private readonly scope: string;

  constructor(
    readonly mount: string,
    readonly store: Store,
    readonly opening: Opening,
    readonly limits: Limits,
    private readonly data?: FileSystem,
  ) {
    this.scope = mount === DATA_MOUNT ? (opening.campaign ?? folderOf(opening.script ?? "")) : "";
    this.name = nameOf(this.scope || mount);
    this.campaign = signal(opening.script ? loneScript(opening.script) : { folder: "", name: this.name, missions: [] });
  }

  /** The files to list, as paths in the store. */
  get paths(): string[] {
    return this.store.files.value.list(this.scope).filter(isStudioFile);
  }

  get isCampaign(): boolean {
    return this.opening.campaign !== undefined;
  }

  /** What to put on the stage when the author has not said. */
  get firstScript(): string | undefined {
    const scripts = [this.opening.script ?? [], ...this.campaign.value.missions.map(({ script }) => script)].flat();
    return scripts.find((script) => this.files.value.find(script));
  }

  read(path: string): Promise<Uint8Array | undefined> {
    return whenFetched(() => this.store.files.value.read(path));
  }

  /** Whether campaign.ini lists a file of the store. */
  isMission(path: string): boolean {
    return this.isCampaign && this.campaign.value.missions.some(({ script }) => this.ownPath(script) === path);
  }

  /** A mission sees its folder both at the root and under `Missions/Campaign/`. This gives a file's path from the root. */
  ownPath(file: string): string {
    return (this.mount !== DATA_MOUNT && pathBelow(campaignHome(this.name), file)) || file;
  }

  /** The path by which a file in the store is played. */
  scriptPath(path: string): string {
    const atHome = this.mount !== DATA_MOUNT && this.opening.campaign === campaignHome(this.name);
    return atHome ? joinPath(campaignHome(this.name), path) : path;
  }

  /** A path as the author knows it, from the project's own folder. */
  shortPath(file: string): string {
    return pathBelow(this.scope, this.ownPath(file)) ?? file;
  }

  storePath(shortPath: string): string {
    return this.scope ? `${this.scope}/${shortPath}` : shortPath;
  }

  async readMissions(): Promise<void> {
    const folder = this.opening.campaign;
    if (folder === undefined) return;
    try {
      this.campaign.value = await whenFetched(() => readCampaign(this.files.value, folder, this.limits));
      this.fault.value = undefined;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.fault.value = new Fault(error.reason, error.place ?? { file: joinPath(folder, CAMPAIGN_FILE) });
    }
  }

  /** Every file and what npm needs, in one folder named as the project is. `unsaved` is only in the editor. */
  async zip(unsaved: ReadonlyMap<string, Uint8Array>): Promise<Uint8Array> {
    const files = this.store.files.value;
    const entries = [...new Set([...files.list(this.scope), ...unsaved.keys()])].map(async (path) => {
      const bytes = unsaved.get(path) ?? (await this.read(path)) ?? new Uint8Array();
      return [joinPath(this.name, this.shortPath(path)), bytes] as const;
    });
    const forNpm = Object.entries({ ...npmFiles(), "playwright.config.js": playwrightConfig }).map(
      ([name, text]) => [`${this.name}/${name}`, strToU8(text)] as const,
    );
    return zipSync(Object.fromEntries([...forNpm, ...(await Promise.all(entries))]));
  }
}
