import type { Miss } from "../explain/missing-value.js";
import type { Level } from "../model/scope.js";

/** What a name stands for. If that is missing, `miss` tells why. */
interface Named {
  readonly value: unknown;
  readonly miss: Miss | undefined;
  /** That of the level where the name ends. */
  readonly height: number;
}

/**
 * The names in reach. Each level starts as a copy of the one outside it, so that a token which
 * waits still sees what it saw, and only `set` writes outwards.
 */
export class Names {
  readonly entries: Map<string, Named>;
  readonly height: number;

  constructor(
    readonly level: Level = "template",
    readonly outer?: Names,
    entries = outer?.entries,
  ) {
    this.entries = new Map(entries);
    this.height = outer ? outer.height + 1 : 0;
  }

  copy(): Names {
    return new Names(this.level, this.outer, this.entries);
  }

  /** Makes a name that ends with this level. It hides the data even if its value is missing. */
  bind(name: string, value: unknown, miss?: Miss): void {
    this.entries.set(name, { value, miss, height: this.height });
  }

  /** Like `bind`, but a missing value leaves the name to the data. */
  remember(name: string, value: unknown): void {
    if (value === undefined) this.entries.delete(name);
    else this.bind(name, value);
  }

  /** Changes a name where it was made. A new one is made in the nearest item or template. */
  set(name: string, value: unknown, miss?: Miss): Named {
    const known = this.entries.get(name);
    const { level, height, outer } = this;
    const goesOut = known ? known.height < height && level !== "template" : level === "block";
    const named = goesOut && outer ? outer.set(name, value, miss) : { value, miss, height };
    this.entries.set(name, named);
    return named;
  }
}
