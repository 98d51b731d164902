export type LineMap = (line: number) => number;

/**
 * Follows lines, counted from 1, from one version of a file into another. A line that was changed or deleted keeps
 * its distance from the nearest line above it that can be told apart in both. A diff would lose a block that was moved.
 */
export function lineMap(before: string, after: string): LineMap {
  if (before === after) return (line) => line;
  const [oldLines, newLines] = [split(before), split(after)];
  const [oldPlaces, newPlaces] = [placesOf(oldLines), placesOf(newLines)];
  return (line) => {
    for (let above = line; above >= 1; above--) {
      const text = oldLines[above - 1];
      const [from, to] = text ? [oldPlaces.get(text), newPlaces.get(text)] : [];
      const landed = from?.length === to?.length && to?.[from?.indexOf(above) ?? 0];
      if (landed) return Math.min(newLines.length, landed + line - above);
    }
    return Math.min(newLines.length, line);
  };
}

function split(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => line.trim());
}

function placesOf(lines: string[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  lines.forEach((text, index) => {
    const found = places.get(text);
    if (found) found.push(index + 1);
    else places.set(text, [index + 1]);
  });
  return places;
}
