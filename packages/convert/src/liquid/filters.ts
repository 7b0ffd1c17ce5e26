// Liquid's standard filters. They take nil as "", 0 or [], while native ones pass it on.
import {
  arithmetic,
  call,
  choice,
  compare,
  type Expr,
  type Facts,
  list,
  literal,
  NULL,
  object,
  orElse,
  pipe,
  toName,
} from "../write/expression.js";
import type { State } from "./state.js";
import { formatDate } from "./strftime.js";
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
const DEFAULT_DATE = "%A, %B %-e, %Y at %-l:%M %P %z";

function number(term: Term = NULL): Expr {
  if (term.constant !== undefined) return literal(Number(term.constant) || 0);
  return orElse(term, ZERO);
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

function replace(input: Term, [search, by]: readonly Term[], state: State): Term {
  if (!search?.constant)
    state.note("Liquid also replaced an empty or missing text, which is now an error");
  return hollow(pipe(asText(input), "replace", [text(search), text(by)], "text"));
}

const TRANSLATIONS: Readonly<Record<string, Translation>> = {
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
  strip: steps(["trim"]),
  escape: steps(["html"]),
  xml_escape: steps(["html"]),
  base64_encode: steps(["base64"]),
  cgi_escape: steps(["uri"], ["replace", "%20", "+"]),
  url_encode: {
    ...steps(["uri"], ["replace", "%20", "+"]),
    caveat: `"uri" also encodes ! ' ( ) and *, which a server reads alike`,
  },
  strip_newlines: steps(["replace", "\r\n", ""], ["replace", "\n", ""]),
  newline_to_br: steps(["replace", "\r\n", "\n"], ["replace", "\n", "<br />\n"]),
  slugify: { ...steps(["slug"]), caveat: '"slug" also takes accents and apostrophes away' },
  lstrip: { ...steps(["trim"]), caveat: '"trim" takes white space from both ends' },
  rstrip: { ...steps(["trim"]), caveat: '"trim" takes white space from both ends' },
  escape_once: { ...steps(["html"]), caveat: '"html" also escapes what is escaped already' },
  append: { args: [1, 1], write: (input, [last = NULL]) => joined([input, last]) },
  prepend: { args: [1, 1], write: (input, [first = NULL]) => joined([first, input]) },
  replace: { args: [1, 2], write: replace },
  remove: { args: [1, 1], write: replace },
  replace_first: {
    args: [1, 2],
    write: replace,
    caveat: '"replace" changes every occurrence, not only the first',
  },
  remove_first: {
    args: [1, 1],
    write: replace,
    caveat: '"replace" removes every occurrence, not only the first',
  },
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
    caveat: "Words are now parted only by spaces and line feeds",
    write(input, [count = literal(15), ending = literal("...")]) {
      const space = literal(" ");
      const line = pipe(asText(input), "replace", [literal("\n"), space]);
      const words = pipe(pipe(line, "split", [space]), "compact");
      const kept = pipe(pipe(words, "slice", [ZERO, count]), "join", [space]);
      return choice(
        compare(pipe(words, "length"), ">", count),
        pipe(kept, "suffix", [text(ending)]),
        input,
      );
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
      const pieces = pipe(asText(input), "split", [text(separator)], "list");
      state.note(
        mark === " "
          ? "Liquid also split at tabs and line breaks"
          : 'Liquid dropped empty pieces at the end, which "split" keeps',
      );
      return hollow(mark === " " ? pipe(pieces, "compact", [], "list") : pieces);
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
  date: {
    args: [0, 1],
    write(input, [format = literal(DEFAULT_DATE)], state) {
      const isNow = input.constant === "now" || input.constant === "today";
      if (!isNow)
        state.noteOnce(
          "A date must be a Date or text that Infill reads. Liquid took a number as seconds: multiply it by 1000",
        );
      const date = isNow
        ? call("now", [], { isPresent: true })
        : input.isPresent
          ? input
          : pipe(input, "nonEmpty");
      if (typeof format.constant === "string" && format.constant) {
        return formatDate(date, format.constant, (message) => state.note(message));
      }
      state.note('The format must now be a pattern such as "d MMM yyyy", not strftime\'s');
      return pipe(date, "date", [format]);
    },
  },
  json: { args: [0, 1], write: (input, indent) => pipe(solid(input), "json", indent, "text") },
  raw: { args: [0, 0], write: (input) => input },
};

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

/** `options` are the arguments that have names. */
export function applyFilter(
  name: string,
  input: Term,
  args: readonly Term[],
  options: readonly (readonly [string, Term])[],
  state: State,
): Term {
  const translation = Object.hasOwn(TRANSLATIONS, name) ? TRANSLATIONS[name] : undefined;
  if (!translation) return foreignFilter(name, input, args, options, state);
  const {
    takes,
    args: [least, most],
    caveat,
  } = translation;
  if (caveat) state.note(caveat);
  if (args.length < least || args.length > most || options.length) {
    state.note(`These arguments of "${name}" cannot be carried over`);
  }
  if (takes === "list" && name !== "join" && args[0]?.constant === null) {
    state.note(`"${name}" now needs the name of a key`);
  }
  const operands =
    takes === "number" ? [input, ...args].filter((it) => it.constant === undefined) : [input];
  const odd = takes && operands.find(({ kind }) => kind && kind !== takes);
  if (odd)
    state.note(
      `Liquid's "${name}" made do with a ${odd.kind}. Infill needs a ${takes}${takes === "number" ? ", or text that reads as one" : ""}`,
    );
  return translation.write(input, args.slice(0, most), state);
}

function foreignFilter(
  name: string,
  input: Term,
  args: readonly Term[],
  options: readonly (readonly [string, Term])[],
  state: State,
): Term {
  const code = toName(name);
  state.noteOnce(
    `The filter "${name}" is not converted: give the engine a filter "${code}" that does the same`,
  );
  // A missing argument would skip the filter.
  const given = args.map((arg) => orElse(solid(arg), NULL));
  const last = object(options.map(([key, value]) => [key, orElse(solid(value), NULL)]));
  return pipe(solid(input), code, options.length ? [...given, last] : given);
}
