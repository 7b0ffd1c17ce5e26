import type { Node } from "../../input/formats/tree.js";

/** What JSON and YAML templates do not have in common. */
export interface Dialect {
  readonly name: "json" | "yaml";
  /** The documents of a text in which tokens have been replaced by `filler`. */
  parse(masked: string, filler: string, context: ParseContext): Node[];
  /** The offset of the next character that is neither white space nor in a comment. */
  skipBlank(text: string, from: number): number;
  /** A comment up to the end of its line, with the spaces before it. It is sticky. */
  readonly trailingComment: RegExp;
  /** Whether text is still the same string when it has no quotes. */
  isPlain(text: string, inFlow: boolean): boolean;
  /** One line of JSON, as this dialect must have it. */
  fromJson(json: string): string;
  /** How it writes infinity or NaN, if it can. */
  nonFinite(value: number): string | undefined;
}

export interface ParseContext {
  readonly name: string;
  fault(reason: string, offset: number): Error;
}
