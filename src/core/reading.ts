import { countGraphemes } from "unicode-segmenter/grapheme";

const READING_MS = { base: 1_400, perLetter: 50 };

/**
 * How many letters a reader sees, however many bytes, accents or joined emoji make each one.
 * `Intl.Segmenter` will not do: its rules change with the browser's version of Unicode, and a run must not.
 */
export const countLetters = (text: string): number => countGraphemes(text);

/** How long a line or a caption takes to read, in ms. */
export const readingTime = (text: string): number => READING_MS.base + countLetters(text) * READING_MS.perLetter;
