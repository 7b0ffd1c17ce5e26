import { createEngine, type Engine } from "@infill/core";
import { ownMember, printJson } from "../shared/javascript.js";
import { refuse } from "../shared/refuse.js";
import { parser } from "./syntax.js";
import type { DelimiterTag } from "./tags.js";

/** Options of `JsonPlaceholderReplacer`. */
export interface BuildOptions {
  /** The default is `{{ }}` and `<< >>`. */
  readonly delimiterTags?: readonly DelimiterTag[] | undefined;
  /** What stands between a name and its default. The default is a colon. */
  readonly defaultValueSeparator?: string | undefined;
  /** Values that count as absent. */
  readonly nullishValues?: readonly (boolean | number | string | null)[] | undefined;
}

/** Each level reads all the rest of a path, so a path round a circular map has to end. */
const MAX_LEVELS = 64;

const DEFAULT_TAGS = [
  { begin: "{{", end: "}}" },
  { begin: "<<", end: ">>" },
];

/** An engine whose data is a list of maps, which are asked in order. */
export function engineFor(options: BuildOptions): Engine {
  const delimiterTags = options.delimiterTags ?? DEFAULT_TAGS;
  // As in the original, `null` turns defaults off.
  const { defaultValueSeparator: separator = ":" } = options;
  const defaultValueSeparator = separator ?? "";
  const nullishValues = options.nullishValues ?? [];
  if (!Array.isArray(delimiterTags) || !delimiterTags.every(isPair)) {
    throw refuse("delimiterTags", 'a list of pairs such as { begin: "{{", end: "}}" }');
  }
  if (typeof defaultValueSeparator !== "string") throw refuse("defaultValueSeparator", "a string");
  if (!Array.isArray(nullishValues)) throw refuse("nullishValues", "an array");

  return createEngine({
    syntax: {
      name: "json-placeholder-replacer",
      parse: parser(delimiterTags, defaultValueSeparator),
      transformers: {
        // Unlike the core's fallback, it takes null for a value.
        or: ([value, fallback]) => (value === undefined ? fallback : value),
        json: ([text]) => jsonOrText(text as string),
      },
    },
    lookup(maps, name) {
      for (const map of maps as readonly object[]) {
        const value = follow(map, `${name}`);
        if (value !== undefined && !nullishValues.includes(value as null)) return value;
      }
      return undefined;
    },
    missing: "keep",
    print: (value, context) =>
      typeof value === "object" ? printJson(value, context) : String(value),
  });
}

function isPair(pair: DelimiterTag | undefined): boolean {
  return [pair?.begin, pair?.end].every((mark) => typeof mark === "string" && mark !== "");
}

/** At each level, a key that spells all the rest of the path goes first. JSON has no functions. */
function follow(map: object, path: string): unknown {
  let container: unknown = map;
  let rest = path;
  for (let level = 0; container !== undefined && level < MAX_LEVELS; level++) {
    const value = ownMember(container, rest);
    const dot = rest.indexOf(".");
    if (value !== undefined || dot < 0) return typeof value === "function" ? undefined : value;
    container = ownMember(container, rest.slice(0, dot));
    rest = rest.slice(dot + 1);
  }
  return undefined;
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
