import type { Engine } from "../model/engine.js";
import type { Lookup, RenderOptions, Settings } from "../model/options.js";
import { isObject } from "../values/kinds.js";

/** What one render shares among all its scopes. */
export class Run {
  readonly settings: Settings;
  /** Steps left. */
  steps: number;
  /** Characters of output left. */
  room: number;
  readonly lookup: Lookup;
  now: Date | undefined = undefined;
  state: Map<unknown, unknown> | undefined = undefined;

  constructor(
    readonly engine: Engine,
    readonly data: unknown,
    readonly options: RenderOptions | undefined,
    readonly isAsync: boolean,
  ) {
    const { settings } = engine;
    this.settings = settings;
    this.steps = settings.limits.steps;
    this.room = settings.limits.output;
    this.lookup = options?.opaque ? aroundOpaque(this) : settings.lookup;
  }

  isOpaque(value: unknown): boolean {
    return isObject(value) && !!this.options?.opaque?.(value);
  }
}

function aroundOpaque(run: Run): Lookup {
  return (value, key, meter) =>
    run.isOpaque(value) ? undefined : run.settings.lookup(value, key, meter);
}
