import { checkOptions, InfillError, type Scope, type Token } from "@infill/core";

/** The order of day, month and year in a date that is all numbers. */
export type DateOrder = "dmy" | "mdy" | "ymd";

/** What a number counts since 1970. */
export type DateUnit = "seconds" | "milliseconds";

/** Options of `date`. */
export interface DateOptions {
  /** How to read `03/04/2031`. Without it, a date that reads two ways is an error. */
  readonly order?: DateOrder | undefined;
  /** What a number counts since 1970. Without it, milliseconds. */
  readonly unit?: DateUnit | undefined;
  /** Is told when, for want of a `unit`, a number that looks like something else is taken as milliseconds. */
  readonly warn?: ((message: string) => void) | undefined;
}

export const ORDERS: readonly DateOrder[] = ["dmy", "mdy", "ymd"];
export const UNITS: readonly DateUnit[] = ["seconds", "milliseconds"];

/** The host's options, and the token that calls. A check has no token. */
export interface Defaults extends DateOptions {
  readonly token?: Token | undefined;
}

/** The options of one call, once the plugin and the render have filled them in. */
export interface Settings extends Defaults {
  readonly context: Scope;
  readonly timeZone: string;
  readonly locale: string;
}

const COMMON = ["timeZone", "locale", "order", "unit"];
/** No zone or language tag is longer, and the text ends up in the keys of a cache. */
const MAX_LENGTH = 100;
const STEPS_PER_CALL = 45;

/** Checks the host's options, and copies them. */
export function readDefaults(options: DateOptions): DateOptions {
  checkOptions(options, ["order", "unit", "warn"]);
  const { order, unit, warn } = options;
  if (warn !== undefined && typeof warn !== "function") {
    throw new InfillError("config", '"warn" must be a function', { setting: "warn" });
  }
  return {
    order: requireChoice(order, "order", ORDERS, "config"),
    unit: requireChoice(unit, "unit", UNITS, "config"),
    warn,
  };
}

/** Reads the options that every call takes. `extra` names those that the caller reads itself. */
export function settle(
  options: unknown,
  defaults: Defaults,
  context: Scope,
  extra: readonly string[] = [],
): Settings {
  context.charge(STEPS_PER_CALL);
  if (options !== undefined) checkOptions(options, [...COMMON, ...extra], "plugin");
  const read = (name: string): string | undefined => readText(options, name, context);
  return {
    context,
    order: requireChoice(read("order"), "order", ORDERS, "plugin") ?? defaults.order,
    unit: requireChoice(read("unit"), "unit", UNITS, "plugin") ?? defaults.unit,
    timeZone: read("timeZone") ?? context.timeZone,
    locale: read("locale") ?? context.locale,
    warn: defaults.warn,
    token: defaults.token,
  };
}

/** An option that is text. `null` leaves it unset, as for a user who has chosen no zone. */
export function readText(options: unknown, name: string, context: Scope): string | undefined {
  const value = context.read(options, name) ?? undefined;
  if (value === undefined || (typeof value === "string" && value.length <= MAX_LENGTH))
    return value;
  throw new InfillError("plugin", `"${name}" must be short text`);
}

function requireChoice<Choice extends string>(
  value: string | undefined,
  name: string,
  choices: readonly Choice[],
  code: "config" | "plugin",
): Choice | undefined {
  if (value === undefined || choices.includes(value as Choice)) return value as Choice | undefined;
  const reason = `"${name}" must be "${choices.slice(0, -1).join('", "')}" or "${choices.at(-1)}"`;
  throw new InfillError(code, reason, code === "config" ? { setting: name } : {});
}
