import { Fault } from "../base/fault.ts";
import { type Limits, pastLimit } from "../base/limits.ts";
import { decodeUnicode, decodeWindows1252 } from "./encodings.ts";
import type { FileSystem } from "./file-system.ts";

/** A text file with `\n` line ends, whichever editor saved it; nothing if there is no such file. */
export function readText(files: FileSystem, path: string, limits: Limits): string | undefined {
  const bytes = files.read(path);
  if (!bytes) return undefined;
  const file = files.find(path) ?? path;
  if (bytes.length > limits.scriptBytes) {
    throw new Fault(`the file has ${bytes.length} bytes, ${pastLimit(limits, "scriptBytes")}`, { file });
  }
  return decodeText(bytes, file);
}

/** `file` is for messages. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const text = withPlainLineEnds(decode(bytes, file));
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    const reason = "there is a zero byte here, so this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8";
    throw new Fault(reason, { file, line: lineAt(text, zero) });
  }
  return text;
}

/** Never fails. For files such as a theme's, where a misread letter is not worth an error. */
export function skimText(bytes: Uint8Array): string {
  return withPlainLineEnds(new TextDecoder(wideEncoding(bytes)).decode(bytes));
}

function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function decode(bytes: Uint8Array, file: string): string {
  const wide = wideEncoding(bytes);
  if (!wide) return decodeUnicode(bytes, "utf-8") ?? decodeLegacy(bytes, file);
  const text = decodeUnicode(bytes, wide);
  if (text === undefined) throw new Fault("the file starts as UTF-16, but is cut short or damaged", { file });
  return text;
}

/** Without a byte-order mark, UTF-16 shows by the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!bytes.includes(0)) return undefined;
  // Zeros at odd places, less those at even places.
  let balance = 0;
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) balance += index % 2 ? 1 : -1;
  if (Math.abs(balance) * 16 < bytes.length) return undefined;
  return balance > 0 ? "utf-16le" : "utf-16be";
}

/** Text that is not UTF-8 is Windows-1252, unless part of it is UTF-8: then either reading would garble some of it. */
function decodeLegacy(bytes: Uint8Array, file: string): string {
  const lines = withPlainLineEnds(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes)).split("\n");
  const isBroken = (line: string) => line.includes("\ufffd");
  const utf8Line = lines.findIndex((line) => line.startsWith("\ufeff") || (!isBroken(line) && /\P{ASCII}/u.test(line)));
  if (utf8Line < 0) return decodeWestern(bytes, file);
  const sign = lines[0]?.startsWith("\ufeff") ? "the file is marked as UTF-8" : `line ${utf8Line + 1} is`;
  const reason = `this line is not UTF-8, but ${sign}; save the whole file in one encoding`;
  throw new Fault(reason, { file, line: lines.findIndex(isBroken) + 1 });
}

/** Western text has few accented letters. A whole word of them means another code page, such as a Cyrillic one. */
function decodeWestern(bytes: Uint8Array, file: string): string {
  const text = withPlainLineEnds(decodeWindows1252(bytes));
  for (const { 0: word, index } of text.matchAll(/[\xac-\xff]{4,40}/g)) {
    if (new Set(word).size < 4) continue;
    const reason = `"${word}" looks like a code page other than Windows-1252; save the file as UTF-8`;
    throw new Fault(reason, { file, line: lineAt(text, index) });
  }
  return text;
}

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split("\n").length;
}
