import { locate } from "../../system/problem.js";
import { apartFrom } from "./block.js";
import type { Filled } from "./filled.js";
import { type Part, soleDirective } from "./layout.js";
import { printIn } from "./print.js";
import type { Printing } from "./scalars.js";

/** A document of a template and its result, which is absent if the whole is omitted. */
export type Result = readonly [root: Part, filled: Filled | undefined];

/** The whole file: each result in the place of its document, and all between them as it was. */
export function printFile(results: readonly Result[], printing: Printing): string {
  const { text } = printing.source;
  let output = "";
  let at = 0;
  let last: Filled | undefined;
  for (const [part, filled] of results) {
    const lineStart = part.start - locate(text.slice(at, part.start), part.start - at).column + 1;
    const gap = text.slice(lineStart, part.start);
    const slot = { part, gap, trail: "", indent: 0, inFlow: false, follows: "start" } as const;
    output += apartFrom(last, text.slice(at, lineStart), at, 0);
    if (filled && !(results.length > 1 && isFalseIf(part, filled)))
      output += printIn(slot, filled, printing);
    else output += printing.dialect.name === "json" ? `${gap}null` : gap;
    at = part.end;
    last = filled;
  }
  return output + apartFrom(last, text.slice(at), at, 0);
}

/** Among several documents such a one is left empty, which tools skip, where `{}` would fail. */
function isFalseIf(part: Part, filled: Filled): boolean {
  return !!soleDirective(part) && filled.kind === "map" && !filled.entries.length;
}
