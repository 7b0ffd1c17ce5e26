import { type Context, checkArgument, checkOptions, type Parameter } from "@infill/core";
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

/** Records about people say "male" and "female". */
const SEXES: ReadonlyMap<unknown, Gender> = new Map([
  ["male", "masculine"],
  ["female", "feminine"],
]);

export const GENDERS = ["masculine", "feminine", "neuter", "male", "female"];

export const CASE: Parameter = { name: "case", summary: "a case", takes: ["string"], oneOf: CASES };

const OPTIONS: Readonly<Record<keyof Options, Omit<Parameter, "name">>> = {
  case: CASE,
  plural: { summary: 'a value for "plural"', takes: ["boolean"] },
  animate: { summary: 'a value for "animate"', takes: ["boolean"] },
  part: { summary: "a part", takes: ["string"], oneOf: PARTS },
  gender: { summary: "a gender", takes: ["string"], oneOf: GENDERS },
};

/** An object of these options, as a filter's last argument. */
export function optionsParameter(...names: (keyof Options)[]): Parameter {
  const options = names.map((name): Parameter => {
    const option = OPTIONS[name];
    return { ...option, name, takes: [...option.takes, "null"], optional: true };
  });
  return { name: "options", takes: ["object", "null"], optional: true, options };
}

/** Checks a filter's options. One that is missing, `null` or blank is left to be guessed. */
export function readOptions(
  given: unknown,
  { options = [] }: Parameter,
  context: Context,
): Options {
  if (given === undefined || given === null) return {};
  const names = options.map(({ name }) => name as keyof Options);
  checkOptions(given, names, "plugin");
  const read: Record<string, unknown> = {};
  for (const name of names) {
    const value = context.read(given, name) ?? "";
    if (value === "") continue;
    checkArgument({ ...OPTIONS[name], name }, value, context);
    read[name] = SEXES.get(value) ?? value;
  }
  return read;
}

export function readCase(value: unknown, context: Context): Case {
  checkArgument(CASE, value, context);
  return value as Case;
}
