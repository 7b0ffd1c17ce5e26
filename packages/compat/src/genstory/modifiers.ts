import { type Context, type Filter, InfillError } from "@infill/core";
import { english } from "@infill/english";
import { text } from "@infill/filters";
import { borrowFilter } from "../shared/borrow.js";
import { callHost, rethrowing } from "../shared/host.js";
import { entriesOf, type Table } from "../shared/table.js";
import { withContext } from "../shared/with-context.js";

/** Changes a token's text. */
export type Modifier = (text: string) => string;

/** The filter behind each built-in modifier, through which a render meters it. */
const FILTERS = new WeakMap<Modifier, Filter>();

const capitalize = borrowFilter(text, "capitalize");
const upper = borrowFilter(text, "upper");

/** The thirteen modifiers. What is added here is known to every story and generator. */
export const defaultModifiers: Record<string, Modifier> = {
  title: builtIn(borrowFilter(text, "title")),
  // Unlike the native one it does not look past punctuation: a quoted word stays as it is.
  capitalize: builtIn((value, args, context) =>
    /^\p{L}/u.test(value as string) ? capitalize(value, args, context) : value,
  ),
  // Go maps one character to one, so ß does not become SS.
  upper: builtIn((value, args, context) => {
    context.charge((value as string).length);
    return (value as string).replace(/[^ß]+/g, (run) => upper(run, args, context) as string);
  }),
  lower: builtIn(borrowFilter(text, "lower")),
  quote: builtIn((value) => `'${value}'`),
  doublequote: builtIn((value) => `"${value}"`),
  a: builtIn(borrowFilter(english, "a")),
  adjective: builtIn(borrowFilter(english, "adjective")),
  nounplural: builtIn(borrowFilter(english, "plural")),
  past: builtIn(borrowFilter(english, "past")),
  presentsingular: builtIn(borrowFilter(english, "thirdPerson")),
  presentparticiple: builtIn(borrowFilter(english, "ing")),
  trimvowels: builtIn(borrowFilter(english, "trimVowels")),
};

/** Applies default modifiers from left to right. An unknown name is skipped. */
export function applyModifiers(text: string, modifiers: readonly string[]): string {
  const filters = new Map(Object.entries(filtersFor()));
  const apply = (context: Context): string =>
    modifiers.reduce(
      (value, name) => context.print(filters.get(name)?.(value, [], context) ?? value),
      context.print(text),
    );
  return rethrowing(() => withContext(apply));
}

/** The default modifiers as filters, with `custom` ones laid over them. */
export function filtersFor(custom: Table<Modifier> = {}): Record<string, Filter> {
  const entries = [...Object.entries(defaultModifiers), ...entriesOf(custom, '"modifiers"')];
  return Object.fromEntries(entries.map(([name, modifier]) => [name, toFilter(name, modifier)]));
}

function toFilter(name: string, modifier: Modifier): Filter {
  if (typeof modifier !== "function") {
    throw new InfillError("config", `The modifier "${name}" is not a function`);
  }
  const custom: Filter = (value, _args, context) =>
    context.print(callHost(() => modifier(value as string)));
  return FILTERS.get(modifier) ?? custom;
}

function builtIn(filter: Filter): Modifier {
  const modifier: Modifier = (text) =>
    withContext((context) => filter(context.print(text), [], context) as string);
  FILTERS.set(modifier, filter);
  return modifier;
}
