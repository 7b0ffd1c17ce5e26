/** Stands for a value that may not be what its author meant. Only its use can tell. */
export class Doubt {
  constructor(
    /** `no` is text that older YAML reads as false. `respelt` prints otherwise than it is written. */
    readonly kind: "no" | "respelt",
    /** Its file and line. */
    readonly place: () => string,
  ) {}
}

/** The content of a data file. */
export interface Parsed {
  readonly data: unknown;
  /** A copy of `data` with a `Doubt` in place of each such value, if it has any. */
  readonly doubts?: unknown;
}
