import { checkOptions } from "@infill/core";
import { isObject } from "../shared/javascript.js";
import { refuse } from "../shared/refuse.js";
import type { Style } from "./style.js";
import { DoubleCurlyBraces } from "./styles.js";

/** Options of `replaceTags`. A style is a valid set of them. */
export interface ReplaceTagsOptions extends Partial<Style> {
  /** Keeps values by path for later calls, which then get them whatever data they bring. */
  readonly cache?: boolean | undefined;
  /** Gives the text for a path without a value. By default the tag stays. */
  readonly onMissingPath?: ((path: string, tag: string) => unknown) | undefined;
}

export type Patterns = Pick<Style, "tagPattern" | "tagStartPattern" | "tagEndPattern">;

const KNOWN = [...Object.keys(DoubleCurlyBraces), "cache", "onMissingPath"];

/** Checks all the options, and gives the patterns with their defaults. */
export function readOptions(options: ReplaceTagsOptions): Patterns {
  if (!isObject(options)) throw refuse("The options", "an object");
  checkOptions({ ...options }, KNOWN);
  if ((options.onMissingPath ?? null) !== null && typeof options.onMissingPath !== "function") {
    throw refuse("onMissingPath", "a function");
  }
  return {
    tagPattern: readPattern(options, "tagPattern", "a global RegExp without ^ or $", isFinder),
    tagStartPattern: readPattern(
      options,
      "tagStartPattern",
      "a RegExp that starts with ^ and is not global",
      (pattern) => !pattern.global && isPinnedToStart(pattern),
    ),
    tagEndPattern: readPattern(
      options,
      "tagEndPattern",
      "a RegExp that ends with an unescaped $ and is not global",
      (pattern) => !pattern.global && isPinnedToEnd(pattern),
    ),
  };
}

function readPattern(
  options: ReplaceTagsOptions,
  name: keyof Patterns,
  expected: string,
  accepts: (pattern: RegExp) => boolean,
): RegExp {
  const pattern = options[name] ?? DoubleCurlyBraces[name];
  if (pattern instanceof RegExp && accepts(pattern)) return pattern;
  throw refuse(name, expected);
}

function isFinder(pattern: RegExp): boolean {
  return pattern.global && !isPinnedToStart(pattern) && !isPinnedToEnd(pattern);
}

function isPinnedToStart({ source }: RegExp): boolean {
  return source.startsWith("^");
}

function isPinnedToEnd({ source }: RegExp): boolean {
  return source.endsWith("$") && source.replace(/\\./g, "_").endsWith("$");
}
