// Values from a command line, a .env file or a table are text, which Faker would ignore or misuse.
import { isPlainObject, type Scope, toNumber } from "@infill/core";

/** Counts and lengths are not here: the guard reads those. */
const NUMBERS = new Set(
  `days dec fractionDigits height max min multipleOf precision probability radius width
  years`.split(/\s+/),
);
const FLAGS = new Set(
  `abbreviated addLeadingZeros allowLeadingZeros allowNumerics allowSpecialCharacters
  allowVisuallySimilarCharacters appendSlash autoFormat context formatted grayscale includeAlpha
  includeBranchCode includeNonStandard includeYear inplace isMetric memorable merge
  useFullAddress`.split(/\s+/),
);

/** Whether a generator's first argument is a number, unless it is an object of options. */
export function takesNumber(name: string): boolean {
  return /^(?:number\.(?!bigInt)|datatype\.boolean|helpers\.rangeToNumber)/.test(name);
}

/** The arguments, with text read as a number or a boolean where the generator expects one. */
export function typed(name: string, args: readonly unknown[], scope: Scope): readonly unknown[] {
  const [first, ...rest] = args;
  if (typeof first === "string") {
    if (takesNumber(name)) return [toNumber(first, scope), ...rest];
    return name === "location.streetAddress" ? [readFlag(first), ...rest] : args;
  }
  // `bigInt` reads text itself, with every digit. The other helpers take data, not options.
  const hasOptions = takesNumber(name) || !/^(?:helpers\.|number\.bigInt)/.test(name);
  return hasOptions && isPlainObject(first) ? [readOptions(first, scope), ...rest] : args;
}

function readOptions(options: object, scope: Scope): object {
  const read = (key: string, value: unknown): unknown => {
    if (key === "origin" && Array.isArray(value)) return value.map((it) => toNumber(it, scope));
    if (FLAGS.has(key)) return readFlag(value);
    if (!NUMBERS.has(key)) return value;
    if (isPlainObject(value)) return readOptions(value, scope);
    return typeof value === "string" ? toNumber(value, scope) : value;
  };
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [key, read(key, value)]));
}

function readFlag(value: unknown): unknown {
  return value === "true" || value === "false" ? value === "true" : value;
}
