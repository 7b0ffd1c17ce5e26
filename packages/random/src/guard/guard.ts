import { type Context, InfillError, isPlainObject, type Transformer } from "@infill/core";
import { Arguments, type Kind } from "./arguments.js";
import { explain } from "./explain.js";

/** What one of a library's generators takes, and what it costs. */
export interface Terms {
  /** The kinds of its arguments, by position. */
  readonly takes?: readonly (Kind | undefined)[];
  /** The kinds of its options, by name. */
  readonly options?: Readonly<Record<string, Kind>>;
  /** Steps for a call. The default is 20. */
  readonly perCall?: number;
  /** Steps for each random number that it draws. The default is 4. */
  readonly perDraw?: number;
  /** Steps for each unit of a count or length, charged before it runs. The default is 2. */
  readonly perUnit?: number;
}

/** Stands between templates and one instance of a library of random data. */
export interface Guard {
  /** The random function to give to the library. It charges for each draw, which ends any loop. */
  random(): number;
  /** The context of the call in progress. */
  context(): Context;
  /** Makes a synchronous generator safe to call from a stranger's template. */
  wrap(generate: Transformer, terms?: Terms): Transformer;
}

/** Builds a guard, with which a library such as Faker draws from each token's own stream. */
export function createGuard(): Guard {
  let current: Context | undefined;
  let stepsPerDraw = 0;

  const context = (): Context => {
    if (current) return current;
    throw new InfillError("config", "The library was used outside a guarded call");
  };

  return {
    context,
    random() {
      const active = context();
      active.charge(stepsPerDraw);
      return active.random();
    },
    wrap(generate, { takes = [], options = {}, perCall = 20, perDraw = 4, perUnit = 2 } = {}) {
      const givesItems = takes.includes("list") || takes.includes("record");
      return (args, active) => {
        active.charge(perCall);
        const given = args.length ? new Arguments(args, takes, options, active) : undefined;
        if (given) {
          active.charge(given.size * perUnit);
          // Each unit may be a copy of some text among the arguments, such as a separator.
          active.reserve(given.size * given.longest);
        }
        current = active;
        stepsPerDraw = perDraw;
        try {
          const result = generate(given?.values ?? args, active);
          return givesItems ? result : detach(result, active);
        } catch (cause) {
          throw cause instanceof InfillError
            ? cause
            : explain(cause, given?.texts, active.token.raw);
        } finally {
          current = undefined;
        }
      };
    },
  };
}

/** A copy of a result, which may be a row of the library's own tables. */
function detach(value: unknown, context: Context): unknown {
  if (typeof value === "string") return value;
  if (
    Number.isNaN(value instanceof Date ? value.getTime() : value) ||
    typeof value === "function"
  ) {
    throw new InfillError("plugin", "These arguments give no valid value");
  }
  if (Array.isArray(value)) {
    context.charge(value.length);
    return value.map((item) => detach(item, context));
  }
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value);
  context.charge(5 * entries.length);
  return Object.fromEntries(entries.map(([key, item]) => [key, detach(item, context)]));
}
