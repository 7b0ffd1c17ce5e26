// Filters that cut text, add to it or replace a part of it.
import { type Context, type Described, type Filter, type Parameter, toNumber } from "@infill/core";
import { count, optional, optionsOf, printed } from "../arguments.js";
import { lengthOf, measure, take } from "../graphemes.js";
import { firstPlaceOf, piecesAround, SEARCH } from "../search.js";

const TEXT_TO_TEXT = { input: ["text"], gives: "string" } as const;
const WIDTH = count("width", "a width");
const FILL = optional(printed("fill", "the text to fill with"));
const REPLACEMENT = optional(printed("replacement", "the text to put in its place"));
const ADDITION = printed("text", "the text to add");

export const truncate: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Cuts text to a length, in which the ending counts. The default ending is an ellipsis.",
  example: '{{ "Lighthouse" | truncate(6) }}',
  args: [count("length", "a length"), optional(printed("ending", "the ending"))],
  run(value, [length, ending = "…"], context) {
    const text = context.print(value);
    const most = toNumber(length, context);
    if (measure(text, most, context).end === text.length) return text;
    const end = take(context.print(ending), most, context);
    return take(text, most - lengthOf(end, context), context) + end;
  },
};

export const truncateWords: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Cuts text after so many words, and adds an ending. The default is an ellipsis.",
  example: '{{ "Green tea from Uji" | truncateWords(2) }}',
  args: [count("count", "a number of words"), optional(printed("ending", "the ending"))],
  run(value, [count, ending = "…"], context) {
    const text = context.print(value);
    const most = toNumber(count, context);
    const kept: string[] = [];
    for (const [word] of text.matchAll(/\S+/g)) {
      if (kept.length === most) return kept.join(" ") + context.print(ending);
      context.charge(4);
      kept.push(word);
    }
    return text;
  },
};

export const padStart: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Fills text up to a width from the left, by default with spaces.",
  example: '{{ (42) | padStart(5, "0") }}',
  args: [WIDTH, FILL],
  run(value, args, context) {
    const text = context.print(value);
    return padding(text, args, context) + text;
  },
};

export const padEnd: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Fills text up to a width from the right, by default with spaces.",
  example: '{{ "Tea" | padEnd(6, ".") }}',
  args: [WIDTH, FILL],
  run(value, args, context) {
    const text = context.print(value);
    return text + padding(text, args, context);
  },
};

function padding(
  text: string,
  [width, filler = " "]: readonly unknown[],
  context: Context,
): string {
  const wanted = toNumber(width, context);
  const lacking = wanted - measure(text, wanted, context).count;
  const fill = context.print(filler);
  if (!lacking || !fill) return "";
  const size = lengthOf(fill, context);
  context.reserve(text.length + (lacking / size) * fill.length);
  return fill.repeat(lacking / size) + take(fill, lacking % size, context);
}

export const replace: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Replaces a plain text wherever it occurs, by default with nothing.",
  example: '{{ "555 01 99" | replace(" ", "-") }}',
  args: [SEARCH, REPLACEMENT],
  run(value, [search, by = ""], context) {
    const text = context.print(value);
    const pieces = piecesAround(search, text, context);
    const replacement = context.print(by);
    const growth = replacement.length - context.print(search).length;
    context.reserve(text.length + (pieces.length - 1) * growth);
    return pieces.join(replacement);
  },
};

export const replaceFirst: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Replaces a plain text where it first occurs, by default with nothing.",
  example: '{{ "0171 550" | replaceFirst("0", "+49 ") }}',
  args: [SEARCH, REPLACEMENT],
  run(value, [search, by = ""], context) {
    const text = context.print(value);
    const start = firstPlaceOf(search, text, context);
    if (start < 0) return text;
    return (
      text.slice(0, start) + context.print(by) + text.slice(start + context.print(search).length)
    );
  },
};

export const prefix: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Puts text before a value, unless that is empty.",
  example: '{{ (1042) | prefix("#") }}',
  args: [ADDITION],
  run(value, [addition], context) {
    const text = context.print(value);
    return text && context.print(addition) + text;
  },
};

export const suffix: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Puts text after a value, unless that is empty.",
  example: '{{ (3) | suffix(" kg") }}',
  args: [ADDITION],
  run(value, [addition], context) {
    const text = context.print(value);
    return text && text + context.print(addition);
  },
};

export const quote: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Puts text between quotation marks. It escapes nothing.",
  example: '{{ "Dune" | quote("«", "»") }}',
  args: [
    optional(printed("open", "the opening mark")),
    optional(printed("close", "the closing mark")),
  ],
  run: (value, [open = '"', close = open], context) =>
    context.print(open) + context.print(value) + context.print(close),
};

const INDENT_OPTIONS: Parameter = {
  name: "options",
  takes: ["object"],
  optional: true,
  options: [
    { name: "tabs", summary: "whether to indent with tabs", takes: ["boolean"], optional: true },
    {
      name: "blank",
      summary: "whether to indent empty lines too",
      takes: ["boolean"],
      optional: true,
    },
  ],
};

export const indent: Described<Filter> = {
  ...TEXT_TO_TEXT,
  summary: "Puts spaces before every line that is not empty, the first one too.",
  example: '[{{ "tea" | indent(2) }}]',
  args: [WIDTH, INDENT_OPTIONS],
  keepsMarkup: true,
  run(value, [width, options], context) {
    const { tabs, blank } = optionsOf(options, INDENT_OPTIONS);
    const text = context.print(value);
    const spaces = toNumber(width, context);
    const lines = text.split("\n");
    context.charge(lines.length);
    context.reserve(text.length + lines.length * spaces);
    const margin = (tabs ? "\t" : " ").repeat(spaces);
    // What follows the last line break is no line if it is empty.
    const isIndented = (line: string, index: number): boolean =>
      blank ? line !== "" || index < lines.length - 1 : line !== "" && line !== "\r";
    return lines.map((line, index) => (isIndented(line, index) ? margin + line : line)).join("\n");
  },
};

export const hide: Described<Filter> = {
  summary: "Prints nothing, for a token that only gives a name to a value.",
  example: '{{ "tea" | upper as drink | hide }}{{ drink }}',
  input: ["any"],
  args: [],
  gives: "string",
  run: () => "",
};
