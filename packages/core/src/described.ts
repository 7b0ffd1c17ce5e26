// Functions that stand together with their descriptions, and have their arguments checked by them.
import { checkOptions } from "./explain/check-options.js";
import { suggest } from "./explain/suggest.js";
import type { Description, Parameter, ValueKind } from "./model/description.js";
import { InfillError } from "./model/error.js";
import type { Filter, Plugin, Transformer } from "./model/plugin.js";
import type { Scope } from "./model/scope.js";
import { isObject, isPlainObject } from "./values/kinds.js";
import { asNumber } from "./values/number.js";

/** A transformer or a filter, with what it says of itself. */
export type Described<Run> = Description & { readonly run: Run };

type Entries<Run> = Readonly<Record<string, Described<Run>>>;

/** A plugin's functions and descriptions. A function is only called with arguments that fit its `args`. */
export function described({
  transformers = {},
  filters = {},
}: {
  readonly transformers?: Entries<Transformer>;
  readonly filters?: Entries<Filter>;
}): Required<Pick<Plugin, "transformers" | "filters" | "describes">> {
  return {
    describes: { transformers, filters },
    transformers: guard(transformers, (run, parameters) => (args, context) => {
      checkArguments(parameters, args, context);
      return run(args, context);
    }),
    filters: guard(filters, (run, parameters) => (value, args, context) => {
      checkArguments(parameters, args, context);
      return run(value, args, context);
    }),
  };
}

function guard<Run>(
  entries: Entries<Run>,
  wrap: (run: Run, parameters: readonly Parameter[]) => Run,
): Record<string, Run> {
  const guarded = Object.entries(entries).map(([name, { run, args }]) => [
    name,
    args?.length ? wrap(run, args) : run,
  ]);
  return Object.fromEntries(guarded);
}

/** Surplus arguments are let through, and left to a check. */
function checkArguments(
  parameters: readonly Parameter[],
  args: readonly unknown[],
  scope: Scope,
): void {
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index] as Parameter;
    checkArgument(parameter, args[index], scope);
    if (parameter.rest)
      for (const arg of args.slice(index + 1)) checkArgument(parameter, arg, scope);
  }
}

const WORDS: Readonly<Record<ValueKind, string>> = {
  any: "a value",
  text: "text",
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  date: "a date",
  list: "a list",
  object: "an object",
  null: "null",
};

/** Throws unless a value fits a parameter. It does not call the parameter's own `check`. */
export function checkArgument(parameter: Parameter, value: unknown, scope: Scope): void {
  const { takes, optional, oneOf, options } = parameter;
  if (value === undefined && optional) return;
  const isListed = !oneOf || typeof value === "object" || oneOf.includes(value as string);
  if (
    value === undefined ||
    !isListed ||
    !takes.some((kind) => fits(value, kind, parameter, scope))
  ) {
    const suggestion = oneOf && typeof value === "string" ? suggest(value, oneOf) : undefined;
    throw new InfillError("plugin", `Expected ${expectation(parameter)}`, { suggestion });
  }
  if (!options || !isPlainObject(value)) return;
  const names = options.map(({ name }) => name);
  checkOptions(value, names, "plugin");
  for (const option of options) checkArgument(option, value[option.name], scope);
}

function fits(
  value: unknown,
  kind: ValueKind,
  { min = -Infinity, max = Infinity }: Parameter,
  scope: Scope,
): boolean {
  if (kind === "number" || kind === "integer") {
    const number = asNumber(value, scope) ?? Number.NaN;
    return (
      number >= min && number <= max && (kind === "number" || Number.isInteger(Number(number)))
    );
  }
  if (kind === "string" || kind === "boolean") return typeof value === kind;
  if (kind === "list") return Array.isArray(value) || value instanceof Set;
  if (kind === "object") return isObject(value) && !Array.isArray(value);
  // Anything can be printed, and only the function can tell what it reads as a date.
  return kind !== "null" || value === null;
}

function expectation({ summary, takes, oneOf, min, max }: Parameter): string {
  const lower = min === undefined ? "" : max === undefined ? `, ${min} or more` : ` from ${min}`;
  const range = lower + (max === undefined ? "" : ` up to ${max}`);
  const what = oneOf
    ? `one of ${oneOf.join(", ")}`
    : takes.map((kind) => WORDS[kind]).join(" or ") + range;
  const isPlain = !oneOf && takes.every((kind) => kind === "any" || kind === "text");
  return summary ? (isPlain ? summary : `${summary}: ${what}`) : what;
}
