// A string that is one whole token is evaluated, not rendered, so the token's own escape is applied here.
import {
  type Context,
  type Engine,
  Markup,
  type Plugin,
  type RootScope,
  type Template,
  type Token,
} from "@infill/core";
import { copy } from "./copy.js";

/** What the core charges for an escape. */
export const ESCAPED_CHARACTERS_PER_STEP = 2;

/** No template can spell this name. */
const HAND_OVER = "objects: hand over";

/** What an escape needs and `evaluate` does not give: markup as it is, and the token's context. */
class Handed {
  constructor(
    readonly value: unknown,
    readonly context: Context,
  ) {}
}

/** Makes a token give its value as `Handed`. A filter sees markup as text, so it goes by a name. */
const handOver: Plugin = {
  name: "objects",
  filters: {
    [HAND_OVER]: (_value, _args, context) => new Handed(context.recall(HAND_OVER), context),
  },
  rewrite: (tree) => ({
    ...tree,
    tokens: tree.tokens.map((token) => ({
      ...token,
      expression: {
        type: "chain",
        operand: token.expression,
        steps: [
          { type: "remember", name: HAND_OVER },
          { type: "filter", name: HAND_OVER, args: [] },
        ],
      },
    })),
  }),
};

const derived = new WeakMap<Engine, Engine>();

/** The engine that compiles a whole token for `escapeOwn`. */
export function withOwnEscapes(engine: Engine): Engine {
  if (!derived.has(engine)) derived.set(engine, engine.extend({ plugins: [handOver] }));
  return derived.get(engine) as Engine;
}

/** Copies what such a token gave, with each string in it escaped. */
export function escapeOwn(
  result: unknown,
  template: Template,
  scope: RootScope,
  prepare: (value: object) => unknown,
): unknown {
  const token = template.tokens[0] as Token;
  const isHanded = result instanceof Handed;
  if (!isHanded && template.engine.settings.missing === "keep") return result;
  // `null` and what the `missing` option gave come bare, and `evaluate` has left the scope at this token.
  const { value, context } = isHanded
    ? result
    : { value: result, context: scope as unknown as Context };
  const change = (text: string, original: unknown = text): string => {
    scope.charge(text.length / ESCAPED_CHARACTERS_PER_STEP);
    return token.escape?.(text, original, context) ?? text;
  };
  if (Markup.is(value)) return copy(value.plain, scope, (text) => change(text, value));
  return copy(typeof value === "object" && value !== null ? prepare(value) : value, scope, change);
}
