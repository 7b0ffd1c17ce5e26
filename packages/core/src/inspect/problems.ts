import { InfillError } from "../model/error.js";

/** Errors are costly to make, and a template from a stranger may hold millions. */
const MAX_PROBLEMS = 1000;

/** Collects a template's problems, each once. */
export class Problems {
  readonly #found = new Map<string, InfillError>();
  #last: InfillError | undefined;

  constructor(readonly template: string | undefined) {}

  get count(): number {
    return this.#found.size;
  }

  readonly add = (error: InfillError): void => {
    if (this.count === MAX_PROBLEMS) {
      const reason = `Stopped after ${MAX_PROBLEMS} problems`;
      throw new InfillError("limit", reason, { template: this.template });
    }
    // A rewrite may have made several copies of an include.
    this.#found.set(error.related ? error.message : `${this.count}`, error);
  };

  /** Does `work`. An error that ends it is the last problem. */
  collect<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InfillError)) throw error;
      this.#last = error;
      return undefined;
    }
  }

  /** In the order of the source, with those of an include where it is included. */
  list(): InfillError[] {
    const startOf = ({ start = 0, related }: InfillError): number =>
      related?.findLast((place) => place.note === "included from")?.start ?? start;
    const sorted = [...this.#found.values()].sort(
      (a, b) => startOf(a) - startOf(b) || (a.start ?? 0) - (b.start ?? 0),
    );
    return this.#last ? [...sorted, this.#last] : sorted;
  }
}
