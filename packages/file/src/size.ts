import { type Context, toNumber } from "@infill/core";

const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte", "petabyte"];
/** Intl knows no binary units. Their symbols are the same in most languages. */
const BINARY_SYMBOLS = ["B", "KiB", "MiB", "GiB", "TiB", "PiB"];
const STEPS_TO_FORMAT = 30;
const STEPS_TO_BUILD = 1000;
const MAX_FORMATS = 100;

const formats = new Map<string, Intl.NumberFormat>();

/** A number of bytes in the largest unit that fits, to one decimal. */
export function fileSize(value: unknown, isBinary: boolean, context: Context): string {
  const base = isBinary ? 1024 : 1000;
  let amount = toNumber(value, context);
  let power = 0;
  // What would be rounded up to "1,000 kB" is "1 MB".
  for (; Math.abs(amount) >= base - 0.05 && power < UNITS.length - 1; power++) amount /= base;

  context.charge(STEPS_TO_FORMAT);
  if (isBinary) return `${formatOf(undefined, context).format(amount)} ${BINARY_SYMBOLS[power]}`;
  // Intl has no short form of "byte" in English.
  return formatOf(UNITS[power], context)
    .format(amount)
    .replace(/bytes?$/i, "B");
}

function formatOf(unit: string | undefined, context: Context): Intl.NumberFormat {
  const key = `${unit} ${context.locale}`;
  let format = formats.get(key);
  if (!format) {
    context.charge(STEPS_TO_BUILD);
    const style = unit ? "unit" : "decimal";
    // With "en" behind it, a locale that Intl lacks does not become the host's.
    format = new Intl.NumberFormat([context.locale, "en"], {
      style,
      unit,
      maximumFractionDigits: 1,
      signDisplay: "negative",
    });
    if (formats.size >= MAX_FORMATS) formats.clear();
    formats.set(key, format);
  }
  return format;
}
