/** Where something stands in a user's file. `file` is a content path, and lines count from 1. */
export interface Place {
  file: string;
  line?: number;
}

/** Something wrong in the user's input. Its message is all that the user sees: `file:line: reason`. */
export class Fault extends Error {
  override readonly name = "Fault";

  constructor(
    readonly reason: string,
    readonly place?: Place,
    /** The Lua call stack, innermost first. */
    readonly traceback: readonly string[] = [],
  ) {
    super(locate(reason, place));
  }
}

/** Puts `file:line: ` before a message, as compilers do. */
export function locate(message: string, place?: Place): string {
  if (!place) return message;
  return place.line === undefined ? `${place.file}: ${message}` : `${place.file}:${place.line}: ${message}`;
}
