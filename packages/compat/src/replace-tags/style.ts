import type { Delimiters } from "@infill/core";
import { between, exactly, type FindTags, LINE_BREAK, matching } from "../shared/tags.js";

/** A pair of delimiters. Only its patterns decide what is replaced. */
export interface Style {
  readonly name: string;
  readonly openingTag: string;
  readonly closingTag: string;
  /** Finds whole tags. It is global. */
  readonly tagPattern: RegExp;
  /** Takes the opener off a tag. It starts with `^`. */
  readonly tagStartPattern: RegExp;
  /** Takes the closer off a tag. It ends with `$`. */
  readonly tagEndPattern: RegExp;
}

/** Where a style departs from the usual: a tag that holds no first character of its closer. */
interface Shape {
  /** A character that may start the path any number of times, though the closer is made of it. */
  readonly lead?: string;
  /** What a tag may not hold. */
  readonly barred?: RegExp;
  /** How a tag ends, which may take in the last characters of its path. */
  readonly closer?: RegExp;
  /** The part of that which is not the path. */
  readonly suffix?: RegExp;
}

/** A tag that may hold any part of its closer, but stays on one line. */
export const ONE_LINE: Shape = { barred: LINE_BREAK };

/** For the pattern of each built-in style, a way to find the same tags in linear time. */
const finders = new WeakMap<RegExp, FindTags>();

export function finderFor(tagPattern: RegExp): FindTags {
  return finders.get(tagPattern) ?? matching(tagPattern);
}

export function style(name: string, [open, close]: Delimiters, shape: Shape = {}): Style {
  const [first = ""] = close;
  const { lead, barred = exactly(first), suffix = exactly(close), closer = suffix } = shape;
  const opener = exactly(open).source;
  const body = `(?:(?!${closer.source}|${barred.source})[^])+`;
  const tagPattern = new RegExp(
    opener + (lead ? `${lead}*(?!${lead})` : "") + body + closer.source,
    "g",
  );
  finders.set(tagPattern, between(open, closer, barred, lead));
  return {
    name,
    openingTag: open,
    closingTag: close,
    tagPattern,
    tagStartPattern: new RegExp(`^${opener}`),
    tagEndPattern: new RegExp(`${suffix.source}$`),
  };
}
