import {
  type Context,
  checkOptions,
  InfillError,
  isPlainObject,
  isYes,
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

export function readRequest([options, ...more]: readonly unknown[], context: Context): Request {
  if (!isPlainObject(options) || more.length) {
    throw new InfillError("plugin", "A rule takes one object of options, such as { times: 3 }");
  }
  context.charge(5);
  checkOptions(options, Object.keys(PLAIN_REQUEST), "plugin");
  const read = (name: keyof Request): unknown => context.read(options, name);
  const times = toNumber(read("times") ?? 1, context);
  if (!Number.isInteger(times) || times < 0) {
    throw new InfillError("plugin", '"times" must be a whole number, 0 or more');
  }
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
