import { type Context, createEngine, type Engine } from "@infill/core";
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

const DEFAULT_TAGS = [
  { begin: "{{", end: "}}" },
  { begin: "<<", end: ">>" },
];

/** An engine whose data is a list of maps, of which the last has the first say. */
export function engineFor(options: BuildOptions): Engine {
  const { delimiterTags = DEFAULT_TAGS, defaultValueSeparator = ":", nullishValues = [] } = options;
  if (!Array.isArray(delimiterTags) || !delimiterTags.every(isPair)) {
    throw refuse("delimiterTags", 'a list of pairs such as { begin: "{{", end: "}}" }');
  }
  if (typeof defaultValueSeparator !== "string") throw refuse("defaultValueSeparator", "a string");
  if (!Array.isArray(nullishValues)) throw refuse("nullishValues", "an array");

  function variable([name, fallback]: readonly unknown[], context: Context): unknown {
    const maps = context.data as readonly unknown[];
    for (let i = maps.length - 1; i >= 0; i--) {
      const value = follow(maps[i], name as string, context);
      if (value !== undefined && !nullishValues.includes(value as null)) return value;
    }
    return fallback;
  }
  return createEngine({
    syntax: {
      name: "json-placeholder-replacer",
      parse: parser(delimiterTags, defaultValueSeparator),
      transformers: { variable, json: ([text]) => jsonOrText(text as string) },
    },
    print: (value, context) =>
      typeof value === "object" ? printJson(value, context) : String(value),
  });
}

function isPair(pair: DelimiterTag | undefined): boolean {
  return [pair?.begin, pair?.end].every((mark) => typeof mark === "string" && mark !== "");
}

/** At each level, a key that spells all the rest of the path goes first. JSON has no functions. */
function follow(map: unknown, path: string, context: Context): unknown {
  let container = map;
  for (let rest = path; container !== undefined; ) {
    context.reserve(rest.length);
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
