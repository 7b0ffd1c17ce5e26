import type { Context } from "@infill/core";
import { readPhp } from "../shared/php.js";
import { type Keyed, requireKeyed } from "../shared/table.js";
import { BuiltIn } from "./built-in.js";

/** Reads one key of an array, an object or a `Map`. A dot is part of the key. */
export class ArrayTransformer extends BuiltIn {
  /** @internal */
  protected readonly values: Keyed;

  constructor(values: Keyed) {
    super();
    requireKeyed(values, "A transformer's values");
    this.values = values;
  }

  /** @internal */
  protected extract(key: string, _context: Context): unknown {
    return readPhp(this.values, key);
  }
}

/** Reads one own property. JavaScript does not tell objects from associative arrays. */
export class ObjectTransformer extends ArrayTransformer {}

/** Reads a path such as `crew.0.name`, unless one key is spelled that way. */
export class DotArrayTransformer extends ArrayTransformer {
  /** @internal */
  protected override extract(path: string, context: Context): unknown {
    context.charge(path.length);
    return readPhp(this.values, path) ?? path.split(".").reduce<unknown>(readPhp, this.values);
  }
}
