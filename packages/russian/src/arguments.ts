import { type Context, checkOptions, InfillError, suggest } from "@infill/core";
import { CASES, type Case, type Gender } from "./grammar.js";
import { PARTS, type Part } from "./person.js";

/** Every option that some filter takes. */
export interface Options {
  readonly case?: Case;
  readonly plural?: boolean;
  readonly gender?: Gender;
  readonly animate?: boolean;
  readonly part?: Part;
}

const GENDERS = ["masculine", "feminine", "neuter", "male", "female"] as const;

const READERS: { readonly [Name in keyof Options]-?: (value: unknown) => Options[Name] } = {
  case: readCase,
  plural: (value) => readFlag(value, "plural"),
  animate: (value) => readFlag(value, "animate"),
  part: (value) => readChoice(value, "part", PARTS),
  gender: (value) => {
    // Records about people say "male" and "female".
    const gender = readChoice(value, "gender", GENDERS);
    return gender === "male" ? "masculine" : gender === "female" ? "feminine" : gender;
  },
};

export function readCase(value: unknown): Case {
  return readChoice(value, "case", CASES);
}

/** Checks a filter's options. One that is missing, `null` or blank is left to be guessed. */
export function readOptions(
  given: unknown,
  names: readonly (keyof Options)[],
  context: Context,
): Options {
  if (given === undefined || given === null) return {};
  checkOptions(given, names, "plugin");
  const options: Record<string, unknown> = {};
  for (const name of names) {
    const value = context.read(given, name) ?? "";
    if (value !== "") options[name] = READERS[name](value);
  }
  return options;
}

function readChoice<Choice>(value: unknown, name: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const suggestion = typeof value === "string" ? suggest(value, choices) : undefined;
  throw new InfillError("plugin", `Expected a ${name}: ${choices.join(", ")}`, { suggestion });
}

function readFlag(value: unknown, name: string): boolean {
  if (typeof value === "boolean") return value;
  throw new InfillError("plugin", `Expected true or false for "${name}"`);
}
