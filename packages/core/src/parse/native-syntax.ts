import { InfillError } from "../model/error.js";
import type { EngineOptions } from "../model/options.js";
import type { Delimiters, Syntax } from "../model/syntax.js";
import { scan } from "./scan.js";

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
  return { name: "native", parse: (source, options) => scan(source, sorted, options) };
}
