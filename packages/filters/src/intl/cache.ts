import { InfillError, type Scope } from "@infill/core";

const MAX_ENTRIES = 200;
const STEPS_PER_CONSTRUCTION = 1000;
const STEPS_PER_USE = 15;

// Intl objects are immutable, and take a hundred times longer to make than to use.
let made: Map<string, unknown> | undefined;

/** A cached Intl object. A locale that Intl lacks falls back to English, not to the host's. */
export function intlObject<Made>(
  kind: new (locales: string[], options: never) => Made,
  locale: string,
  options: Readonly<Record<string, unknown>>,
  scope: Scope,
): Made {
  let key = `${kind.name} ${locale}`;
  for (const [name, value] of Object.entries(options)) {
    if (typeof value === "object") throw refusal();
    key += ` ${name} ${JSON.stringify(typeof value === "bigint" ? `${value}` : value)}`;
  }
  scope.charge(STEPS_PER_USE + key.length / 8);
  made ??= new Map();
  let object = made.get(key) as Made | undefined;
  if (object) return object;

  scope.charge(STEPS_PER_CONSTRUCTION);
  if (key.length > 1000) throw refusal();
  try {
    // By default Intl keeps the sign of what rounds to zero, as in -$0.00. Only numbers read this.
    object = new kind([locale, "en"], { signDisplay: "negative", ...options } as never);
  } catch {
    // Intl's own message would quote the value.
    throw refusal(Object.keys(options));
  }
  if (made.size >= MAX_ENTRIES) made.clear();
  made.set(key, object);
  return object;
}

function refusal(names: readonly string[] = ["an option"]): InfillError {
  return new InfillError(
    "plugin",
    `Intl refuses the value of ${[...names, "locale"].join(" or ")}`,
  );
}
