import {
  type Context,
  type Described,
  InfillError,
  type Scope,
  type Transformer,
} from "@infill/core";

/** What `unique` has given out: the printed values, by the name of their transformer. */
export type UniqueScope = Map<string, Set<string>>;

/** If one value is left among equally likely ones, this many tries per value miss it once in 1e9. */
const TRIES_PER_VALUE = 21;
/** For small pools whose values are far from equally likely. */
const FEWEST_TRIES = 10_000;
const STEPS_PER_TRY = 2;
const STEPS_PER_VALUE = 15;

export function createUnique(shared: UniqueScope | undefined): Described<Transformer> {
  return {
    summary: "Calls another transformer until it gives a value that it has not given before.",
    example: '{{ unique("int", 1, 2) }} {{ unique("int", 1, 2) }}',
    args: [
      {
        name: "transformer",
        summary: "the name of a transformer",
        takes: ["string"],
        check: checkName,
      },
      { name: "arguments", takes: ["any"], optional: true, rest: true },
    ],
    run: createSearch(shared),
  };
}

function checkName(name: unknown, { engine }: Scope): void {
  if (engine.plugins.some(({ transformers = {} }) => Object.hasOwn(transformers, name as string)))
    return;
  throw new InfillError("plugin", 'Expected the name of a transformer, as in unique("int", 1, 9)');
}

function createSearch(shared: UniqueScope | undefined): Transformer {
  return ([given, ...args], context) => {
    const name = given as string;
    // The engine's own error would quote the name, which may have come from the data.
    if (!context.token.raw.includes(name)) checkName(name, context);
    const scope = shared ?? scopeOfRender(context);
    let tries = 0;

    const claim = (value: unknown): boolean => {
      if (value === undefined) return true;
      const text = context.print(value);
      context.reserve(text.length);
      const taken = scope.get(name) ?? new Set();
      if (!taken.has(text)) {
        context.charge(STEPS_PER_VALUE);
        scope.set(name, taken.add(text));
        return true;
      }
      if (++tries > FEWEST_TRIES + TRIES_PER_VALUE * taken.size) throw exhausted("plugin");
      context.charge(STEPS_PER_TRY);
      return false;
    };

    const search = (): unknown => {
      for (;;) {
        const value = context.call(name, args);
        if (value instanceof Promise) return value.then((got) => (claim(got) ? got : search()));
        if (claim(value)) return value;
      }
    };

    const exhausted = (code: "plugin" | "limit", cause?: InfillError): InfillError => {
      const reason =
        `The pool of "${name}" is exhausted: no new value in ${tries} tries, ` +
        `after ${scope.get(name)?.size} unique ones`;
      return new InfillError(code, reason, cause && { cause, setting: cause.setting });
    };

    // With a large pool the steps run out before the tries do, and that alone would explain nothing.
    const explain = (error: unknown): never => {
      const isOutOfSteps = error instanceof InfillError && error.setting === "limits.steps";
      throw isOutOfSteps && tries > FEWEST_TRIES ? exhausted("limit", error) : error;
    };

    try {
      const value = search();
      return value instanceof Promise ? value.catch(explain) : value;
    } catch (error) {
      return explain(error);
    }
  };
}

function scopeOfRender({ state }: Context): UniqueScope {
  if (!state.has(scopeOfRender)) state.set(scopeOfRender, new Map());
  return state.get(scopeOfRender) as UniqueScope;
}
