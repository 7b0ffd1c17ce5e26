// Handlebars reads names from a context that blocks change. Infill names each context instead.
import { datum, type Expr, member, named, toName } from "../write/expression.js";
import type { Program } from "./parse.js";

/** A value that names are read from. The data itself has no `value`. */
export interface Context {
  readonly value?: Expr | undefined;
  /** Where the value comes from, spelt the same on every way to it. */
  readonly origin?: string;
  /** It may be the very value of the context around it, which `../` then passes over. */
  readonly mayRepeat?: boolean;
  /** The arguments of an inline partial, which hide the value's own keys. */
  readonly given?: ReadonlyMap<string, Expr> | undefined;
}

export interface Loop {
  readonly alias: string;
  /** The tags at the loop's start, to which a `#set` may be added. */
  readonly opener: string[];
}

export interface Scope {
  /** Innermost first, as are `loops`. */
  readonly contexts: readonly Context[];
  readonly loops: readonly Loop[];
  /** Block parameters. One for a loop's key is read when it is used, since loops hide `@key`. */
  readonly params: ReadonlyMap<string, Expr | Loop>;
  readonly aliases: readonly string[];
  readonly inlines: ReadonlyMap<string, Program>;
  /** The inline partials that are being written out, and how far their lines are indented. */
  readonly expanding: readonly Program[];
  readonly indent: string;
}

export const TOP: Scope = {
  contexts: [{}],
  loops: [],
  params: new Map(),
  aliases: [],
  inlines: new Map(),
  expanding: [],
  indent: "",
};

export function follow(start: Expr, keys: readonly string[]): Expr {
  return keys.reduce(
    (owner, key) => member(owner, /^(?:0|[1-9]\d{0,8})$/.test(key) ? +key : key),
    start,
  );
}

export function read({ value, given }: Context, keys: readonly string[]): Expr {
  const [first, ...rest] = keys;
  if (first === undefined) return value ?? named("$");
  const start = given?.get(first) ?? (value ? undefined : datum(first));
  return start ? follow(start, rest) : follow(value as Expr, keys);
}

/** `@index` and its kin of a loop, which has to remember them if it is not the innermost. */
export function loopValue(name: string, loop: Loop | undefined, scope: Scope): Expr {
  if (!loop || loop === scope.loops[0]) return named(`@${name}`);
  const kept = `${loop.alias}_${name}`;
  const tag = `#set ${kept} = @${name}`;
  if (!loop.opener.includes(tag)) loop.opener.push(tag);
  return named(kept);
}

const SINGULARS: readonly (readonly [RegExp, string])[] = [
  [/(p)eople$/i, "$1erson"],
  [/(child)ren$/i, "$1"],
  [/(?:news|series|ss|us|is)$/i, ""],
  [/(mov|cook|hood)ies$/i, "$1ie"],
  [/ies$/, "y"],
  [/(ss|x|ch|sh|tatus)es$/, "$1"],
  [/(..)s$/, "$1"],
  [/(..)(?:_list|List)$/, "$1"],
];

/** What one item of a list by this name is called, if the name says so. */
export function singularOf(name: string): string | undefined {
  const rule = SINGULARS.find(([ending]) => ending.test(name));
  return rule?.[1] ? name.replace(...rule) : undefined;
}

/** The first of `wishes` that is free, or else the last with a number. */
export function freeName(
  wishes: readonly (string | undefined)[],
  isTaken: (name: string) => boolean,
): string {
  const names = wishes.filter((wish) => wish !== undefined).map(toName);
  let name = names.find((wish) => !isTaken(wish));
  for (let count = 2; name === undefined || isTaken(name); count++)
    name = `${names.at(-1)}${count}`;
  return name;
}
