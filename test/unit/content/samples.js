import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import fc from "fast-check";
import { zipSync } from "fflate";
import { onTestFinished } from "vitest";

export const bytesOf = (content) => (typeof content === "string" ? new TextEncoder().encode(content) : content);
export const textOf = (bytes) => bytes && new TextDecoder().decode(bytes);
export const allBytes = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, bytesOf(file)]));
export const zipOf = (files, level = 6) => zipSync(allBytes(files), { level, mtime: "2020-01-01" });

/** A folder with these files, removed after the test. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "moonstage-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Generates the sample's bytes with up to three edits. */
export function mangled(sample) {
  const bytes = [...bytesOf(sample)];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 255));
  const edit = fc.tuple(fc.nat(bytes.length), fc.array(byte, { maxLength: 4 }), fc.option(fc.nat(40), { freq: 2 }));
  return fc.array(edit, { maxLength: 3 }).map((edits) => {
    const result = [...bytes];
    for (const [at, inserted, removed] of edits) result.splice(at, removed ?? inserted.length, ...inserted);
    return Uint8Array.from(result);
  });
}
