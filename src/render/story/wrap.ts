import type { Measure } from "./text.ts";

/** No screen holds more, and measuring it would stall a frame. */
const MOST_LETTERS = 4_000;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}、。，！？]/u;
const OPENS = /[\p{Ps}\p{Pi}]$/u;
const CLOSES = /^[\p{Pe}\p{Pf}\p{Po}\sー]/u;

const split = (text: string, granularity: "word" | "grapheme") =>
  Array.from(new Intl.Segmenter(undefined, { granularity }).segment(text), ({ segment }) => segment);

function mayBreak(before: string, after: string): boolean {
  if (/[ \t\u3000]$/.test(before)) return true;
  if (OPENS.test(before) || CLOSES.test(after)) return false;
  return /\p{L}[-—]$/u.test(before) || UNSPACED.test(before.slice(-1) + after.charAt(0));
}

/** The pieces between which a line may break. */
function pieces(paragraph: string): string[] {
  const found: string[] = [];
  for (const segment of split(paragraph, "word")) {
    const last = found.at(-1);
    if (last === undefined || mayBreak(last, segment)) found.push(segment);
    else found[found.length - 1] = last + segment;
  }
  return found;
}

function fillLines(parts: string[], width: number, measure: Measure): string[] {
  const lines: string[] = [];
  let current = "";
  for (const part of parts) {
    if (current && measure((current + part).trimEnd()) > width) {
      lines.push(current.trimEnd());
      current = part.trimStart();
    } else current += part;
  }
  return [...lines, current.trimEnd()];
}

/** Breaks text into lines no wider than `width`. With `balance`, they are made as even as they can be. */
export function wrap(text: string, width: number, measure: Measure, balance = false): string[] {
  return text
    .slice(0, MOST_LETTERS)
    .split(/\r?\n/)
    .flatMap((paragraph) => {
      const parts = pieces(paragraph.trim()).flatMap((piece) =>
        measure(piece.trimEnd()) > width ? split(piece, "grapheme") : piece,
      );
      let lines = fillLines(parts, width, measure);
      for (let share = 0.94; balance && lines.length > 1 && share > 0.5; share -= 0.06) {
        const narrower = fillLines(parts, width * share, measure);
        if (narrower.length > lines.length) break;
        lines = narrower;
      }
      return lines;
    });
}

/** The first `count` lines, ending in an ellipsis if any were left out. */
export const clip = (lines: string[], count: number) =>
  lines.length <= count ? lines : [...lines.slice(0, count - 1), "…"];
