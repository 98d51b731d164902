import { Fault } from "../../../base/fault.ts";
import { DEFAULT_LIMITS } from "../../../base/limits.ts";
import { type FileSystem, NotFetched } from "../../../content/file-system.ts";
import { readText } from "../../../content/text.ts";

/** A file's text, or nothing if it is missing, has not arrived or is not text. */
export function fetchedText(files: FileSystem, path: string): string | undefined {
  try {
    return readText(files, path, DEFAULT_LIMITS);
  } catch (error) {
    if (error instanceof Fault || error instanceof NotFetched) return undefined;
    throw error;
  }
}
