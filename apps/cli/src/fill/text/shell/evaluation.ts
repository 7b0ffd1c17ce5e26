// Finds the tokens whose values bash would evaluate after it has removed their quotes.
import type { Span } from "@infill/core";
import { type Effects, type Reading, readCommand } from "./commands.js";
import type { Script, Word } from "./script.js";

/**
 * Weakest first. A value that is `passed on` may reach an expression through a variable, a command's
 * output or an option. The others say what the value itself is read as.
 */
const RISKS = ["passed on", "code", "expression", "index"] as const;

export type Risk = (typeof RISKS)[number];

/** The variables whose values bash itself evaluates. */
const SPECIAL: Record<string, Reading> = Object.fromEntries([
  ..."RANDOM SRANDOM OPTIND HISTCMD SECONDS BASHPID".split(" ").map((name) => [name, "arithmetic"]),
  ..."PS0 PS1 PS2 PS4 BASH_ENV".split(" ").map((name) => [name, "name"]),
  ["PROMPT_COMMAND", "code"],
]);
const PARAMETER = /^\$\{([#!]?)(\w+|[@*])(\[.*\])?(:[^-=?+].*|@P)?/s;
const FUNCTION = /\bfunction[ \t]+([\w:.-]+)|(?<![\w:.-])([\w:.-]+)[ \t]*\([ \t]*\)/g;
/** Stands for `$1`, `$@` and their like, since `shift` makes one of another. */
const ARGUMENTS = "@";

/** The risk of each token, if it has one. `text` has its tokens masked. */
export function risksOf(
  text: string,
  script: Script,
  tokens: readonly Span[],
): (Risk | undefined)[] {
  const risks: (Risk | undefined)[] = tokens.map(() => undefined);
  const values = new Map<string, Word[]>();
  const keyed = new Set<string>();
  const functions = new Set(["set", ...[...text.matchAll(FUNCTION)].map(([, a, b]) => a ?? b)]);
  /** The variables that are evaluated, each as `reading name`. It grows as it is gone through. */
  const evaluated = new Set(Object.entries(SPECIAL).map(([name, reading]) => `${reading} ${name}`));

  function mark(word: Word, risk: Risk): void {
    for (const index of indexesIn(tokens, word)) {
      const isDirect = script.quotings[index]?.depth === word.depth;
      const own = isDirect || risk === "code" ? risk : "passed on";
      if (RISKS.indexOf(own) > RISKS.indexOf(risks[index] as Risk)) risks[index] = own;
    }
  }

  function evaluate(word: Word, reading: Reading, risk: Risk): void {
    mark(word, risk);
    for (const index of indexesIn(script.uses, word)) {
      evaluated.add(`${reading} ${script.uses[index]?.name.replace(/^[\d*]$/, ARGUMENTS)}`);
    }
    // Arithmetic reads a variable without a `$`, and so does a subscript in a name.
    const bare =
      reading === "arithmetic" ? word.text : reading === "name" && /\[.*/s.exec(word.text)?.[0];
    for (const [name] of (bare || "").matchAll(/(?<![\w#]|#\w)[a-z_]\w*/gi))
      evaluated.add(`arithmetic ${name}`);
  }

  const effects: Effects = {
    evaluates: (word, reading) =>
      evaluate(word, reading, reading === "code" ? "code" : "expression"),
    mayEvaluate: (word) => mark(word, "passed on"),
    assigns(name, value) {
      if (!values.has(name)) values.set(name, []);
      values.get(name)?.push(value);
    },
    declares(name, options) {
      if (options.includes("A")) keyed.add(name);
      if (options.includes("i")) evaluated.add(`arithmetic ${name}`);
      if (options.includes("n")) evaluated.add(`name ${name}`);
    },
    calls(name, args) {
      if (functions.has(name)) for (const word of args) effects.assigns(ARGUMENTS, word);
    },
  };
  for (const command of script.commands) readCommand(command, effects);

  for (const word of script.expansions) {
    if (word.opener === "${") {
      const [, sign, name = "", subscript = "", rest = ""] = PARAMETER.exec(word.text) ?? [];
      const variable = name.replace(/^[\d*]+$/, ARGUMENTS);
      if (sign === "!" && !/^\[[@*]\]$/.test(subscript)) evaluated.add(`name ${variable}`);
      if (rest === "@P") evaluated.add(`code ${variable}`);
      const sums = (keyed.has(name) ? "" : subscript) + (rest === "@P" ? "" : rest);
      const start = word.start + 2 + `${sign}${name}`.length;
      if (sums) effects.evaluates({ ...word, start, text: sums }, "arithmetic");
    } else if (word.opener === "[" && keyed.has(arrayBefore(text, word.start))) {
      effects.mayEvaluate(word);
    } else if (word.opener === "[") {
      evaluate(word, "arithmetic", "index");
    } else {
      effects.evaluates(word, word.opener === ">&" ? "code" : "arithmetic");
    }
  }

  for (const entry of evaluated) {
    const [reading, name] = entry.split(" ") as [Reading, string];
    for (const value of values.get(name) ?? []) {
      evaluate(value, reading, reading === "code" ? "code" : "passed on");
    }
  }
  return risks;
}

/** The array that a subscript belongs to, in `name[` or in `name=( … [`. */
function arrayBefore(text: string, at: number): string {
  const before = text.slice(Math.max(at - 1000, 0), at);
  const end = /\w$/.test(before) ? before.length : before.lastIndexOf("=(");
  return /(\w*)\+?$/.exec(before.slice(Math.max(end - 60, 0), Math.max(end, 0)))?.[1] ?? "";
}

/** The indexes of those spans, which are in order, that start within `outer`. */
function* indexesIn(spans: readonly Span[], outer: Span): Iterable<number> {
  let low = 0;
  for (let high = spans.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((spans[middle] as Span).start < outer.start) low = middle + 1;
    else high = middle;
  }
  while ((spans[low]?.start ?? Infinity) < outer.end) yield low++;
}
