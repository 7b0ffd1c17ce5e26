import { type Context, InfillError, type Syntax, suggest } from "@infill/core";
import { callHost } from "../shared/host.js";
import { setOwn } from "../shared/javascript.js";
import { assign } from "./contexts.js";
import { follow, keysOf, valueNamed } from "./names.js";
import { BINARY, UNARY } from "./operators.js";
import { parse } from "./parse.js";

/** Takes the value before the bar, and the arguments after the colons. */
// Written as a method, so that a function may declare narrower parameters.
export type Filter = { run(...args: unknown[]): unknown }["run"];

/** A stack holds about a hundred thousand, so a longer list could overflow it. */
const MAX_ARGUMENTS = 1000;

/** The dialect, over filters that may still change. Unlike the core's, they see missing values. */
export function syntaxWith(filters: ReadonlyMap<string, Filter>): Syntax {
  return {
    name: "token-parser",
    parse,
    transformers: {
      named: ([name], context) => valueNamed(name as string, context),
      member: ([owner, name], context) => follow(owner, keysOf(name, context), context),
      unary: ([operator, value], context) => UNARY.get(operator as string)?.(value, context),
      binary: ([operator, a, b], context) => BINARY.get(operator as string)?.(a, b, context),
      truthy: ([value]) => Boolean(value),
      box: (values) => values,
      boxIf: ([value, wanted]) => (Boolean(value) === wanted ? [value] : undefined),
      last: (values) => values.at(-1),
      object: toObject,
      apply: ([callee, ...args], context) => invoke(callee, context.data, args),
      method: callMethod,
      assign([value, ...names], context) {
        const keys = names.flatMap((name) => keysOf(name, context));
        assign(keys, value, context);
        return value;
      },
      filter([name, ...args]) {
        const filter = filters.get(name as string);
        if (filter) return invoke(filter, undefined, args);
        // The name may come from data, so the token that the error quotes has to do.
        const suggestion = suggest(name as string, filters.keys());
        throw new InfillError("unknown-filter", "Unknown filter", { suggestion });
      },
    },
  };
}

function toObject(members: readonly unknown[]): object {
  const object = {};
  for (let i = 0; i < members.length; i += 2) setOwn(object, members[i] as string, members[i + 1]);
  return object;
}

function callMethod([start, name, ...args]: readonly unknown[], context: Context): unknown {
  const keys = keysOf(name, context);
  const key = keys.pop() as string;
  const owner = follow(start, keys, context);
  const method = context.read(owner, key);
  if (method === undefined && owner !== undefined && owner !== null && key in Object(owner)) {
    throw new InfillError("plugin", "An inherited method is never called: make it a filter");
  }
  return invoke(method, owner, args);
}

/** As in AngularJS, calling what is missing gives `undefined`. */
function invoke(callee: unknown, owner: unknown, args: unknown[]): unknown {
  if (callee === undefined || callee === null) return undefined;
  if (typeof callee !== "function") throw new InfillError("plugin", "Expected a function to call");
  if (args.length > MAX_ARGUMENTS) {
    throw new InfillError("limit", `A call takes at most ${MAX_ARGUMENTS} arguments`);
  }
  return callHost(() => callee.apply(owner, args));
}
