import { InfillError, type RootScope } from "@infill/core";
import type { Data } from "../../input/data/load.js";
import { inTemplate, type Source } from "../../system/problem.js";
import { bareLiteral, ownJson } from "./bare.js";
import type { Dialect } from "./dialect.js";
import { type Leaf, type Part, valuesBetween } from "./layout.js";
import type { RowNames } from "./row-names.js";

/** All that writing one result needs. */
export interface Printing {
  readonly source: Source;
  readonly dialect: Dialect;
  readonly lineEnd: string;
  /** One level of indentation in a JSON template that has any. */
  readonly unit: string | undefined;
  readonly data: Data;
  readonly scope: RootScope;
  readonly rowNames: RowNames;
}

/** What only an escape in double quotes can write. */
const NEEDS_ESCAPE = /[^\t\n\P{Cc}]|[\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** A value that is not written as a string, or `undefined` for one that is. */
export function printLiteral(
  value: unknown,
  part: Part | undefined,
  printing: Printing,
): string | undefined {
  const { source, dialect, scope } = printing;
  try {
    if (typeof value === "string") {
      if (part?.kind !== "leaf") return undefined;
      return dialect.fromJson(ownJson(value, part) ?? "") || bareLiteral(value, part, printing);
    }
    if (typeof value !== "number") return dialect.fromJson(scope.print([value]).slice(1, -1));
    const text = Number.isFinite(value) ? dialect.fromJson(`${value}`) : dialect.nonFinite(value);
    if (text) return text;
    throw new InfillError("plugin", "JSON cannot hold an infinite number or NaN");
  } catch (error) {
    throw error instanceof InfillError && part ? inTemplate(source, part, error) : error;
  }
}

/** A string in the style of its leaf where that can hold it, and in double quotes where not. */
export function printString(
  text: string,
  part: Part | undefined,
  inFlow: boolean,
  printing: Printing,
): string {
  const { dialect, source } = printing;
  const leaf = part?.kind === "leaf" && part.isTemplate ? part : undefined;
  const style = leaf?.style ?? "plain";
  if (style === "plain" && dialect.isPlain(text, inFlow)) return text;
  const written = leaf ? source.text.slice(leaf.start, leaf.end) : "";
  const styled = !leaf
    ? undefined
    : style === "literal"
      ? asLiteral(text, written, printing)
      : style === "plain"
        ? undefined
        : spliced(text, leaf, written, printing);
  const comment = /^[|>]\S*([ \t]+#.*)/.exec(written)?.[1] ?? "";
  return styled ?? dialect.fromJson(JSON.stringify(text)) + comment;
}

function asLiteral(text: string, written: string, { lineEnd }: Printing): string | undefined {
  const [, header = "", indent] = /^(.*)[\r\n](?:[ ]*[\r\n])*( *)/.exec(written) ?? [];
  const chomping = /^\|\d?([+-]?)/.exec(header)?.[1];
  const body = chomping === "-" ? text : text.slice(0, -1);
  const endsRight =
    (chomping === "-" || text.endsWith("\n")) && (chomping === "+" || !body.endsWith("\n"));
  // The first line sets the indentation, and spaces on the last would be taken for it.
  const isClear =
    /^\n*\S/.test(body) && !/\n[ \t]+$/.test(body.slice(-200)) && !/^\|[+-]?\d/.test(header);
  if (!indent || !endsRight || !isClear || NEEDS_ESCAPE.test(text)) return undefined;
  return [header, ...body.split("\n").map((line) => line && indent + line)].join(lineEnd);
}

/** The leaf as it was written, with only its tokens replaced. */
function spliced(
  text: string,
  leaf: Leaf,
  written: string,
  { dialect }: Printing,
): string | undefined {
  const values = valuesBetween(leaf.literals, text);
  if (!values) return undefined;
  const isMultiline = /[\r\n]/.test(written);
  const isQuoted = leaf.style === "double" || dialect.name === "json";
  const fits = (value: string): boolean =>
    (isQuoted || !(NEEDS_ESCAPE.test(value) || value.includes("\n"))) &&
    // Where lines are folded, white space at their ends is dropped or changes the folding.
    (!isMultiline || (value !== "" && value === value.trim()));
  // On a line that is not indented, `---` would end the document.
  if (!values.every(fits) || /[\r\n]\S/.test(written)) return undefined;

  const escaped = (value: string): string => {
    if (!isQuoted) return leaf.style === "single" ? value.replaceAll("'", "''") : value;
    const inDouble = dialect.fromJson(JSON.stringify(value)).slice(1, -1);
    return leaf.style === "single" ? inDouble.replaceAll("'", "\\'") : inDouble;
  };
  let result = "";
  let at = 0;
  leaf.holes.forEach(({ start, end }, index) => {
    result += written.slice(at, start - leaf.start) + escaped(values[index] as string);
    at = end - leaf.start;
  });
  return result + written.slice(at);
}
