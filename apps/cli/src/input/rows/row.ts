import type { Host } from "../../system/host.js";
import type { Data } from "../data/load.js";

/** The data of one record. */
export interface Row extends Data {
  /** The row alone, without the data that it lies over. */
  own(): unknown;
  /** Where it stands, for a message about a token that reads these names. */
  describe(names: readonly string[]): string;
}

export interface RowOptions {
  readonly file: string;
  readonly host: Host;
  /** What each row is laid over. */
  readonly base: Data;
  /** The names that the templates read. */
  readonly wanted: ReadonlySet<string>;
  /** With --group-by, all that the templates may look for in one of `rows`. */
  readonly fields: ReadonlySet<string>;
  /** The value of --separator. */
  readonly separator: string | undefined;
}

/** Rows in batches, since waiting for each by itself would take longer than filling it. */
export type Rows = AsyncIterable<Iterable<Row>>;
