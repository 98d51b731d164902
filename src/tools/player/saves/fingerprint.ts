import * as z from "zod/mini";
import { crc32 } from "../../../content/crc.ts";

/** A sample keeps the lowest hashes, so two samples of much the same text keep much the same ones. */
const SAMPLE_SIZE = 200;
/** How much of the old version an edit keeps. Scripts begun from one template share a few texts, so few must mostly stay. */
const KEPT = { ofFew: 0.7, ofMany: 0.5, many: 20 };
/** How much of the new version was there before. */
const LEAST_OLD_SHARE = 0.25;

const STRING_OR_COMMENT =
  /--\[(=*)\[[\s\S]*?(?:\]\1\]|$)|--.*|\[(=*)\[[\s\S]*?(?:\]\2\]|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g;
/** Lines whose strings name the engine's things, and are alike in unrelated scripts. */
const SET_UP = /^\s*(?:(?:local\s+)?[\w.]+\s*=\s*)?(?:HedgewarsScriptLoad|AddTeam|AddHog)\b[^)]*\)\s*$/gm;

const sample = z.array(z.number());
export const fingerprint = z.object({ digest: z.string(), samples: z.array(sample) });

/** Enough of a campaign's scripts to know them again: `digest` if they are unchanged, and `samples` after an edit. */
export type Fingerprint = z.infer<typeof fingerprint>;

const encoder = new TextEncoder();
const hash = (text: string) => crc32(encoder.encode(text));

/** `missions` count on their own too, as two campaigns may carry the same large library among their `others`. */
export function fingerprintOf(missions: readonly string[], others: readonly string[]): Fingerprint {
  const all = [...missions, ...others];
  const digest = hash(all.map(hash).join()).toString(16);
  return { digest, samples: [missions.flatMap(strings), all.flatMap(strings), all.flatMap(codeLines)].map(sampleOf) };
}

/** From 0 to 1, and 0 unless `next` looks like an edited `old`. */
export function likeness(old: Fingerprint, next: Fingerprint): number {
  return Math.min(...next.samples.map((hashes, index) => keptShare(old.samples[index] ?? [], hashes)));
}

function keptShare(oldSample: number[], nextSample: number[]): number {
  // A full sample says nothing of the hashes above its last.
  const limit = Math.min(
    ...[oldSample, nextSample].map((hashes) => hashes[SAMPLE_SIZE - 1] ?? Number.POSITIVE_INFINITY),
  );
  const old = oldSample.filter((value) => value <= limit);
  const next = nextSample.filter((value) => value <= limit);
  if (old.length === 0) return oldSample.length === 0 ? 1 : 0;
  const kept = old.filter((value) => next.includes(value)).length;
  const needed = kept >= KEPT.many ? KEPT.ofMany : KEPT.ofFew;
  return kept >= needed * old.length && kept >= LEAST_OLD_SHARE * next.length ? kept / old.length : 0;
}

function sampleOf(texts: string[]): number[] {
  return [...new Set(texts.map(hash))].sort((one, other) => one - other).slice(0, SAMPLE_SIZE);
}

const isComment = (token: string) => token.startsWith("--");

function strings(source: string): string[] {
  const tokens = source.replace(SET_UP, "").match(STRING_OR_COMMENT) ?? [];
  return tokens.filter((token) => !isComment(token)).map((token) => token.slice(1, -1));
}

/** Without what an edit changes most: comments, strings, numbers and spacing. */
function codeLines(source: string): string[] {
  const code = source.replace(STRING_OR_COMMENT, "").replace(/[\d \t]/g, "");
  return code.split("\n").filter(Boolean);
}
