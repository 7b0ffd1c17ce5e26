import {
  type Expression,
  type Filter,
  InfillError,
  type Step,
  type Syntax,
  type Token,
  type Transformer,
} from "@infill/core";
import { call, literal } from "../shared/expressions.js";
import { readCalls } from "./calls.js";
import { find, foldCase } from "./lookup.js";

/** `false` counts as missing. `null` must go through functions, so it becomes empty text. */
const value: Transformer = ([name], context) => {
  const found = find(name as string, context);
  return found === false ? undefined : found === null ? "" : found;
};

/** Reads `#key:f(a):g#` as `value("key") | f("a") | g`. An unknown function is left out. */
export function powerSyntax(
  marker: RegExp,
  separator: string,
  filters: Readonly<Record<string, Filter>>,
): Syntax {
  const toExpression = (body: string): Expression => {
    const [key = ""] = body.split(separator, 1);
    const steps = readCalls(body, key.length, separator).flatMap((written): Step[] => {
      const name = foldCase(written.name);
      const args = written.args.map(literal);
      return Object.hasOwn(filters, name) ? [{ type: "filter", name, args }] : [];
    });
    return { type: "chain", operand: call("value", literal(key)), steps };
  };
  return {
    name: "string-replace",
    transformers: { value },
    filters,
    parse(source) {
      const tokens: Token[] = [];
      for (const { 0: raw, 1: body = "", index: start } of source.matchAll(marker)) {
        if (raw)
          tokens.push({ raw, start, end: start + raw.length, expression: toExpression(body) });
      }
      return tokens;
    },
  };
}

/** Checks a marker template. As in the original, one given as text ignores case. */
export function toMarker(pattern: string | RegExp): RegExp {
  // With the flag `u`, JavaScript refuses needless escapes such as `\%`, which PHP allows.
  const marker =
    typeof pattern === "string" ? (compile(pattern, "iu") ?? compile(pattern, "i")) : pattern;
  // With an empty alternative any pattern matches, and the match tells how many groups it has.
  if (
    marker instanceof RegExp &&
    compile(`${marker.source}|`, marker.flags)?.exec("")?.length !== 1
  ) {
    return new RegExp(marker, `${marker.flags.replace(/[gy]/g, "")}g`);
  }
  const reason = "The marker template must be a regular expression with a group, such as %([^%]+)%";
  throw new InfillError("config", reason);
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
