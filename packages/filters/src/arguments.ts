import {
  type Context,
  checkOptions,
  InfillError,
  isPlainObject,
  type Parameter,
} from "@infill/core";

export function expected(what: string): InfillError {
  return new InfillError("plugin", `Expected ${what}`);
}

/** A parameter that says how many. */
export function count(name: string, summary: string): Parameter {
  return { name, summary, takes: ["integer"], min: 0 };
}

/** A parameter that is printed. */
export function printed(name: string, summary: string): Parameter {
  return { name, summary, takes: ["text"] };
}

export function optional(parameter: Parameter): Parameter {
  return { ...parameter, optional: true };
}

export function listOf(value: unknown, context: Context): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (!(value instanceof Set)) throw expected("a list");
  context.charge(value.size);
  return [...value];
}

/** An object of options. A parameter's kind lets a `Map` or a date through, which is none. */
export function optionsOf(arg: unknown, { options = [] }: Parameter): Record<string, unknown> {
  if (arg === undefined) return {};
  if (!isPlainObject(arg))
    checkOptions(
      arg,
      options.map(({ name }) => name),
      "plugin",
    );
  return arg as Record<string, unknown>;
}
