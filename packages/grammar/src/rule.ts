import {
  type Engine,
  type Expression,
  nativeSyntax,
  parseExpression,
  type Syntax,
  type Template,
} from "@infill/core";
import { refuse, type Source } from "./format.js";

/** A compiled entry. */
export interface Choice extends Source {
  /** Absent if the entry is plain text. */
  readonly template: Template | undefined;
  /** The levels of depth that it takes to finish, if each rule in it takes its shortest way. */
  height: number;
  /** The letter that it starts with, or else the rule that starts it. */
  start: string | Rule | undefined;
}

/** The paths that a rule's entries ask about, and a template that gives their values as a list. */
export interface Conditions {
  readonly paths: readonly string[];
  readonly read: Template;
}

/** A rule, compiled for one engine. */
export interface Rule {
  readonly name: string;
  readonly choices: readonly Choice[];
  /** Running totals of the weights, unless they are all equal. */
  readonly totals: readonly number[] | undefined;
  readonly conditions: Conditions | undefined;
  /** The greatest height among the choices. */
  tallest: number;
  /** The letters that it can start with. */
  readonly initials: Set<string>;
}

export function compileRule(
  name: string,
  sources: readonly Source[],
  engine: Engine,
  syntax: Syntax | undefined,
): Rule {
  const choices = sources
    .map(({ place, text, weight, when }): Choice => {
      const compiled = engine.compile(text, { name: place, syntax });
      const template = compiled.tokens.length ? compiled : undefined;
      return { place, text, weight, when, template, height: 0, start: undefined };
    })
    .filter((choice) => choice.weight > 0);
  const isEven = choices.every((choice) => choice.weight === choices[0]?.weight);
  return {
    name,
    choices,
    totals: isEven ? undefined : totalsOf(choices),
    conditions: compileConditions(choices, engine),
    tallest: 0,
    initials: new Set(),
  };
}

export function totalsOf(choices: readonly Choice[]): number[] {
  let total = 0;
  return choices.map(({ weight }) => {
    total += weight;
    return total;
  });
}

/** The tree of an expression in the native language, if it is one. */
export function parseQuietly(text: string): Expression | undefined {
  return parseExpression(text, { start: 0, end: 0 }, { depth: 8, report() {} });
}

function compileConditions(choices: readonly Choice[], engine: Engine): Conditions | undefined {
  const paths = new Set<string>();
  for (const { when, place } of choices) {
    for (const [path] of when) {
      if (parseQuietly(`(${path})`)?.type !== "path") {
        throw refuse(place, `"${path}" in "when" is not a name or a path`);
      }
      paths.add(path);
    }
  }
  if (!paths.size) return undefined;
  const list = [...paths].map((path) => `(${path}) ?? null`).join();
  const read = engine.compile(`{{ [${list}] }}`, {
    name: choices[0]?.place,
    syntax: nativeSyntax(),
  });
  return { paths: [...paths], read };
}
