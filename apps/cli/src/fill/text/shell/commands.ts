// What bash's commands do with their words, once the quotes are gone.
import { MASK } from "../joiner.js";
import type { Command, Word } from "./script.js";

/** As `code`; or as `arithmetic` or a variable's `name`, where a subscript may hold a command. */
export type Reading = "code" | "arithmetic" | "name";

/** Is told what a command does. */
export interface Effects {
  evaluates(word: Word, reading: Reading): void;
  /** A word that is harmless unless it turns out to be an option, or an array. */
  mayEvaluate(word: Word): void;
  assigns(name: string, value: Word): void;
  declares(name: string, options: string): void;
  calls(name: string, args: readonly Word[]): void;
}

const ASSIGNMENT = /^["']?([\p{L}_][\p{L}\w]*)(?:\[.*?\])?\+?=/su;
const COMPARISON = /^-(?:eq|ne|lt|le|gt|ge)$/;
const SHELL = /(?:^|\/)(?:(?:ba|da|a|k|z)?sh|su)$/;
const SSH_OPTION_WITH_VALUE = /^-\w*[BbcDEeFIiJLlmOoPpQRSWw]$/;

/** For each builtin, the options whose value it evaluates. */
const OPTIONS = new Map<string, [RegExp, Reading]>([
  ["[[", [/^-v$/, "name"]],
  ["[", [/^-v$/, "name"]],
  ["test", [/^-v$/, "name"]],
  ["printf", [/^-v$/, "name"]],
  ["wait", [/^-\w*p$/, "name"]],
  ["mapfile", [/^-\w*C$/, "code"]],
  ["readarray", [/^-\w*C$/, "code"]],
  ["compgen", [/^-\w*[CFW]$/, "code"]],
  ["complete", [/^-\w*[CFW]$/, "code"]],
  ["bind", [/^-\w*x$/, "code"]],
]);

export function readCommand(command: Command, effects: Effects): void {
  const { words } = command;
  let first = 0;
  while (words[first] && assign(words[first] as Word, effects)) first++;
  while (/^(?:command|builtin|-p|--)$/.test(plain(words[first]))) first++;
  const name = plain(words[first]);
  const args = words.slice(first + 1);
  const evaluate = (some: readonly Word[], reading: Reading): void => {
    for (const word of some) effects.evaluates(word, reading);
  };

  const [option, reading] = OPTIONS.get(name) ?? [];
  if (option && reading) {
    evaluate(
      args.filter((_, at) => option.test(plain(args[at - 1]))),
      reading,
    );
    // The value may bring the option with it, or follow one that is itself a value.
    const isTest = name === "[" || name === "test";
    const doubtful = args.filter((word, at) =>
      isTest
        ? isUnknown(args[at - 1])
        : name !== "[[" && !at && (isUnknown(word) || word.text.startsWith("-")),
    );
    for (const word of doubtful) effects.mayEvaluate(word);
  }
  evaluate(codeForShell(command), "code");
  effects.calls(name, args);

  switch (name) {
    case "[[":
      evaluate(
        args.filter((_, at) =>
          [args[at - 1], args[at + 1]].some((it) => COMPARISON.test(plain(it))),
        ),
        "arithmetic",
      );
      return;
    case "let":
      evaluate(args, "arithmetic");
      return;
    case "eval":
    case "alias":
    case "trap":
      evaluate(args, "code");
      return;
    case "unset":
      evaluate(args, "name");
      return;
    case "getopts":
      evaluate(args.slice(1, 2), "name");
      return;
    case "source":
    case ".":
      evaluate([...inputOf(command), ...args.filter((it) => it.text.startsWith("<("))], "code");
      return;
    case "read":
    case "mapfile":
    case "readarray": {
      const withValue = name === "read" ? /^-\w*[dinNptu]$/ : /^-\w*[dnOsuCc]$/;
      const names = args.filter((_, at) => !withValue.test(plain(args[at - 1])));
      const input = inputOf(command);
      for (const variable of new Set([...names.map(plain).slice(0, 50), "REPLY", "MAPFILE"])) {
        for (const word of input) effects.assigns(variable, word);
      }
      evaluate(names, "name");
      return;
    }
    case "printf":
      if (plain(args[0]) !== "-v") return;
      for (const word of args.slice(2)) effects.assigns(plain(args[1]), word);
      return;
    case "for":
    case "select":
      for (const word of args.slice(2)) effects.assigns(plain(args[0]), word);
      return;
    case "declare":
    case "typeset":
    case "local":
    case "export":
    case "readonly":
      declare(args, effects);
      return;
  }
}

function assign(word: Word, effects: Effects): boolean {
  const [head, name] = ASSIGNMENT.exec(word.text) ?? [];
  if (head && name) effects.assigns(name, part(word, head.length));
  return !!head;
}

function declare(args: readonly Word[], effects: Effects): void {
  const options = [...new Set(args.map((it) => /^-\w+$/.exec(plain(it))?.[0] ?? "").join(""))].join(
    "",
  );
  for (const word of args) {
    const [head = word.text, name = plain(word)] = ASSIGNMENT.exec(word.text) ?? [];
    effects.evaluates(part(word, 0, head.length), "name");
    effects.declares(name, options);
    assign(word, effects);
    // Quoted or not, `(…)` is read again as the items of an array.
    if (/a/i.test(options) && word.text[head.length] !== "(") effects.mayEvaluate(word);
  }
}

/** The words that another shell will read: after `sh -c`, after `ssh host`, or as its input. */
function codeForShell(command: Command): Word[] {
  const { words } = command;
  const texts = words.map(plain);
  if (/^(?:echo|printf|\[\[?|test|case|for|grep)$/.test(texts[0] ?? "")) return [];
  const start = texts.findIndex((it) => SHELL.test(it) || it === "ssh");
  if (start < 0) return [];
  const isSsh = texts[start] === "ssh";
  const withValue = isSsh ? SSH_OPTION_WITH_VALUE : /^[-+]\w*[oO]$/;
  const isOperand = (it: string, at: number): boolean =>
    !/^[-+]/.test(it) && !withValue.test(texts[at - 1] ?? "");
  const operandAfter = (from: number): number =>
    texts.findIndex((it, at) => at > from && isOperand(it, at));
  const operand = operandAfter(start);
  if (isSsh) {
    // Elsewhere it is likely the name of a service or a package.
    if (start && !/^(?:sudo|exec|env|timeout|sshpass|command|\w+=.*)$/s.test(texts[0] ?? ""))
      return [];
    const rest = operand < 0 ? [] : words.slice(operand + 1);
    return rest.length && !rest.some((it) => SHELL.test(plain(it)))
      ? rest
      : [...rest, ...inputOf(command)];
  }
  const isSu = texts[start]?.endsWith("su");
  const options = texts.slice(0, operand < 0 || isSu ? undefined : operand);
  const flag = options.findIndex((it, at) => at > start && /^-[a-z]*c[a-z]*$/.test(it));
  if (flag >= 0) return words.slice(Math.max(operandAfter(flag), flag + 1)).slice(0, 1);
  return operand < 0 || isSu || options.includes("-s") ? inputOf(command) : [];
}

/** What a command reads, as far as the script shows it. */
function inputOf({ input, pipedFrom }: Command): Word[] {
  if (!pipedFrom) return input;
  const isPrinted = /^(?:echo|printf)$/.test(plain(pipedFrom.words[0]));
  return [...input, ...pipedFrom.input, ...(isPrinted ? pipedFrom.words : [])];
}

/** Whether a word begins with a token or an expansion. */
function isUnknown(word: Word | undefined): boolean {
  return [MASK, "$"].includes(plain(word).charAt(0));
}

function plain(word: Word | undefined): string {
  return word?.text.replace(/['"\\]/g, "") ?? "";
}

function part(word: Word, from: number, to = word.text.length): Word {
  return {
    ...word,
    start: word.start + from,
    end: word.start + to,
    text: word.text.slice(from, to),
  };
}
