import { InfillError } from "@infill/core";
import { dateFormat } from "./intl.js";
import type { Local } from "./moment.js";
import type { Settings } from "./options.js";

type Style = "short" | "medium" | "long" | "full";

export function isStyle(format: string): format is Style {
  return format === "short" || format === "medium" || format === "long" || format === "full";
}

/** A date, and its time if `timeStyle` is given, as the locale writes them. */
export function formatStyle(
  dateStyle: Style,
  timeStyle: string | undefined,
  { wall }: Local,
  { locale, context }: Settings,
): string {
  if (timeStyle !== undefined && timeStyle !== "short" && timeStyle !== "medium") {
    throw new InfillError("plugin", '"time" must be "short" or "medium"');
  }
  const format = dateFormat(`${dateStyle} ${timeStyle}`, locale, { dateStyle, timeStyle }, context);
  return format.format(wall);
}
