import type { Lookup } from "./lookup.js";
import type { Config, RenderOptions } from "./options.js";

/** What one render shares among all its frames. */
export class Run {
  /** Steps left. */
  steps: number;
  /** Characters of output left. */
  room: number;
  lookup: Lookup;
  now: Date | undefined = undefined;
  state: Map<unknown, unknown> | undefined = undefined;

  constructor(
    readonly config: Config,
    readonly data: unknown,
    readonly options: RenderOptions | undefined,
    readonly isAsync: boolean,
  ) {
    this.steps = config.limits.steps;
    this.room = config.limits.output;
    this.lookup = config.lookup;
  }

  isOpaque(value: unknown): boolean {
    return typeof value === "object" && value !== null && !!this.options?.opaque?.(value);
  }
}
