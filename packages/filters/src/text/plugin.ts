import { type Context, definePlugin, type Filter, type Plugin } from "@infill/core";
import { countOf, textOf } from "../arguments.js";
import { lengthOf, measure, take } from "../graphemes.js";
import { piecesAround } from "../search.js";
import { base64 } from "./base64.js";
import { boolean, json, number, parseJson } from "./cast.js";
import { capitalize, lower, title, upper } from "./letter-case.js";
import { dict, eq, gt, lt, nonEmpty, not } from "./logic.js";
import { printf } from "./printf.js";
import { camel, kebab, slug, snake } from "./words.js";

type TextFilter = (text: string, args: readonly unknown[], context: Context) => unknown;

/** Filters for letter case, length, words, comparisons and casts. */
export function text(): Plugin {
  return definePlugin({
    name: "text",
    filters: {
      upper: ofText(upper),
      lower: ofText(lower),
      capitalize: ofText(capitalize),
      title: ofText(title),
      slug: ofText(slug),
      camel: ofText(camel),
      snake: ofText(snake),
      kebab: ofText(kebab),
      trim: ofText((text) => text.trim()),
      string: ofText((text) => text),
      base64: ofText(base64),
      truncate: withArguments(truncate),
      padStart: withArguments((text, args, context) => padding(text, args, context) + text),
      padEnd: withArguments((text, args, context) => text + padding(text, args, context)),
      replace: withArguments(replace),
      prefix: withArguments((text, [add], context) => {
        const prefix = textOf(add, "the text to add", context);
        return text && prefix + text;
      }),
      suffix: withArguments((text, [add], context) => {
        const suffix = textOf(add, "the text to add", context);
        return text && text + suffix;
      }),
      quote: withArguments(
        (text, [open = '"', close = open], context) =>
          context.print(open) + text + context.print(close),
      ),
      maxLength: (value, [length], context) => {
        const most = countOf(length, "a length", context);
        return measure(context.print(value), most + 1, context).count > most ? undefined : value;
      },
      hide: () => "",
      printf,
      dict,
      nonEmpty,
      eq,
      gt,
      lt,
      not,
      number,
      boolean,
      json,
      parseJson,
      indent: withArguments(indent),
      startsWith: withArguments((text, [start], context) =>
        text.startsWith(textOf(start, "the text to look for", context)),
      ),
      endsWith: withArguments((text, [end], context) =>
        text.endsWith(textOf(end, "the text to look for", context)),
      ),
    },
    describes: { filters: { trim: { keepsMarkup: true }, indent: { keepsMarkup: true } } },
    yields: ["indent", "startsWith", "endsWith"],
  });
}

function ofText(change: (text: string, context: Context) => string): Filter {
  return (value, _args, context) => change(context.print(value), context);
}

function withArguments(filter: TextFilter): Filter {
  return (value, args, context) => filter(context.print(value), args, context);
}

const truncate: TextFilter = (text, [length, ending = "…"], context) => {
  const most = countOf(length, "a length", context);
  if (measure(text, most, context).end === text.length) return text;
  const end = take(context.print(ending), most, context);
  return take(text, most - lengthOf(end, context), context) + end;
};

function padding(
  text: string,
  [width, filler = " "]: readonly unknown[],
  context: Context,
): string {
  const wanted = countOf(width, "a width", context);
  const lacking = wanted - measure(text, wanted, context).count;
  const fill = context.print(filler);
  if (!lacking || !fill) return "";
  const size = lengthOf(fill, context);
  context.reserve(text.length + (lacking / size) * fill.length);
  return fill.repeat(lacking / size) + take(fill, lacking % size, context);
}

const replace: TextFilter = (text, [search, by = ""], context) => {
  const pieces = piecesAround(search, text, context);
  const replacement = context.print(by);
  const growth = replacement.length - context.print(search).length;
  context.reserve(text.length + (pieces.length - 1) * growth);
  return pieces.join(replacement);
};

/** Every line that is not empty, the first one too. */
const indent: TextFilter = (text, [width], context) => {
  const spaces = countOf(width, "a width", context);
  const lines = text.split("\n");
  context.charge(lines.length);
  context.reserve(text.length + lines.length * spaces);
  const margin = " ".repeat(spaces);
  return lines.map((line) => (line && line !== "\r" ? margin + line : line)).join("\n");
};
