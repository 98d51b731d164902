const sources = import.meta.glob<string>("../../lua/Scripts/**/*.lua", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The source of our own Lua libraries, by content path: `Scripts/Animate.lua`. */
export const LIBRARY: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(sources).map(([path, source]) => [path.replace("../../lua/", ""), source]),
);

export function isLibrary(file: string): boolean {
  return Object.hasOwn(LIBRARY, file);
}
