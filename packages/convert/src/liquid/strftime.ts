// Turns a strftime format into LDML patterns, with filters for what LDML cannot say.
import { type Expr, literal, pipe } from "../write/expression.js";
import { hollow, joined, type Term } from "./term.js";

const DIRECTIVE = /%([-_0^#:]*)(\d*)[EO]?(.)/gs;
const WORDS: Readonly<Record<string, string>> = {
  a: "EEE",
  A: "EEEE",
  b: "MMM",
  h: "MMM",
  B: "MMMM",
  p: "a",
  P: "a",
  Y: "yyyy",
  y: "yy",
  L: "SSS",
  u: "e",
  z: "xx",
  Z: "zzz",
};
/** Numbers of two digits. The letters e, k and l pad with a space. */
const NUMBERS: Readonly<Record<string, string>> = {
  d: "d",
  e: "d",
  m: "M",
  H: "H",
  k: "H",
  I: "h",
  l: "h",
  M: "m",
  S: "s",
};
const SHORTHANDS: Readonly<Record<string, string>> = {
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  R: "%H:%M",
  T: "%H:%M:%S",
  r: "%I:%M:%S %p",
  c: "%-m/%-d/%Y, %-I:%M:%S %p",
  x: "%-m/%-d/%Y",
  X: "%-I:%M:%S %p",
};
/** Seconds since 1970, the weekday from Sunday and the day's suffix, which only `phpDate` has. */
const PHP_LETTERS: Readonly<Record<string, string>> = { s: "U", w: "w", q: "S" };
const CHARACTERS: Readonly<Record<string, string>> = { "%": "%", n: "\n", t: "\t" };

interface Field {
  readonly letters: string;
  readonly isPhp?: boolean;
  readonly finish?: (text: Expr) => Expr;
}

/** `printWith` writes the date with one of the date filters. */
export function formatDate(
  format: string,
  printWith: (filter: string, pattern: string) => Expr,
  note: (message: string) => void,
): Term {
  const parts: Term[] = [];
  let pattern = "";
  let text = "";
  const print = (letters: string): Expr => printWith("date", letters);
  const flush = (): void => {
    if (pattern || text) parts.push(hollow(print(pattern + quoted(text))));
    [pattern, text] = ["", ""];
  };
  const spelt = format.replace(DIRECTIVE, (whole, _flags, _width, letter: string) => {
    if (/[cxX]/.test(letter)) note(`%${letter} followed the locale, and is now always American`);
    else if (SHORTHANDS[letter])
      note(`%${letter} is written as in Ruby. LiquidJS printed it as it stood`);
    return SHORTHANDS[letter] ?? whole;
  });
  let from = 0;
  for (const { 0: whole, 1: flags = "", 2: width, 3: letter = "", index } of spelt.matchAll(
    DIRECTIVE,
  )) {
    text += spelt.slice(from, index);
    from = index + whole.length;
    const field = fieldOf(letter, flags);
    if (
      width ||
      letter === "Z" ||
      /[#:]/.test(letter === "z" ? flags.replace(":", "") : flags) ||
      !(field || CHARACTERS[letter])
    ) {
      note(`The date's ${whole} has no exact equivalent`);
    }
    if (!field) {
      text += CHARACTERS[letter] ?? whole;
    } else if (field.isPhp) {
      flush();
      parts.push(hollow(printWith("phpDate", field.letters)));
    } else if (field.finish) {
      flush();
      parts.push(hollow(field.finish(print(field.letters))));
    } else {
      if (!text && pattern.endsWith(field.letters.charAt(0))) flush();
      pattern += quoted(text) + field.letters;
      text = "";
    }
  }
  text += spelt.slice(from);
  flush();
  return parts.length === 1 ? { ...(parts[0] as Term), isHollow: false } : joined(parts);
}

function fieldOf(letter: string, flags: string): Field | undefined {
  const php = PHP_LETTERS[letter];
  if (php) return flags ? undefined : { letters: php, isPhp: true };
  const number = NUMBERS[letter];
  if (number) {
    if (flags.includes("-")) return { letters: number };
    const padsWithSpace = flags.includes("_") || ("ekl".includes(letter) && !flags.includes("0"));
    if (!padsWithSpace) return { letters: number + number };
    return { letters: number, finish: (text) => pipe(text, "padStart", [literal(2)], "text") };
  }
  if (/[-_]/.test(flags) && /[yLjV]/.test(letter)) return undefined;
  if (letter === "j" || letter === "V") return { letters: letter === "j" ? "DDD" : "ww" };
  const letters = letter === "z" && flags.includes(":") ? "xxx" : WORDS[letter];
  if (!letters) return undefined;
  const change = flags.includes("^") ? "upper" : letter === "P" && "lower";
  return change ? { letters, finish: (text) => pipe(text, change, [], "text") } : { letters };
}

function quoted(text: string): string {
  return text.replaceAll("'", "''").replace(/[A-Za-z](?:.*[A-Za-z])?/s, "'$&'");
}
