import { InfillError, isPlainObject, type Scope } from "@infill/core";
import { formatLdml } from "./ldml.js";
import { type Local, localize } from "./moment.js";
import { type Defaults, readText, type Settings, settle } from "./options.js";
import { formatPhp } from "./php.js";
import { readMoment } from "./read.js";
import { formatStyle, isStyle } from "./style.js";

const MAX_FORMAT = 1000;

/** The filter `date`. Its options may stand in the place of the format. */
export function formatDate(
  value: unknown,
  args: readonly unknown[],
  defaults: Defaults,
  scope: Scope,
): string {
  const [first = "medium", given] = isPlainObject(args[0]) ? [undefined, args[0]] : args;
  const format = requireFormat(first, "d MMM yyyy");
  const settings = settle(given, defaults, scope, isStyle(format) ? ["time"] : []);
  const local = readLocal(value, settings);
  return isStyle(format)
    ? formatStyle(format, readText(given, "time", scope), local, settings)
    : formatLdml(format, local, settings);
}

/** The filter `phpDate`. */
export function formatPhpDate(
  value: unknown,
  [format, given]: readonly unknown[],
  defaults: Defaults,
  scope: Scope,
): string {
  const local = readLocal(value, settle(given, defaults, scope));
  return formatPhp(requireFormat(format, "Y-m-d"), local, scope);
}

function readLocal(value: unknown, settings: Settings): Local {
  return localize(readMoment(value, settings), settings.timeZone, settings.context);
}

function requireFormat(format: unknown, example: string): string {
  if (typeof format !== "string") {
    throw new InfillError("plugin", `Expected a format such as "${example}"`);
  }
  if (format.length <= MAX_FORMAT) return format;
  throw new InfillError("limit", `The format is too long (${MAX_FORMAT} characters at most)`);
}
