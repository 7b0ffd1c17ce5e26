// Not sprintf-js: its `%(name)s` reaches inherited members and calls them, it keeps every format
// for ever, and it cuts integers to 32 bits.

import {
  type Context,
  type Described,
  exactly,
  type Filter,
  type Scope,
  toDecimal,
} from "@infill/core";
import { expected, printed } from "../arguments.js";
import { lengthOf, take } from "../graphemes.js";
import { CONVERSION, type Conversion, readConversion } from "./printf-format.js";
import { writeNumber } from "./printf-number.js";

const STEPS_PER_CONVERSION = 40;

export const printf: Described<Filter> = {
  summary: "Writes a value, or the items of a list, and any further arguments by a format as in C.",
  example: '{{ 3.14159 | printf("%06.2f") }}',
  input: ["text", "list"],
  args: [
    { ...printed("format", "a format"), check: checkFormat },
    { name: "values", takes: ["text"], optional: true, rest: true },
  ],
  gives: "string",
  run(value, [format, ...more], context) {
    const values = [...(Array.isArray(value) ? value : [value]), ...more];
    let next = 0;
    const pattern = context.print(format);
    // Every match is found before the first is charged.
    context.charge(pattern.length * 5);
    return pattern.replace(CONVERSION, (...match: string[]) => {
      context.charge(STEPS_PER_CONVERSION);
      if (match[0] === "%%") return "%";
      const conversion = readConversion(match);
      const item = values[conversion.position ?? next++];
      if (item === undefined) throw expected("as many values as the format has places");
      const [lead, body] =
        conversion.letter === "s"
          ? ["", take(context.print(item), conversion.precision ?? Infinity, context)]
          : writeNumber(exactly(toDecimal(item, context)), conversion, context);
      return align(lead, body, conversion, context);
    });
  },
};

function checkFormat(format: unknown, scope: Scope): void {
  for (const match of scope.print(format).matchAll(CONVERSION)) {
    if (match[0] !== "%%") readConversion(match);
  }
}

function align(
  lead: string,
  body: string,
  { flags, fill, width }: Conversion,
  context: Context,
): string {
  const lacking = width && Math.max(0, width - lead.length - lengthOf(body, context));
  context.reserve(lead.length + body.length + lacking * fill.length);
  if (flags.includes("-")) return lead + body + fill.repeat(lacking);
  if (flags.includes("0")) return lead + "0".repeat(lacking) + body;
  return fill.repeat(lacking) + lead + body;
}
