/** A path with `/` between its parts and none at either end. `..` never leaves the root. */
export function normalizePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

export function joinPath(...parts: string[]): string {
  return normalizePath(parts.join("/"));
}

/** The folder that holds a file; the root is "". */
export function folderOf(path: string): string {
  return joinPath(path, "..");
}

/** The last part of a path. */
export function nameOf(path: string): string {
  return normalizePath(path).split("/").pop() ?? "";
}

/** What all spellings of a name share. macOS stores an accent apart from its letter, and other systems do not. */
export function foldName(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** The rest of a path that starts in `folder`, in any letter case; nothing if it lies elsewhere. */
export function pathBelow(folder: string, path: string): string | undefined {
  const start = normalizePath(folder);
  const whole = normalizePath(path);
  if (start === "") return whole;
  const parts = whole.split("/");
  const head = parts.splice(0, start.split("/").length).join("/");
  return foldName(head) === foldName(start) ? parts.join("/") : undefined;
}
