import { checkOptions, definePlugin, described, InfillError, type Plugin } from "@infill/core";
import { int, maybe, pick, shuffle } from "./draws.js";
import { createUnique, type UniqueScope } from "./unique.js";

/** Options of `random`. */
export interface RandomOptions {
  /** Makes `unique` hold across renders: `new Map()` to begin with. Without it, within each. */
  readonly scope?: UniqueScope | undefined;
}

/** The transformers `pick`, `int`, `maybe` and `unique`, and the filter `shuffle`. */
export function random(options: RandomOptions = {}): Plugin {
  checkOptions(options, ["scope"]);
  const { scope } = options;
  if (scope !== undefined && !(scope instanceof Map)) {
    throw new InfillError("config", '"scope" must be a Map', { plugin: "random" });
  }
  const members = described({
    transformers: { pick, int, maybe, unique: createUnique(scope) },
    filters: { shuffle },
  });
  return definePlugin({
    name: "random",
    ...members,
    // It checks its own arguments, since an empty list is missing whatever its weights are.
    transformers: { ...members.transformers, pick: pick.run },
    ordered: ["unique"],
  });
}
