/** The candidate that a mistyped name most likely meant, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.floor(name.length / 3) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

const MOST_LISTED = 12;

/** Says that a name is unknown, with the nearest match, or else with the choices if they are few. */
export function noSuch(kind: string, name: string, known: readonly string[]): string {
  const unknown = `there is no ${kind} called "${name}"`;
  const match = nearest(name, known);
  if (match) return `${unknown}; did you mean "${match}"?`;
  return known.length > 0 && known.length <= MOST_LISTED ? `${unknown}; choose from ${known.join(", ")}` : unknown;
}

/** Counts insertions, removals, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  const at = (row: number[], index: number) => row[index] ?? Number.POSITIVE_INFINITY;
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? at(twoBack, j - 1) + 1 : Number.POSITIVE_INFINITY;
      row.push(Math.min(at(previous, j + 1) + 1, at(row, j) + 1, at(previous, j) + Number(a[i] !== b[j]), swap));
    }
    [twoBack, previous] = [previous, row];
  }
  return at(previous, b.length);
}
