const LONGEST_LIST = 32;

/** Counts how often each number has come. Most renders bring too few to pay for a `Map`. */
export class Tally {
  private readonly first: number[] = [];
  private rest: Map<number, number> | undefined = undefined;

  /** Adds one, and tells how many there were before. */
  add(key: number): number {
    const { first } = this;
    let count = 0;
    for (let i = 0; i < first.length; i++) if (first[i] === key) count++;
    if (first.length < LONGEST_LIST) {
      first.push(key);
      return count;
    }
    this.rest ??= new Map();
    const later = this.rest.get(key) ?? 0;
    this.rest.set(key, later + 1);
    return count + later;
  }
}
