import type { Context, Described, Filter } from "@infill/core";

/** A filter from text to text, without arguments. */
export function ofText(
  change: (text: string, context: Context) => string,
  summary: string,
  example: string,
): Described<Filter> {
  return {
    summary,
    example,
    input: ["text"],
    args: [],
    gives: "string",
    run: (value, _args, context) => change(context.print(value), context),
  };
}
