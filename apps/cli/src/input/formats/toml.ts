import { isPlainObject } from "@infill/core";
import { parse, TomlError } from "smol-toml";
import { badData, inData, type Source } from "../../system/problem.js";
import { withExactValues } from "./toml-values.js";
import { MAX_NESTING, TOO_DEEP } from "./tree.js";

export function readToml({ name, text: written }: Source): unknown {
  const text = written.replace(/\r\n?/g, "\n");
  // A `Date` would turn a day or a local time into a moment in UTC.
  const datesAsText = (value: unknown, depth: number): unknown => {
    if (depth > MAX_NESTING) throw badData(TOO_DEEP, name);
    if (value instanceof Date) return value.toISOString().replace(".000", "");
    if (Array.isArray(value)) return value.map((item) => datesAsText(item, depth + 1));
    if (!isPlainObject(value)) return value;
    const entries = Object.entries(value).map(([key, item]) => [key, datesAsText(item, depth + 1)]);
    return Object.fromEntries(entries);
  };
  try {
    const options = { integersAsBigInt: "asNeeded", maxDepth: MAX_NESTING } as const;
    const rounded = parse(text, options);
    const exact = withExactValues({ name, text });
    return datesAsText(exact === text ? rounded : parse(exact, options), 0);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The rest of the message shows lines of the file.
    const [reason = ""] = error.message.split("\n");
    const above = text.split("\n", error.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    throw inData({ name, text }, above + error.column - 1, reason);
  }
}
