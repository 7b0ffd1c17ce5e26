import type { Context, Described, Filter } from "@infill/core";
import { exactly, toDecimal, toNumber } from "@infill/core";
import { count, expected, optional } from "../arguments.js";

// Strings are matched too, only so that what stands inside them is passed over.
const LONG_INTEGERS = /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;
const PUNCTUATION = /"[^"\\]*(?:\\.[^"\\]*)*"|\[\]|\{\}|[[\]{},:]/g;

export const string: Described<Filter> = {
  summary: "Turns a value into the text that it prints as.",
  example: "{{ (5) | string | json }}",
  input: ["any"],
  args: [],
  gives: "string",
  run: (value, _args, context) => context.print(value),
};

export const number: Described<Filter> = {
  summary: "Reads text as a number. To write a number with decimals, use formatNumber.",
  example: '{{ "1.50" | number }}',
  input: ["number"],
  args: [],
  gives: "number",
  run: (value, _args, context) => exactly(toDecimal(value, context)),
};

export const boolean: Described<Filter> = {
  summary: "Reads true, yes, on or 1 as true, and false, no, off or 0 as false.",
  example: '{{ "off" | boolean }}',
  input: ["boolean", "string", "integer"],
  args: [],
  gives: "boolean",
  run(value, _args, context) {
    const word = typeof value === "object" ? "" : context.print(value).trim();
    if (/^(?:true|yes|on|1)$/i.test(word)) return true;
    if (/^(?:false|no|off|0)$/i.test(word)) return false;
    throw expected("true, yes, on or 1, or false, no, off or 0");
  },
};

export const json: Described<Filter> = {
  summary: "Writes a value as JSON, on one line unless an indent is given.",
  example: '{{ { sizes: ["S", "M"] } | json }}',
  input: ["any"],
  args: [optional(count("indent", "an indent"))],
  gives: "string",
  run(value, [indent = 0], context) {
    const width = toNumber(indent, context);
    // Inside a list the core prints any value as JSON, and keeps to the limits.
    const compact = context.print([value]).slice(1, -1);
    return width ? spread(compact, width, context) : compact;
  },
};

export const parseJson: Described<Filter> = {
  summary: "Reads JSON text.",
  example: "{{ ('{\"id\": 7}' | parseJson).id }}",
  input: ["string"],
  args: [],
  gives: "any",
  run(value, _args, context) {
    if (typeof value !== "string") throw expected("JSON text");
    context.charge(value.length * 2);
    const exact = value.replace(LONG_INTEGERS, (match) =>
      match[0] === '"' || Number.isSafeInteger(Number(match)) ? match : `"${match}"`,
    );
    try {
      return JSON.parse(exact.trim());
    } catch {
      // The parser's own message would quote the text.
      throw expected("valid JSON");
    }
  },
};

function spread(compact: string, width: number, context: Context): string {
  context.charge(compact.length);
  let depth = 0;
  const newLine = (): string => {
    context.reserve(depth * width + 8);
    return `\n${" ".repeat(depth * width)}`;
  };
  return compact.replace(PUNCTUATION, (sign) => {
    if (sign.length > 1) return sign;
    if (sign === ":") return ": ";
    if (sign === "[" || sign === "{") depth++;
    else if (sign !== ",") depth--;
    return sign === "]" || sign === "}" ? newLine() + sign : sign + newLine();
  });
}
