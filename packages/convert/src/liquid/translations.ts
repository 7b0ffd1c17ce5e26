// Liquid's standard filters. They take nil as "", 0 or [], while native ones pass it on.
import {
  arithmetic,
  choice,
  compare,
  type Expr,
  type Facts,
  list,
  literal,
  NULL,
  orElse,
  pipe,
} from "../write/expression.js";
import { date } from "./date.js";
import type { State } from "./state.js";

import { asText, EMPTY_TEXT, hollow, joined, solid, type Term } from "./term.js";

interface Translation {
  readonly takes?: Facts["kind"];
  /** The least and the most arguments that it is exact for. */
  readonly args: readonly [number, number];
  /** How the result may differ, whatever the arguments. */
  readonly caveat?: string;
  write(input: Term, args: readonly Term[], state: State): Term;
}

const ZERO = literal(0);
const ONLY_LISTS = "This now needs a list. Liquid also looked in a single object or a text";
const NO_ITEMS = list([]);

function number(term: Term = NULL): Expr {
  if (term.constant !== undefined) return literal(Number(term.constant) || 0);
  // Blank text counts as 0.
  return orElse(term.kind === "text" ? pipe(term, "nonEmpty") : term, ZERO);
}

function text(term: Term = NULL): Expr {
  return orElse(asText(term), EMPTY_TEXT);
}

/** Text filters in a row, each a name and its literal arguments. */
function steps(...filters: readonly (readonly [string, ...string[]])[]): Translation {
  const step = (value: Expr, [name, ...args]: readonly [string, ...string[]]): Expr =>
    pipe(value, name, args.map(literal), "text");
  return { args: [0, 0], write: (input) => hollow(filters.reduce(step, asText(input))) };
}

function operator(sign: string): Translation {
  return {
    args: [1, 1],
    takes: "number",
    write: (input, [by]) => arithmetic(number(input), sign, number(by)),
  };
}

function numeric(name: string, most = 0): Translation {
  const write = (input: Term, args: readonly Term[]): Expr =>
    pipe(number(input), name, args.map(number), "number");
  return { args: [0, most], takes: "number", write };
}

function bound(name: string): Translation {
  const write = (input: Term, [limit]: readonly Term[]): Expr =>
    pipe(list([number(input), number(limit)]), name, [], "number");
  return { args: [1, 1], takes: "number", write };
}

function listed(name: string, args: Translation["args"], caveat?: string): Translation {
  return {
    args,
    takes: "list",
    caveat,
    write: (input, given) => hollow(pipe(input, name, given, "list")),
  };
}

function end(name: string): Translation {
  return {
    args: [0, 0],
    write(input, _, state) {
      if (input.kind === "number" || input.kind === "boolean")
        state.note(`"${name}" takes a list or a text`);
      const item = pipe(input, name);
      if (input.kind === "list" && (input.isPresent || input.isHollow)) return item;
      // LiquidJS gives "" for nil, and takes that as true.
      return { ...item, exact: choice(compare(input, "==", NULL), EMPTY_TEXT, item) };
    },
  };
}

function replacing(name: string, most: number): Translation {
  return {
    args: [1, most],
    write(input, [search = NULL, by], state) {
      const replace = (wanted: Expr): Expr =>
        pipe(asText(input), name, by ? [wanted, text(by)] : [wanted], "text");
      if (search.constant) return hollow(replace(search));
      if (by && by.constant !== "")
        state.note("Liquid also replaced an empty or missing text, which now changes nothing");
      // Looking for "" is an error, while a missing argument makes the result missing.
      const replaced = { ...replace(pipe(text(search), "filled")), isPresent: false };
      return hollow({ ...orElse(replaced, asText(input)), kind: input.kind && "text" });
    },
  };
}

/** Liquid takes the argument as a set of characters, and Infill as one text. */
function trimming(...names: readonly string[]): Translation {
  return {
    args: [0, 1],
    write(input, [unwanted], state) {
      const { constant } = unwanted ?? {};
      if (unwanted && !(typeof constant === "string" && constant.length === 1))
        state.note("Liquid trimmed each of these characters. They are now trimmed as one text");
      if (!unwanted && names.length > 1) return hollow(pipe(asText(input), "trim", [], "text"));
      const args = unwanted ? [text(unwanted)] : [];
      return hollow(names.reduce((value, name) => pipe(value, name, args, "text"), asText(input)));
    },
  };
}

function adding(write: (items: Expr, added: Term) => readonly [Expr, Expr]): Translation {
  return {
    args: [1, 1],
    caveat: "This now needs lists. Liquid took any other value as a list of one",
    write(input, [added = NULL]) {
      const [first, second] = write(orElse(input, NO_ITEMS), added);
      return pipe(first, "concat", [second], "list");
    },
  };
}

export const TRANSLATIONS: Readonly<Record<string, Translation>> = {
  upcase: steps(["upper"]),
  downcase: steps(["lower"]),
  capitalize: {
    args: [0, 0],
    write(input, _, state) {
      const lower = pipe(asText(input), "lower", [], "text");
      if (state.options.tidy) {
        state.noteOnce(
          '"capitalize" now changes the first letter, also if other characters come before it',
        );
        return hollow(pipe(lower, "capitalize", [], "text"));
      }
      const initial = pipe(pipe(lower, "slice", [ZERO, literal(1)], "text"), "upper", [], "text");
      return joined([initial, pipe(lower, "slice", [literal(1)], "text")]);
    },
  },
  strip: trimming("trimStart", "trimEnd"),
  escape: steps(["html"]),
  xml_escape: steps(["html"]),
  base64_encode: steps(["base64"]),
  cgi_escape: steps(["uri"], ["replace", "%20", "+"]),
  url_encode: steps(["formEncode"]),
  strip_newlines: steps(["replace", "\r\n", ""], ["replace", "\n", ""]),
  newline_to_br: steps(["replace", "\r\n", "\n"], ["replace", "\n", "<br />\n"]),
  slugify: { ...steps(["slug"]), caveat: '"slug" also takes accents and apostrophes away' },
  lstrip: trimming("trimStart"),
  rstrip: trimming("trimEnd"),
  strip_html: steps(["stripHtml"]),
  escape_once: { ...steps(["html"]), caveat: '"html" also escapes what is escaped already' },
  append: { args: [1, 1], write: (input, [last = NULL]) => joined([input, last]) },
  prepend: { args: [1, 1], write: (input, [first = NULL]) => joined([first, input]) },
  replace: replacing("replace", 2),
  remove: replacing("replace", 1),
  replace_first: replacing("replaceFirst", 2),
  remove_first: replacing("replaceFirst", 1),
  truncate: {
    args: [0, 2],
    write(input, [length = literal(50), ending = literal("...")], state) {
      if (
        !(typeof ending.constant === "string" && Number(length.constant) >= ending.constant.length)
      ) {
        state.note(
          '"truncate" needs a length, and also shortens an ending that is longer than that',
        );
      }
      return pipe(asText(input), "truncate", [length, text(ending)], input.kind && "text");
    },
  },
  truncatewords: {
    args: [0, 2],
    write(input, [count = literal(15), ending = literal("...")], state) {
      const isKnown = Number.isInteger(count.constant);
      if (!isKnown) state.note('"truncateWords" needs a whole number');
      const most = isKnown ? literal(Math.max(Number(count.constant), 1)) : count;
      return hollow(pipe(asText(input), "truncateWords", [most, text(ending)], "text"));
    },
  },
  split: {
    args: [1, 1],
    write(input, [separator = NULL], state) {
      const [whole, mark] = [input.constant, separator.constant];
      if (typeof whole === "string" && typeof mark === "string") {
        const pieces =
          mark === " "
            ? whole.split(/[ \t-\r]/).filter(Boolean)
            : mark
              ? whole.split(mark)
              : [...whole];
        return list(pieces.slice(0, pieces.findLastIndex(Boolean) + 1).map(literal));
      }
      const split = (value: Expr): Expr => pipe(value, "split", [text(separator)], "list");
      if (mark === " ") {
        state.note("Liquid also split at tabs and line breaks");
        return hollow(pipe(split(asText(input)), "compact", [], "list"));
      }
      if (typeof mark !== "string" || !mark) state.note("The separator may no longer be empty");
      else if (overlapsItself(mark))
        state.note("A separator in a longer run may be found elsewhere");
      // Liquid drops the empty pieces at the end.
      return hollow(split(pipe(asText(input), "trimEnd", [text(separator)], "text")));
    },
  },
  slice: {
    args: [1, 2],
    write(input, [start = ZERO, length = literal(1)], state) {
      const [from, count] = [start.constant, length.constant] as [number, number];
      const isKnown = Number.isInteger(from) && Number.isInteger(count) && count >= 0;
      if (!isKnown || from < -1 || input.kind === "number") {
        state.note(
          '"slice" takes a text or a list and whole numbers, and stops at the start where Liquid gave nothing',
        );
      }
      const to = isKnown ? literal(from + count) : arithmetic(start, "+", length);
      const range = from < 0 && from + count >= 0 ? [start] : [start, to];
      return hollow(pipe(input, "slice", range, input.kind));
    },
  },

  plus: operator("+"),
  minus: operator("-"),
  times: operator("*"),
  divided_by: {
    ...operator("/"),
    args: [1, 1],
    caveat:
      "This divides exactly, as LiquidJS does. Shopify and Ruby round the quotient of whole numbers down: for that, add | floor",
  },
  modulo: {
    args: [1, 1],
    takes: "number",
    write(input, [by], state) {
      const divisor = number(by);
      if (divisor.constant === 0) state.note("Dividing by zero is an error");
      const rest = arithmetic(number(input), "%", divisor);
      // Liquid's result has the divisor's sign, and Infill's the dividend's.
      const isPositive =
        /^(?:@index|@number|[\d.]+)$/.test(input.code) && Number(divisor.constant) > 0;
      return isPositive ? rest : arithmetic(arithmetic(rest, "+", divisor), "%", divisor);
    },
  },
  abs: numeric("abs"),
  ceil: numeric("ceil"),
  floor: numeric("floor"),
  round: numeric("round", 1),
  at_least: bound("max"),
  at_most: bound("min"),

  size: {
    args: [0, 0],
    write: (input) =>
      input.kind === "number" || input.kind === "boolean"
        ? ZERO
        : orElse(pipe(input, "length", [], "number"), ZERO),
  },
  first: end("first"),
  last: end("last"),
  join: {
    args: [0, 1],
    takes: "list",
    write: (input, [glue = NULL]) =>
      hollow(pipe(input, "join", [orElse(solid(glue), literal(" "))], "text")),
  },
  sum: {
    args: [0, 1],
    takes: "list",
    write: (input, path) => orElse(pipe(input, "sum", path, "number"), ZERO),
  },
  map: listed("map", [1, 1]),
  reverse: listed("reverse", [0, 0]),
  concat: adding((items, more) => [items, orElse(more, NO_ITEMS)]),
  push: adding((items, item) => [items, list([orElse(solid(item), NULL)])]),
  unshift: adding((items, item) => [list([orElse(solid(item), NULL)]), items]),
  uniq: listed("distinct", [0, 0]),
  compact: listed("compact", [0, 0], '"compact" also drops empty text'),
  sort: listed(
    "sort",
    [0, 1],
    '"sort" follows the alphabet and reads digits as numbers, where Liquid put capitals first',
  ),
  sort_natural: listed("sort", [0, 1], '"sort" reads digits as numbers, and minds accents'),
  where: { args: [1, 2], takes: "list", write: where },
  find: {
    args: [1, 2],
    takes: "list",
    caveat: ONLY_LISTS,
    write: (...given) => pipe(where(...given), "first"),
  },
  has: {
    caveat: ONLY_LISTS,
    args: [1, 2],
    takes: "list",
    write: (...given) => compare(pipe(where(...given), "length"), ">", ZERO),
  },

  default: {
    args: [0, 1],
    write(input, [given = NULL]) {
      const fallback = solid(given);
      if (input.kind === "number") return orElse(input, fallback);
      return orElse({ ...pipe(input, "filled"), kind: input.kind }, fallback);
    },
  },
  date: { args: [0, 1], write: (input, [format], state) => date(input, format, state) },
  json: { args: [0, 1], write: (input, indent) => pipe(solid(input), "json", indent, "text") },
  raw: { args: [0, 0], write: (input) => input },
};

function overlapsItself(mark: string): boolean {
  return mark.slice(1).includes(mark.charAt(0));
}

function where(input: Term, args: readonly Term[], state: State): Term {
  const [path, wanted] = args;
  if (!wanted) state.note('"where" takes 0, "" and [] as no, which Liquid took as yes');
  else if (wanted.word || !wanted.isPresent || typeof path?.constant !== "string") {
    state.note(
      '"where" needs a value to compare with. Without one, Liquid kept the items that had the key',
    );
  }
  return hollow(pipe(input, "where", args, "list"));
}
