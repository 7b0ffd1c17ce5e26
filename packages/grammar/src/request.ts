import {
  type Context,
  checkArgument,
  InfillError,
  isPlainObject,
  isYes,
  type Parameter,
  toNumber,
} from "@infill/core";

/** The options of one call of a rule. */
export interface Request {
  readonly times: number;
  readonly separator: string;
  /** The separator before the last pick. */
  readonly last: string;
  readonly unique: boolean;
  /** The text to share an initial with; `true` for the previous pick. */
  readonly alliterate: string | boolean;
}

export const PLAIN_REQUEST: Request = {
  times: 1,
  separator: " ",
  last: " ",
  unique: false,
  alliterate: false,
};

export const OPTIONS: Parameter = {
  name: "options",
  takes: ["object"],
  optional: true,
  options: [
    { name: "times", summary: '"times"', takes: ["integer", "null"], optional: true, min: 0 },
    { name: "separator", takes: ["text"], optional: true },
    { name: "last", takes: ["text"], optional: true },
    { name: "unique", takes: ["any"], optional: true },
    { name: "alliterate", takes: ["text"], optional: true },
  ],
};

/** Only a call that has arguments comes here, so the plain call pays for no check. */
export function readRequest([options, ...more]: readonly unknown[], context: Context): Request {
  if (!isPlainObject(options) || more.length) {
    throw new InfillError("plugin", "A rule takes one object of options, such as { times: 3 }");
  }
  context.charge(5);
  checkArgument(OPTIONS, options, context);
  const read = (name: keyof Request): unknown => context.read(options, name);
  const times = toNumber(read("times") ?? 1, context);
  const separator = context.print(read("separator") ?? PLAIN_REQUEST.separator);
  const alliterate = read("alliterate") ?? false;
  return {
    times,
    separator,
    last: context.print(read("last") ?? separator),
    unique: isYes(read("unique")),
    alliterate: typeof alliterate === "boolean" ? alliterate : context.print(alliterate),
  };
}
