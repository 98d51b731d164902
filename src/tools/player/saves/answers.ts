import * as z from "zod/mini";
import type { Answers } from "../../../core/questions.ts";
import type { SaveOwner } from "./index.ts";
import { type SaveStorage, StoredValue } from "./stored-value.ts";

const entries = z.array(
  z.object({ campaign: z.string(), script: z.string(), answers: z.record(z.string(), z.number()) }),
);

/** The answers given in missions that were left before their end. */
export class StoredAnswers {
  private readonly stored: StoredValue<z.infer<typeof entries>>;

  constructor(storage: SaveStorage) {
    this.stored = new StoredValue(storage, "moonstage.answers", entries, []);
  }

  get(owner: SaveOwner): Answers {
    return this.stored.get().find((entry) => isOwner(entry, owner))?.answers ?? {};
  }

  set(owner: SaveOwner, answers: Answers): void {
    this.remove((entry) => isOwner(entry, owner));
    if (Object.keys(answers).length > 0) this.stored.set([...this.stored.get(), { ...owner, answers }]);
  }

  forget(campaign: string): void {
    this.remove((entry) => entry.campaign === campaign);
  }

  private remove(matches: (entry: SaveOwner) => boolean): void {
    const all = this.stored.get();
    if (all.some(matches)) this.stored.set(all.filter((entry) => !matches(entry)));
  }
}

const isOwner = (entry: SaveOwner, { campaign, script }: SaveOwner) =>
  entry.campaign === campaign && entry.script === script;
