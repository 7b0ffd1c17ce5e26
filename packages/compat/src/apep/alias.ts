import type { Random } from "./machine.js";

interface Column {
  /** How much of the column is its own. */
  share: number;
  /** The index that has the rest. */
  alias: number;
  readonly index: number;
}

/**
 * Draws indexes by weight, with the alias method. The order in which columns are paired, and the
 * two draws, are what makes a seeded run give the same text as in apep.
 */
export function aliasSampler(weights: readonly number[]): (random: Random) => number {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const columns = weights.map(
    (weight, index): Column => ({ share: (weight * weights.length) / total, alias: index, index }),
  );
  const wanting = columns.filter(({ share }) => share < 1);
  for (const donor of columns.filter(({ share }) => share > 1).reverse()) {
    while (donor.share >= 1 && wanting.length) {
      const column = wanting.pop() as Column;
      column.alias = donor.index;
      donor.share -= 1 - column.share;
    }
    if (donor.share < 1) wanting.push(donor);
  }
  return (random) => {
    const height = random();
    const column = columns[Math.floor(random() * columns.length)];
    if (!column) throw new RangeError("The random function must give numbers in [0, 1)");
    return height <= column.share ? column.index : column.alias;
  };
}
