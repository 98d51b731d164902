import { type Draft, produce } from "immer";
import { Fault } from "../../../base/fault.ts";
import type { VariableScope } from "../../../core/state.ts";
import { StoredAnswers } from "./answers.ts";
import { emptyCampaign, erases, isEmpty } from "./campaigns.ts";
import {
  EMPTY_SAVE,
  type LastImport,
  lastImport,
  parseSave,
  type Save,
  type SavedCampaign,
  type Settings,
  type Variables,
} from "./format.ts";
import { type SaveStorage, StoredValue } from "./stored-value.ts";

/** The mission that variables belong to. A script on its own counts as a campaign of one. */
export interface SaveOwner {
  campaign: string;
  script: string;
}

export interface SavedVariable {
  scope: VariableScope;
  name: string;
  value: string;
}

export type SaveTrouble =
  /** A damaged or newer save. It stays as it is, and progress goes under the next key. */
  | { kind: "unreadable"; reason: string; text: string }
  /** Storage is full or blocked. Changes last as long as the page, and are written once there is room. */
  | { kind: "unwritable" };

const KEY = "moonstage.save";

type Change = (save: Draft<Save>) => void;

/** Settings and variables that outlast the page. Each change is made to what is stored now, so two tabs merge. */
export class Saves {
  readonly answers: StoredAnswers;
  private readonly lastImport: StoredValue<LastImport>;
  private save = EMPTY_SAVE;
  private key = KEY;
  private unwritten: Change[] = [];
  private readonly reported = new Set<string>();

  constructor(
    private readonly storage: SaveStorage,
    private readonly report: (trouble: SaveTrouble) => void,
  ) {
    this.answers = new StoredAnswers(storage);
    this.lastImport = new StoredValue(storage, "moonstage.import", lastImport, undefined);
    this.refresh();
  }

  get settings(): Settings {
    return this.save.settings;
  }

  has(campaign: string): boolean {
    return this.campaign(campaign) !== undefined;
  }

  get campaigns(): readonly SavedCampaign[] {
    return this.save.campaigns;
  }

  campaign(id: string): SavedCampaign | undefined {
    return this.campaigns.find((campaign) => campaign.id === id);
  }

  variables({ campaign, script }: SaveOwner): Record<VariableScope, Variables> {
    const saved = this.campaign(campaign);
    const mission = saved?.missions.find((entry) => entry.script === script);
    return { campaign: saved?.variables ?? {}, mission: mission?.variables ?? {} };
  }

  changeSettings(change: Partial<Settings>): void {
    this.update((save) => void Object.assign(save.settings, change));
  }

  /** Stores them all in one write. `startedWith` is the campaign's variables when the run began. */
  commit(owner: SaveOwner, changes: readonly SavedVariable[], startedWith: Variables = {}): void {
    this.update((save) => {
      const campaign = findOrAdd(save.campaigns, ({ id }) => id === owner.campaign, emptyCampaign(owner.campaign));
      for (const change of changes) {
        if (undoesAnotherTab(change, campaign.variables, startedWith)) continue;
        const { script } = owner;
        const holder =
          change.scope === "campaign"
            ? campaign
            : findOrAdd(campaign.missions, (entry) => entry.script === script, { script, variables: {} });
        holder.variables = { ...holder.variables, [change.name]: change.value };
      }
    });
  }

  forget(campaign: string): void {
    this.update((save) => {
      save.campaigns = save.campaigns.filter(({ id }) => id !== campaign);
    });
    this.answers.forget(campaign);
  }

  export(): string {
    this.refresh();
    return JSON.stringify(this.save, undefined, 2);
  }

  /** The campaigns that would lose something if `incoming` were imported. */
  erasedBy(incoming: Save): string[] {
    this.refresh();
    const loses = (here: SavedCampaign) => incoming.campaigns.some((next) => next.id === here.id && erases(next, here));
    return this.save.campaigns.filter(loses).map(({ id }) => id);
  }

  /** Takes the file's settings and campaigns, and keeps the campaigns that it lacks. A bad file is a `Fault`. */
  import(text: string, file: string): void {
    const imported = parseSave(text, file);
    this.refresh();
    const campaigns = imported.campaigns.map(({ id }) => this.campaign(id) ?? emptyCampaign(id));
    const before = { ...this.save, campaigns };
    // Importing the same file twice must not lose the way back from the first time.
    if (JSON.stringify(before) !== JSON.stringify(imported)) this.lastImport.set({ before, imported });
    this.replace(imported);
  }

  /** The campaigns that have been played since the last import, which undoing it would set back. Nothing if there is none to undo. */
  get erasedByUndo(): string[] | undefined {
    const last = this.lastImport.get();
    const changed = (was: SavedCampaign) => erases(was, this.campaign(was.id) ?? was);
    return last?.imported.campaigns.filter(changed).map(({ id }) => id);
  }

  /** Puts back the settings and campaigns that the last import replaced. */
  undoImport(): void {
    const last = this.lastImport.get();
    if (last) this.replace(last.before);
    this.lastImport.set(undefined);
  }

  /** Reads what another tab may have written. Returns false if storage is blocked. */
  refresh(): boolean {
    const stored = this.read();
    this.save = this.unwritten.reduce((save, change) => produce(save, change), stored ?? EMPTY_SAVE);
    return stored !== undefined;
  }

  private replace({ settings, campaigns }: Save): void {
    this.update((save) => {
      save.settings = { ...settings };
      const others = save.campaigns.filter((old) => !campaigns.some(({ id }) => id === old.id));
      save.campaigns = [...others, ...structuredClone(campaigns).filter((campaign) => !isEmpty(campaign))];
    });
    for (const { id } of campaigns) this.answers.forget(id);
  }

  private update(change: Change): void {
    this.unwritten.push(change);
    if (!this.refresh()) return;
    try {
      this.storage.setItem(this.key, JSON.stringify(this.save));
      this.unwritten = [];
      this.reported.delete("unwritable");
    } catch {
      this.reportOnce("unwritable", { kind: "unwritable" });
    }
  }

  private read(): Save | undefined {
    for (let slot = 1; ; slot++) {
      this.key = slot === 1 ? KEY : `${KEY}.${slot}`;
      let text: string | null = null;
      try {
        text = this.storage.getItem(this.key);
        return text === null ? EMPTY_SAVE : parseSave(text, this.key);
      } catch (error) {
        if (!(error instanceof Fault) || text === null) {
          this.reportOnce("unwritable", { kind: "unwritable" });
          return undefined;
        }
        this.reportOnce(this.key, { kind: "unreadable", reason: error.reason, text });
      }
    }
  }

  private reportOnce(topic: string, trouble: SaveTrouble): void {
    if (this.reported.has(topic)) return;
    this.reported.add(topic);
    this.report(trouble);
  }
}

function findOrAdd<Entry>(entries: Entry[], matches: (entry: Entry) => boolean, fresh: Entry): Entry {
  const found = entries.find(matches);
  if (!found) entries.push(fresh);
  return found ?? fresh;
}

/** A script raises `Progress` from the value that it started with. That must not lower what another tab has reached. */
function undoesAnotherTab({ scope, name, value }: SavedVariable, stored: Variables, startedWith: Variables): boolean {
  const raises = Number(value) >= Number(startedWith.Progress ?? 0);
  return scope === "campaign" && name === "Progress" && raises && Number(stored.Progress) > Number(value);
}
