import { createEngine } from "@infill/core";
import { text } from "@infill/filters";
import { printJs } from "../shared/javascript.js";
import { type Source, TextGenerator, toNode } from "./generator.js";
import type { State } from "./machine.js";
import { chained, chunk } from "./nodes.js";

/** Changes each chunk of a generator. */
export type Transformation<Chunk = string> = (source: Source) => TextGenerator<Chunk>;

/** Takes the whole chunk and the groups of the match. */
type Convert = (chunk: string, ...groups: string[]) => unknown;

/** A transformation made of ordered patterns. A chunk that matches none passes as text. */
export interface Matcher extends Transformation {
  /** Adds a pattern to this matcher. Without `convert`, a match gives its first group, if any. */
  case(pattern: RegExp | string, convert?: Convert): Matcher;
}

const engine = createEngine({ plugins: [text()] });

function onText<Chunk = string>(
  change: (text: string, state: State) => unknown,
): Transformation<Chunk> {
  return (source) =>
    new TextGenerator(
      chained(toNode(source), (value, state) => chunk(change(printJs(value, state.scope), state))),
    );
}

function filtering(filter: string): Transformation {
  const template = engine.compile(`{{ chunk | ${filter} }}` as string);
  return onText((value, { scope }) => scope.with({ chunk: value }).render(template));
}

/** Puts each chunk in capitals. */
export const upper: Transformation = filtering("upper");

/** Puts each chunk in small letters. */
export const lower: Transformation = filtering("lower");

/** Starts each word of each chunk with a capital. */
export const capitalize: Transformation = filtering("title");

/** Starts the first word of each chunk with a capital. */
export const capitalizeFirst: Transformation = filtering("capitalize");

/** Looks each chunk up among the own keys of `table`. */
export function dict<Value>(
  table: Readonly<Record<string, Value>>,
  fallback: Value | string = "",
): Transformation<Value | string> {
  return onText((key) => (Object.hasOwn(table, key) ? table[key] : fallback));
}

/** Like `dict`, in any letter case. A key that is spelled exactly so goes first. */
export function dicti<Value>(
  table: Readonly<Record<string, Value>>,
  fallback: Value | string = "",
): Transformation<Value | string> {
  const folded = new Map(Object.keys(table).map((key) => [key.toLowerCase(), key]));
  return onText((written) => {
    const key = Object.hasOwn(table, written) ? written : folded.get(written.toLowerCase());
    return key === undefined ? fallback : table[key];
  });
}

/** Starts a transformation made of ordered patterns: `match().case(regex, fn).case(…)`. */
export function match(): Matcher {
  const cases: (readonly [RegExp, Convert])[] = [];
  const transform = onText((value) => {
    for (const [pattern, convert] of cases) {
      pattern.lastIndex = 0;
      const found = pattern.exec(value);
      if (found) return convert(value, ...found.slice(1));
    }
    return value;
  });
  const matcher: Matcher = Object.assign(transform, {
    case(pattern: RegExp | string, convert: Convert = (whole, group = whole) => group) {
      cases.push([new RegExp(pattern), convert]);
      return matcher;
    },
  });
  return matcher;
}

/** Runs `String.prototype.replace` on each chunk. */
export function replace(
  target: RegExp | string,
  replacement: string | ((match: string, ...groups: string[]) => string),
): Transformation {
  return onText((value) => value.replace(target, replacement as string));
}
