/** The candidate that `name` is most likely a slip for, if any is close enough. */
export function suggest(name: string, candidates: Iterable<unknown>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(name.length / 3 + 1, name.length, 4);
  // A hint is not worth an unbounded search.
  let budget = name.length > 40 ? 0 : 1000;
  for (const candidate of candidates) {
    if (budget-- <= 0) break;
    if (candidate === name) return undefined;
    if (typeof candidate !== "string") continue;
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const found = distance(name.toLowerCase(), candidate.toLowerCase());
    if (found < bestDistance) [best, bestDistance] = [candidate, found];
  }
  return best;
}

/** Edit distance, in which swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = [];
    rows.push(row);
    for (let j = 0; j <= b.length; j++) {
      row[j] = Math.min(
        i && j ? at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1) : i + j,
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(a.length, b.length);
}
