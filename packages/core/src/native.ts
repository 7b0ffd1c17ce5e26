import { InfillError } from "./error.js";
import type { EngineOptions } from "./options.js";
import { type ScanOptions, scan } from "./scan.js";
import { explainSlip } from "./slips.js";
import type { Delimiters, Syntax } from "./syntax.js";
import type { Token } from "./tree.js";

/** The native language between one pair of delimiters or several; `{{ }}` by default. */
export function nativeSyntax(delimiters: EngineOptions["delimiters"] = ["{{", "}}"]): Syntax {
  const pairs = (Array.isArray(delimiters[0]) ? delimiters : [delimiters]) as readonly unknown[];
  const isMark = (mark: unknown): boolean => typeof mark === "string" && mark.trim() !== "";
  if (!pairs.every((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isMark))) {
    const reason = '"delimiters" must be pairs of non-blank strings, such as ["<%", "%>"]';
    throw new InfillError("config", reason, { setting: "delimiters" });
  }
  // Of two openers at one place the longer wins.
  const sorted = (pairs as Delimiters[])
    .map(([open, close]): Delimiters => [open, close])
    .sort((a, b) => b[0].length - a[0].length);
  return {
    name: "native",
    parse(source, { depth, lenient, hold, report }) {
      const options: ScanOptions = {
        depth,
        lenient,
        report: (problem) => report(lenient ? problem : explainSlip(source, problem)),
      };
      return hold ? scanSoFar(source, sorted, options, hold) : scan(source, sorted, options);
    },
  };
}

/** Scans a source that may go on, up to the first place whose reading could still change. */
function scanSoFar(
  source: string,
  pairs: readonly Delimiters[],
  options: ScanOptions,
  hold: (from: number) => void,
): Token[] {
  let unfinished = source.length;
  const tokens = scan(source, pairs, {
    depth: options.depth,
    report(problem) {
      if (problem.start > unfinished) return;
      if (mayGoOn(source, problem.at, problem.pair)) unfinished = problem.start;
      else options.report(problem);
    },
  }).filter((token) => token.start < unfinished);
  hold(Math.min(unfinished, firstPartialOpener(source, pairs, tokens.at(-1)?.end ?? 0)));
  return tokens;
}

/** Where the source ends in what may yet become an opener. */
function firstPartialOpener(source: string, pairs: readonly Delimiters[], from: number): number {
  let at = Math.max(from, source.length - (pairs[0] as Delimiters)[0].length);
  while (!pairs.some(([open]) => open.startsWith(source.slice(at)))) at++;
  return at;
}

/** Whether the source ends too soon after a failure to be sure of it, as in `a-`, `1e+` or `}`. */
function mayGoOn(source: string, at: number, [, close]: Delimiters): boolean {
  while (source[at] === "-") at++;
  return at + close.length + 2 >= source.length;
}
