import {
  type Context,
  hasGetter,
  InfillError,
  isPlainObject,
  type Key,
  type Parameter,
  parseExpression,
  suggest,
  withGetters,
} from "@infill/core";
import { expected } from "../arguments.js";
import { isOneSlip } from "../slip.js";

export const PATH: Parameter = {
  name: "path",
  summary: "a path",
  takes: ["string", "number"],
  isPath: true,
};

/** Up to this length, many real keys are one letter apart. */
const SHORT_KEY = 3;

/** What each item has at a path: `undefined` where it has nothing. */
export function pluck(items: readonly unknown[], path: unknown, context: Context): unknown[] {
  const keys = keysOf(path, context);
  let values = [...items];
  for (const key of keys) {
    context.charge(values.length + 1);
    const found = values.map((value) => context.read(value, key));
    if (found.every((value) => value === undefined)) explainGap(key, values.find(Boolean), context);
    values = found;
  }
  return values;
}

/** A path as a token would hold it. Other text, such as "First Name", is a single key. */
function keysOf(path: unknown, context: Context): readonly Key[] {
  if (typeof path === "number") return [path];
  if (typeof path !== "string") throw expected('a path, such as "address.city"');
  context.charge(10 + path.length);
  const parsed = parseExpression(path, context.token, { depth: 1, report: () => {} });
  return parsed?.type === "path" ? parsed.keys : [path];
}

/** Items may all lack an optional key. That is a mistake only if they seem to have it. */
function explainGap(key: Key, sample: unknown, context: Context): void {
  if (sample instanceof Promise)
    throw new InfillError("async", "A list of promises is not awaited");
  if (typeof sample !== "object" || !sample || Object.hasOwn(sample, key)) return;
  if (!isPlainObject(sample)) {
    if (!hasGetter(sample, key)) return;
    if (context.engine.settings.lookup === withGetters) return;
    throw new InfillError("missing", "A class's getter is read only with lookup: withGetters");
  }
  const names = Object.keys(sample);
  context.charge(names.length * `${key}`.length ** 2);
  const suggestion = suggest(`${key}`, names);
  if (suggestion && isTypo(`${key}`, suggestion))
    throw new InfillError("missing", "No item has that key", { suggestion });
}

/** An optional `rate` beside `date`, `tags` beside `tag` or `line2` beside `line1` must not fail an order. */
function isTypo(key: string, other: string): boolean {
  const stemOf = (name: string): string => name.replace(/(s|\d+)$/, "");
  const lettersOf = (name: string): string => [...name.toLowerCase()].sort().join("");
  if (stemOf(key) === stemOf(other) || !isOneSlip(key, other)) return false;
  const isLong = Math.max(key.length, other.length) > SHORT_KEY;
  return (isLong && key[0] === other[0]) || lettersOf(key) === lettersOf(other);
}
