import * as z from "zod/mini";

const VERSION = 2;

/** A changed file: a text, or a picture or sound in base64. With neither, the author has deleted it. */
const DRAFT = z.object({
  text: z.optional(z.string()),
  base64: z.optional(z.base64()),
  /** The CRC-32 of the site's own file when the draft began, or null if there was none. Version 1 did not keep it. */
  original: z.optional(z.nullable(z.number())),
});

const STORED = z.union([
  z.object({ version: z.literal(VERSION), files: z.record(z.string(), DRAFT) }),
  z.object({
    version: z.literal(1),
    files: z.record(
      z.string(),
      z.pipe(
        z.string(),
        z.transform((text: string) => ({ text })),
      ),
    ),
  }),
]);

export type Draft = z.infer<typeof DRAFT>;
export type Drafts = Record<string, Draft>;

/** Nothing if the text is damaged, or from a newer Moonstage. */
export function parseDrafts(stored: string | null): Drafts | undefined {
  try {
    return stored === null ? {} : STORED.parse(JSON.parse(stored)).files;
  } catch {
    return undefined;
  }
}

export const storedDrafts = (files: Drafts) => JSON.stringify({ version: VERSION, files });

/** Bytes that are not UTF-8 go in base64, so that each comes back. */
export function draftOf(bytes: Uint8Array | undefined): Draft {
  if (!bytes) return {};
  try {
    return { text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    return { base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
  }
}

export function bytesOf({ text, base64 }: Draft): Uint8Array | undefined {
  if (base64 !== undefined) return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  return text === undefined ? undefined : new TextEncoder().encode(text);
}
