import type { Span } from "@infill/core";

/** A value in JSON or YAML source. Anchors and tags stand before it and are not part of it. */
export type Node = Scalar | Collection;

export interface Scalar extends Span {
  readonly kind: "scalar";
  /** `other` is what can only be copied, such as an alias. */
  readonly style: "plain" | "single" | "double" | "literal" | "folded" | "other";
  /** Without quotes and escapes. */
  readonly text: string;
}

export interface Collection extends Span {
  readonly kind: "map" | "list";
  /** Whether it is laid out by indentation rather than by brackets and commas. */
  readonly isBlock: boolean;
  readonly members: readonly Member[];
}

export interface Member {
  readonly key?: Scalar;
  readonly value: Node;
}

/** The deepest nesting that a file may have. Code that recurses is safe below it. */
export const MAX_NESTING = 250;

export const TOO_DEEP = `Nested over ${MAX_NESTING} levels deep`;

export const NO_ANCHOR = "This alias has no anchor before it. For text, add quotes";

const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|\r\n|[\s\S])/g;

/** Resolves the escapes of JSON5, which include those of JSON and the usual ones of YAML. */
export function unescaped(text: string): string {
  return text.replace(ESCAPE, (match, long?: string, short?: string) => {
    const hex = long ?? short;
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    const char = match.charAt(1);
    if ("\r\n\u2028\u2029".includes(char)) return "";
    return "\b\f\n\r\t\v\0"["bfnrtv0".indexOf(char)] ?? char;
  });
}
