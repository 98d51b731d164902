import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { Fault } from "../../base/fault.ts";
import { refusal, TEST_FILE } from "../studio/protocol.ts";
import { onDisk, pathInside } from "./disk.ts";

/**
 * Writes `file` below `root`, so that a reader or a crash sees all of the old file or all of the new.
 * `replaces` is the SHA-256 of what the file must hold, or nothing if it must not exist. False if that is not so.
 */
export function writeInside(root: string, file: string, bytes: Uint8Array, replaces: string | undefined): boolean {
  return onDisk(file, () => {
    const real = resolveInside(root, file);
    const old = fs.statSync(real, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new Fault("this is not a file", { file });
    if (old && TEST_FILE.test(file)) return false;
    // A rename would replace a read-only file without complaint.
    if (old) fs.accessSync(real, fs.constants.W_OK);

    fs.mkdirSync(path.dirname(real), { recursive: true });
    const temporary = path.join(path.dirname(real), `.${randomUUID()}.tmp`);
    try {
      fs.writeFileSync(temporary, bytes, { flag: "wx", flush: true });
      if (old) fs.chmodSync(temporary, old.mode);
      // Compared last, to leave another editor the least time to slip in.
      if (hashOf(real) !== replaces) return false;
      fs.renameSync(temporary, real);
      return true;
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  });
}

/** Deletes a file, if its SHA-256 is `holds`. Of a symbolic link, only the link goes. */
export function deleteInside(root: string, file: string, holds: string | undefined): boolean {
  return onDisk(file, () => {
    if (holds === undefined || hashOf(resolveInside(root, file)) !== holds) return false;
    fs.unlinkSync(path.join(root, file));
    return true;
  });
}

/** The scenario tests of a folder, but for any that a symbolic link leads out of it. */
export function testsInside(root: string): string[] {
  const folder = path.join(root, "test");
  if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const files = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return files.map(({ name }) => `test/${name}`).filter((file) => TEST_FILE.test(file) && !refusal(file));
}

/** Where a path leads past any symbolic links, whether or not its last parts exist yet. */
function resolveInside(root: string, file: string): string {
  const refused = refusal(file);
  if (refused) throw new Fault(refused, { file });
  let real = root;
  for (const part of file.split("/")) {
    real = path.join(real, part);
    if (fs.lstatSync(real, { throwIfNoEntry: false })) real = fs.realpathSync.native(real);
  }
  const inside = pathInside(root, real);
  if (inside === undefined || refusal(inside)) {
    throw new Fault("a symbolic link leads from here to a place that the studio does not write", { file });
  }
  return real;
}

function hashOf(real: string): string | undefined {
  return fs.existsSync(real) ? createHash("sha256").update(fs.readFileSync(real)).digest("hex") : undefined;
}
