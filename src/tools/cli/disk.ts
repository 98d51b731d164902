import path from "node:path";
import { Fault } from "../../base/fault.ts";
import { normalizePath } from "../../content/paths.ts";

/** The path from `folder` to `file`, with `/` between its parts; nothing if the file lies outside. */
export function pathInside(folder: string, file: string): string | undefined {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] === ".." || path.isAbsolute(relative) ? undefined : normalizePath(relative);
}

/** Runs a file operation. A failure becomes a Fault with the system's reason, such as "permission denied". */
export function onDisk<Result>(file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new Fault(/^[A-Z]+: ([^,]+)/.exec(error.message)?.[1] ?? error.message, { file });
  }
}
