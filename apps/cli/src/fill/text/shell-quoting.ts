import type { Span } from "@infill/core";

/** What a shell would be in the middle of reading at some place in a script. */
export interface Quoting {
  readonly kind:
    | "bare"
    | "single"
    | "ansi"
    | "double"
    | "comment"
    | "document"
    | "literal document"
    // Backquotes, `${ }` and `$(( ))`, where shells differ or read the text twice.
    | "unquotable";
  /** What ends it. */
  readonly closer?: string;
  /** The line that ends the here-document, if it is inside one. */
  readonly terminator?: string | undefined;
}

type Opening = readonly [opener: string, kind: Quoting["kind"], closer: string];

const EXPANSIONS: readonly Opening[] = [
  ["$((", "unquotable", "))"],
  ["$(", "bare", ")"],
  ["${", "unquotable", "}"],
  ["`", "unquotable", "`"],
];

const OPENINGS: Partial<Record<Quoting["kind"], readonly Opening[]>> = {
  bare: [
    ...EXPANSIONS,
    ["$'", "ansi", "'"],
    ["'", "single", "'"],
    ['"', "double", '"'],
    ["((", "unquotable", "))"],
    ["(", "bare", ")"],
  ],
  double: EXPANSIONS,
  document: EXPANSIONS,
  unquotable: EXPANSIONS,
};

const HAS_ESCAPES = ["bare", "ansi", "double", "document", "unquotable"];
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*(['"\\]?)([^\s'"<>;|&()]+)['"]?/y;
const CASE = /(?<![^\s;&|(])case\s[^\n;]{1,200}\sin\s/y;
const LINE = /\t*(.*)/y;

/** The quoting at each token of a script. */
export function quotingsOf(script: string, tokens: readonly Span[]): Quoting[] {
  const found: Quoting[] = [];
  const stack: Quoting[] = [{ kind: "bare" }];
  const awaited: Quoting[] = [];
  const match = (pattern: RegExp, at: number): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(script);
  };

  /** Reads what stands at an offset, and gives its length. */
  function step(at: number, { kind, closer, terminator }: Quoting): number {
    const char = script[at];
    if (char === "\\" && HAS_ESCAPES.includes(kind)) return 2;
    if (closer && script.startsWith(closer, at)) {
      stack.pop();
      return kind === "comment" ? 0 : closer.length;
    }
    if (char === "\n") {
      if (kind === "bare" && awaited.length) stack.push(...awaited.splice(0).reverse());
      const { kind: now, terminator: end } = stack.at(-1) as Quoting;
      const [line = "", word] = (now.endsWith("document") && match(LINE, at + 1)) || [];
      if (word === undefined || word !== end) return 1;
      stack.pop();
      return 1 + line.length;
    }
    const opening = OPENINGS[kind]?.find(([opener]) => script.startsWith(opener, at));
    if (opening) {
      const [opener, inner, end] = opening;
      stack.push({ kind: kind === "unquotable" ? kind : inner, closer: end, terminator });
      return opener.length;
    }
    if (kind !== "bare") return 1;
    if (char === "#" && /^[\s;&|(]?$/.test(script.charAt(at - 1))) {
      stack.push({ kind: "comment", closer: "\n" });
    }
    // The `)` after a pattern closes nothing.
    if (closer && match(CASE, at)) stack.push({ kind, closer: "esac", terminator });
    const [whole = char, quote, word] = match(HERE_DOCUMENT, at) ?? [];
    if (word) awaited.push({ kind: quote ? "literal document" : "document", terminator: word });
    return whole?.length ?? 1;
  }

  let at = 0;
  for (const { start, end } of tokens) {
    while (at < start) at += step(at, stack.at(-1) as Quoting);
    const quoting = stack.at(-1) as Quoting;
    // After a backslash or a `$`, the first character of an escaped value would mean something else.
    const isGlued =
      script[start - 1] === "$"
        ? HAS_ESCAPES.includes(quoting.kind) && script[start - 2] !== "\\"
        : at > start;
    found.push(isGlued ? { ...quoting, kind: "unquotable" } : quoting);
    at = Math.max(at, end);
  }
  return found;
}
