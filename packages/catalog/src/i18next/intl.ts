import type { Scope } from "@infill/core";

const MAX_KEPT = 200;
const STEPS = { make: 1000, use: 20 };

const kept = /* @__PURE__ */ new Map<string, unknown>();

/** An Intl object, which is slow to make. A locale that Intl lacks gives English, not the host's. */
export function intl<Made>(
  Kind: new (locales: string[], options: never) => Made,
  locale: string,
  options: object,
  scope?: Scope,
): Made {
  const key = Kind.name + JSON.stringify([locale, options]);
  const isKept = kept.has(key);
  scope?.charge((isKept ? STEPS.use : STEPS.make) + key.length / 8);
  if (!isKept) {
    if (kept.size >= MAX_KEPT) kept.clear();
    kept.set(key, new Kind([locale, "en"], options as never));
  }
  return kept.get(key) as Made;
}
