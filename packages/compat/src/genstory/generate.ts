import { type Context, compile, InfillError } from "@infill/core";
import { rethrowing } from "../shared/host.js";
import { refuse } from "../shared/refuse.js";
import { entriesOf, type Table, valueAt } from "../shared/table.js";
import type { TextFields } from "./config.js";
import { applyModifiers } from "./modifiers.js";
import { poolOf } from "./options.js";
import { pick, type RandInterface, STEPS_PER_DRAW } from "./rand.js";
import { bracketSyntax } from "./syntax.js";
import { extractTokens } from "./tokens.js";

/** A value for a token, whose name is in brackets. */
export interface TokenReplacement {
  readonly token: string;
  readonly replacement: string;
}

/** Values to use before any pool, each once: a list of pairs, or one or more values by name. */
export type Provided = readonly TokenReplacement[] | Table<string | readonly string[]> | null;

/** A text, the template that it came from, and the value of each token before modifiers. */
export interface Generated {
  readonly text: string;
  readonly template: string;
  readonly tokens: TokenReplacement[];
}

type Queues = ReadonlyMap<string, readonly string[]>;

/** Chooses a template that fits what is provided, and fills it. */
export function generate(
  provided: Provided | undefined,
  config: TextFields,
  rand: RandInterface,
): Generated {
  const queues = toQueues(provided ?? []);
  const fitting = config.templates.filter((template) => fits(template, queues, config));
  const template = pick(fitting, rand);
  if (template === undefined) {
    throw new InfillError("missing", "No template fits the provided values");
  }

  const tokens: TokenReplacement[] = [];
  const unused = new Map(Array.from(queues, ([token, values]) => [token, values.values()]));
  const draw = (token: string, context: Context): string | undefined => {
    const pool = poolOf(config.tokenPools, token) ?? [];
    const previous = config.useAlliteration && tokens.at(-1)?.replacement;
    context.charge(STEPS_PER_DRAW);
    return pick(previous ? preferInitial(pool, previous, context) : pool, rand);
  };
  const expand = ([name]: readonly unknown[], context: Context): string => {
    const token = name as string;
    const replacement = context.print(unused.get(token)?.next().value ?? draw(token, context));
    tokens.push({ token, replacement });
    return replacement;
  };

  const syntax = bracketSyntax(extractTokens, expand, config.modifiers);
  const text = rethrowing(() => compile(template, { syntax }).render());
  return { text: applyModifiers(text, [config.title ? "title" : "capitalize"]), template, tokens };
}

function toQueues(provided: NonNullable<Provided>): Queues {
  const queues = new Map<string, string[]>();
  for (const [key, item] of entriesOf(provided as object, "The provided values")) {
    const pair = Array.isArray(provided) ? item : { token: key, replacement: item };
    const { token, replacement } = (pair ?? {}) as Partial<TokenReplacement>;
    if (typeof token !== "string") {
      throw refuse("A provided value", "{ token, replacement }");
    }
    const queue = queues.get(token) ?? [];
    queues.set(token, queue);
    for (const value of [replacement ?? []].flat()) queue.push(value);
  }
  return queues;
}

function fits(template: string, queues: Queues, config: TextFields): boolean {
  const places = new Map<string, number>();
  for (const { token } of extractTokens(template)) places.set(token, (places.get(token) ?? 0) + 1);
  const lacking = (token: string): number =>
    (places.get(token) ?? 0) - (queues.get(token)?.length ?? 0);
  const mayDraw = (token: string): boolean =>
    !valueAt(config.tokenIsMandatory, token) && !!poolOf(config.tokenPools, token)?.length;

  if (config.tokens.some((token) => lacking(token) > 0 && !mayDraw(token))) return false;
  return !config.useAllProvided || [...queues.keys()].every((token) => lacking(token) >= 0);
}

/** The entries that start like `word`, or all of them if none does. */
function preferInitial(pool: readonly string[], word: string, context: Context): readonly string[] {
  context.charge(pool.length * 2);
  const initialOf = ([first = ""]: string): string => first.toLowerCase();
  const initial = initialOf(word);
  const alike = pool.filter((entry) => initialOf(context.print(entry)) === initial);
  return alike.length ? alike : pool;
}
