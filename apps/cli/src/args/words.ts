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
  // The command tells which flags take a value, so it is looked for as if those in doubt took none.
  const command = tokensOf(args, flagsWithSwitches(Boolean)).find(
    (token) => token.kind === "positional",
  )?.value;
  const flags = flagsWithSwitches((switchOf) => !!switchOf && switchOf === command);
  return tokensOf(args, flags).flatMap((token): Word[] => {
    if (token.kind === "option-terminator") return [];
    if (token.kind === "positional") return [{ value: token.value }];
    const { name, rawName, value, inlineValue } = token;
    const flag = flags.get(name);
    if (!flag) {
      const near = HABITS.get(name) ?? suggest(name, FLAGS.keys());
      throw wrongCall(`Unknown flag ${rawName}${near ? "" : ": see --help"}`, near && `--${near}`);
    }
    checkValue(rawName, flag, !inlineValue && isFlag(value) ? undefined : value);
    return [{ flag: name as FlagName, value: value ?? "" }];
  });
}

function flagsWithSwitches(isSwitch: (switchOf: Flag["switchOf"]) => boolean): Map<string, Flag> {
  return new Map(
    [...FLAGS].map(([name, flag]) => [name, isSwitch(flag.switchOf) ? { help: flag.help } : flag]),
  );
}

function tokensOf(args: readonly string[], flags: ReadonlyMap<string, Flag>) {
  const options = Object.fromEntries(
    [...flags].map(([name, flag]) => {
      const type = takesValue(flag) ? "string" : "boolean";
      return [name, { type, ...(flag.short && { short: flag.short }) }] as const;
    }),
  );
  return parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens;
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
