import { parseArgs } from "node:util";
import { suggest } from "@infill/core";
import { wrongCall } from "../system/problem.js";
import { FLAGS, type Flag, type FlagName } from "./flags.js";

/** A flag with its value, which is empty for a switch; or, without a flag, an operand. */
export interface Word {
  readonly flag?: FlagName;
  readonly value: string;
}

/** What other tools call our flags. */
const HABITS = new Map<string, FlagName>([
  ["env-file", "data"],
  ["values", "data"],
  ["var", "set"],
  ["output", "out"],
  ["output-dir", "out-dir"],
  ["in-place", "write"],
  ["i", "write"],
  ["v", "version"],
]);

/** Splits a command line into words, in order, and checks each by itself. */
export function readWords(args: readonly string[]): Word[] {
  const options = Object.fromEntries(
    [...FLAGS].map(([name, flag]) => {
      const type = takesValue(flag) ? "string" : "boolean";
      return [name, { type, ...(flag.short && { short: flag.short }) }] as const;
    }),
  );
  const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  return tokens.flatMap((token): Word[] => {
    if (token.kind === "option-terminator") return [];
    if (token.kind === "positional") return [{ value: token.value }];
    const { name, rawName, value, inlineValue } = token;
    const flag = FLAGS.get(name);
    if (!flag) {
      const near = HABITS.get(name) ?? suggest(name, FLAGS.keys());
      throw wrongCall(`Unknown flag ${rawName}${near ? "" : ": see --help"}`, near && `--${near}`);
    }
    checkValue(rawName, flag, !inlineValue && isFlag(value) ? undefined : value);
    return [{ flag: name as FlagName, value: value ?? "" }];
  });
}

function checkValue(name: string, flag: Flag, value: string | undefined): void {
  const { choices } = flag;
  if (!takesValue(flag)) {
    if (value !== undefined) throw wrongCall(`${name} takes no value`);
  } else if (value === undefined || (value === "" && flag.value !== "TEXT")) {
    throw wrongCall(`${name} needs a value: ${choices?.join(", ") ?? flag.value}`);
  } else if (choices && !choices.includes(value)) {
    throw wrongCall(`${name} takes one of ${choices.join(", ")}`, suggest(value, choices));
  }
}

function takesValue(flag: Flag): boolean {
  return !!(flag.value ?? flag.choices);
}

/** Tells a forgotten value, as in `-o --write`, from one that starts with a dash. */
function isFlag(word = ""): boolean {
  return [...FLAGS].some(([name, { short }]) => word === `--${name}` || word === `-${short}`);
}
