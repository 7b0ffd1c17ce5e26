import type { Expression } from "@infill/core";

export function literal(value: string | number | boolean | null): Expression {
  return { type: "literal", value };
}

/** A call that is made even if arguments are missing. */
export function call(name: string, ...args: Expression[]): Expression {
  return callWith(name, args);
}

/** The same, for more arguments than can be spread. */
export function callWith(name: string, args: readonly Expression[]): Expression {
  return { type: "call", name, args, lenient: true };
}
