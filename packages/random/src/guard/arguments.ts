import { type Context, InfillError, isPlainObject, toNumber } from "@infill/core";

/**
 * How an argument is read. Without a kind it is copied as plain data.
 * - `size`: a count or a length. `range`: a size, or `{ min, max }`. `shorthand`: a size, or options.
 * - `date`: a `Date`, epoch milliseconds or ISO 8601 text.
 * - `list`, `record`: items to choose among, which are handed on and back as they are.
 */
export type Kind = "size" | "range" | "shorthand" | "date" | "list" | "record";

/** Libraries do work on their options that is far from linear. */
const LONGEST_TEXT = 10_000;
const STEPS_PER_VALUE = 6;
const STEPS_PER_CHARACTER = 1;
const STEPS_PER_PARSE = 30;

/** Copies of a call's arguments that hold only plain data, which the library is free to change. */
export class Arguments {
  readonly values: unknown[];
  /** The greatest count or length. */
  size = 0;
  /** The length of the longest text. */
  longest = 1;
  readonly texts: string[] = [];

  constructor(
    args: readonly unknown[],
    takes: readonly (Kind | undefined)[],
    readonly options: Readonly<Record<string, Kind>>,
    readonly context: Context,
  ) {
    this.values = args.map((arg, index) => this.#read(arg ?? undefined, takes[index], 0));
  }

  #read(value: unknown, kind: Kind | undefined, depth: number): unknown {
    this.context.charge(STEPS_PER_VALUE);
    if (value === undefined || value === null) return kind ? undefined : value;
    switch (kind) {
      case "size":
        return this.#size(value);
      case "range":
        return isPlainObject(value) ? this.#range(value) : this.#size(value);
      case "shorthand":
        return isPlainObject(value) ? this.#copy(value, depth) : this.#size(value);
      case "date":
        return this.#date(value);
      case "list":
        if (!Array.isArray(value)) throw new InfillError("plugin", "Expected a list");
        return Array.from(value, (_item, index) => this.context.read(value, index));
      case "record":
        if (!isPlainObject(value)) throw new InfillError("plugin", "Expected an object");
        return this.#entries(value, (item) => item);
      default:
        return this.#copy(value, depth);
    }
  }

  #copy(value: unknown, depth: number): unknown {
    const { context } = this;
    if (depth >= context.limits.depth) {
      throw new InfillError("limit", "An argument is too deep, or circular", {
        setting: "limits.depth",
      });
    }
    if (Array.isArray(value)) {
      return Array.from(value, (_item, index) =>
        this.#read(context.read(value, index), undefined, depth + 1),
      );
    }
    if (isPlainObject(value)) {
      return this.#entries(value, (item, key) => {
        const kind = !depth && Object.hasOwn(this.options, key) ? this.options[key] : undefined;
        const isBound = key === "min" || key === "max";
        return this.#read(isBound && !kind ? toBound(item) : item, kind, depth + 1);
      });
    }
    if (typeof value === "number" || typeof value === "boolean") return value;
    // A `Date` too, which the library would print in the host's zone.
    const text = this.#text(context.print(value));
    return typeof value === "bigint" ? value : text;
  }

  #entries(record: object, convert: (item: unknown, key: string) => unknown): object {
    const keys = Object.keys(record);
    this.context.charge(STEPS_PER_VALUE * keys.length);
    const entries: [string, unknown][] = [];
    for (const key of keys) {
      this.context.reserve(key.length);
      const item = this.context.read(record, key);
      if (item !== undefined) entries.push([key, convert(item, key)]);
    }
    return Object.fromEntries(entries);
  }

  #text(text: string): string {
    if (text.length > LONGEST_TEXT) {
      throw new InfillError("limit", `An argument is longer than ${LONGEST_TEXT} characters`);
    }
    // To make a user name or a slug, a library spells each character out, some as eighteen.
    this.context.charge(text.normalize("NFKD").length * STEPS_PER_CHARACTER);
    // Libraries look options up in plain objects, some after changing their case.
    if (text in Object.prototype || text.toLowerCase() in Object.prototype) {
      throw new InfillError("plugin", "An argument names a member that every object inherits");
    }
    this.longest = Math.max(this.longest, text.length);
    this.texts.push(text);
    return text;
  }

  #size(value: unknown): number {
    if (typeof value === "string") this.context.charge(STEPS_PER_PARSE);
    const size = value === Infinity ? value : toNumber(value, this.context);
    if (size < 0 || size !== Math.floor(size)) {
      throw new InfillError("plugin", "A count or length must be a whole number, 0 or more");
    }
    this.size = Math.max(this.size, size);
    return size;
  }

  #range(range: object): { min: number; max: number } {
    const max = this.context.read(range, "max");
    if (max === undefined) throw new InfillError("plugin", 'A range needs its "max"');
    return { min: this.#size(this.context.read(range, "min") ?? 0), max: this.#size(max) };
  }

  /** Reads a date as the option `now` is read, since `new Date` would use the host's zone. */
  #date(value: unknown): Date {
    this.context.charge(STEPS_PER_PARSE);
    const isReadable = typeof value === "string" ? value.length < 50 : typeof value === "number";
    try {
      if (isReadable || value instanceof Date) {
        const options = { now: value as Date, timeZone: "UTC" };
        return this.context.engine.run(undefined, options, (scope) => scope.now);
      }
    } catch {
      // Its message would speak of "now".
    }
    throw new InfillError("plugin", "Expected a date, such as 2024-12-31 or 2024-12-31T18:00Z");
  }
}

/** Numbers from a CSV file or a command line are text, which a library would join, not add. */
function toBound(value: unknown): unknown {
  const isNumeric = typeof value === "string" && value.length < 16 && /^-?\d+(\.\d+)?$/.test(value);
  return isNumeric ? Number(value) : value;
}
