import * as z from "zod/mini";
import { Fault } from "../../../base/fault.ts";
import type { ListedCampaign } from "../../../content/campaign-list.ts";
import { type FileSystem, NotFetched } from "../../../content/file-system.ts";
import { skimText } from "../../../content/text.ts";
import { type Fingerprint, fingerprint, fingerprintOf, likeness } from "./fingerprint.ts";
import type { SavedCampaign } from "./format.ts";
import type { Saves } from "./index.ts";
import { type SaveStorage, StoredValue } from "./stored-value.ts";

const MOST_VERSIONS = { perSave: 3, withNoSave: 10 };
const VARIABLE_CALL = /\b(?:Get|Save)(?:Campaign|Mission)Var\b(?:\s*\(\s*["'](\w+)["']\s*[,)])?/g;

/** Newest first. */
const versions = z.array(z.object({ id: z.string(), fingerprint }));

/** Which save a dropped campaign uses. */
export interface SaveMatch {
  /** The id that its names alone give, which unrelated campaigns may share. */
  nameId: string;
  fingerprint: Fingerprint;
  id: string;
  /** What the player can pick instead, where the match is a guess: a save of its own, or that of a namesake. */
  other?: { kind: "own" | "namesake"; id: string };
}

/**
 * Finds the save of a dropped campaign. A browser tells only the names of dropped files, not where they lie,
 * so campaigns of one name are told apart by their scripts.
 */
export class DroppedSaves {
  private readonly seen: StoredValue<z.infer<typeof versions>>;

  constructor(
    storage: SaveStorage,
    private readonly saves: Saves,
  ) {
    this.seen = new StoredValue(storage, "moonstage.dropped", versions, []);
  }

  /** `own` are the files that were dropped. */
  match(campaign: ListedCampaign, own: FileSystem): SaveMatch {
    const nameId = campaign.id;
    const missions = textsOf(
      campaign.files,
      campaign.missions.map(({ script }) => script),
    );
    const others = textsOf(
      own,
      own.list("").filter((path) => /\.lua$/i.test(path)),
    );
    const found = { nameId, fingerprint: fingerprintOf(missions, others) };
    const ownId = `${nameId}#${found.fingerprint.digest}`;
    const isNamesake = ({ id }: { id: string }) => id === nameId || id.startsWith(`${nameId}#`);

    this.saves.refresh();
    const seen = this.seen.get().filter(isNamesake);
    const same = seen.find((version) => version.fingerprint.digest === found.fingerprint.digest);
    if (this.saves.has(same?.id ?? ownId)) return this.remember({ ...found, id: same?.id ?? ownId });

    const [closest] = seen
      .filter(({ id }) => !same && this.saves.has(id))
      .map(({ id, fingerprint }) => ({ id, likeness: likeness(fingerprint, found.fingerprint) }))
      .filter(({ likeness }) => likeness > 0)
      .sort((one, other) => other.likeness - one.likeness);
    if (closest) return this.remember({ ...found, id: closest.id, other: { kind: "own", id: ownId } });

    // The first release saved under the names alone. Such a save goes to the first script that could have written it.
    const unclaimed = !same && !seen.some(({ id }) => id === nameId) && this.saves.campaign(nameId);
    const calls = others.flatMap((text) => [...text.matchAll(VARIABLE_CALL)]);
    if (
      unclaimed &&
      couldHaveSaved(
        calls.map(([, name]) => name),
        unclaimed,
      )
    ) {
      const match: SaveMatch = { ...found, id: nameId, other: { kind: "own", id: ownId } };
      return calls.length > 0 ? this.remember(match) : match;
    }

    const namesake = this.saves.campaigns.findLast(isNamesake);
    return this.remember({ ...found, id: same?.id ?? ownId, other: namesake && { kind: "namesake", id: namesake.id } });
  }

  /** Takes the other save of a guess, now and at later drops. */
  takeOther(match: SaveMatch): SaveMatch {
    if (!match.other) return match;
    const kind = match.other.kind === "own" ? "namesake" : "own";
    return this.remember({ ...match, id: match.other.id, other: { kind, id: match.id } });
  }

  private remember(match: SaveMatch): SaveMatch {
    const { nameId, id, fingerprint } = match;
    const isThis = (old: z.infer<typeof versions>[number]) =>
      old.id.startsWith(nameId) && old.fingerprint.digest === fingerprint.digest;
    const counts = new Map<string, number>();
    const kept = [{ id, fingerprint }, ...this.seen.get().filter((old) => !isThis(old))].filter((version) => {
      const save = this.saves.has(version.id) ? version.id : "";
      counts.set(save, (counts.get(save) ?? 0) + 1);
      return (counts.get(save) ?? 0) <= (save ? MOST_VERSIONS.perSave : MOST_VERSIONS.withNoSave);
    });
    this.seen.set(kept);
    return match;
  }
}

/** `named` has the variable of each call in the scripts, or nothing where it is computed. With no call, a library may save. */
function couldHaveSaved(named: (string | undefined)[], { variables, missions }: SavedCampaign): boolean {
  const saved = [variables, ...missions.map((mission) => mission.variables)].flatMap(Object.keys);
  return named.length === 0 || named.some((name) => name === undefined || saved.includes(name));
}

/** A file that cannot be read is reported when a mission needs it. */
function textsOf(files: FileSystem, paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    try {
      return skimText(files.read(path) ?? new Uint8Array());
    } catch (error) {
      if (error instanceof Fault || error instanceof NotFetched) return [];
      throw error;
    }
  });
}
