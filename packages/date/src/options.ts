import { type Context, checkOptions, InfillError } from "@infill/core";

/** The order of day, month and year in a date that is all numbers. */
export type DateOrder = "dmy" | "mdy" | "ymd";

export const ORDERS: readonly DateOrder[] = ["dmy", "mdy", "ymd"];
export const EXPECTED_ORDER = '"order" must be "dmy", "mdy" or "ymd"';

/** The options of one call, once the plugin and the render have filled them in. */
export interface Settings {
  readonly context: Context;
  readonly timeZone: string;
  readonly locale: string;
  readonly order: DateOrder | undefined;
}

const COMMON = ["timeZone", "locale", "order"];
/** No zone or language tag is longer, and the text ends up in the keys of a cache. */
const MAX_LENGTH = 100;
const STEPS_PER_CALL = 45;

/** Reads the options that every call takes. `extra` names those that the caller reads itself. */
export function settle(
  options: unknown,
  defaultOrder: DateOrder | undefined,
  context: Context,
  extra: readonly string[] = [],
): Settings {
  context.charge(STEPS_PER_CALL);
  if (options !== undefined) checkOptions(options, [...COMMON, ...extra], "plugin");
  const order = (readText(options, "order", context) as DateOrder | undefined) ?? defaultOrder;
  if (order !== undefined && !ORDERS.includes(order))
    throw new InfillError("plugin", EXPECTED_ORDER);
  return {
    context,
    timeZone: readText(options, "timeZone", context) ?? context.timeZone,
    locale: readText(options, "locale", context) ?? context.locale,
    order,
  };
}

/** An option that is text. `null` leaves it unset, as for a user who has chosen no zone. */
export function readText(options: unknown, name: string, context: Context): string | undefined {
  const value = context.read(options, name) ?? undefined;
  if (value === undefined || (typeof value === "string" && value.length <= MAX_LENGTH))
    return value;
  throw new InfillError("plugin", `"${name}" must be short text`);
}
