import * as z from "zod/mini";
import { Fault } from "../../../base/fault.ts";

export const SAVE_VERSION = 1;

export type Variables = Record<string, string>;

// Not z.record, which drops a key named __proto__: a script may call a variable anything.
const variables = z.custom<Variables>(
  (value) =>
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).every((entry) => typeof entry === "string"),
);

const between = (least: number, most: number) => z.number().check(z.gte(least), z.lte(most));

const settings = z.object({
  musicVolume: z._default(between(0, 1), 0.7),
  effectsVolume: z._default(between(0, 1), 1),
  muted: z._default(z.boolean(), false),
  textScale: z._default(between(0.5, 3), 1),
  readingSpeed: z._default(between(0.25, 4), 1),
  /** These two follow the browser until they are set. */
  reducedMotion: z.optional(z.boolean()),
  language: z.optional(z.string()),
});

const campaign = z.object({
  id: z.string(),
  variables,
  missions: z.array(z.object({ script: z.string(), variables })),
});

const save = z.object({ version: z.literal(SAVE_VERSION), settings, campaigns: z.array(campaign) });

/** What it takes to undo an import. `before` has the campaigns that the file had, empty where there was none. */
export const lastImport = z.optional(z.object({ before: save, imported: save }));

export type LastImport = z.infer<typeof lastImport>;
export type SavedCampaign = z.infer<typeof campaign>;
export type Settings = z.infer<typeof settings>;
export type Save = z.infer<typeof save>;

export const EMPTY_SAVE: Save = { version: SAVE_VERSION, settings: settings.parse({}), campaigns: [] };

/** Throws a `Fault` that says why `text` cannot be used. */
export function parseSave(text: string, file: string): Save {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Fault("it is damaged (not JSON)", { file });
  }
  const version = z.object({ version: z.number() }).safeParse(json).data?.version ?? 0;
  if (version > SAVE_VERSION) {
    throw new Fault(`it is from a newer Moonstage (version ${version}; this one reads ${SAVE_VERSION})`, { file });
  }
  const { data, error } = save.safeParse(json);
  if (data) return data;
  throw new Fault(`it is damaged (at ${error.issues[0]?.path.join(".") || "the top level"})`, { file });
}
