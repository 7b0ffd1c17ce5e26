import {
  type Context,
  checkOptions,
  type Described,
  exactly,
  type Filter,
  InfillError,
  type Parameter,
  type Scope,
  toDecimal,
} from "@infill/core";
import { optionsOf } from "../arguments.js";
import { intlObject } from "./cache.js";

/** How a locale reads a number. */
interface Reading {
  /** The key of its exact form, such as "=0". */
  readonly exact: string;
  readonly category: string;
  readonly text: string;
}

type Counter = (count: number, context: Context) => Reading;

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
const MAX_COUNTERS = 50;
const MAX_KEPT_COUNT = 1000;
const STEPS_PER_COUNT = 15;
const MAX_FRACTION_DIGITS = 20;

const OPTIONS: Parameter = {
  name: "options",
  takes: ["object"],
  optional: true,
  options: [{ name: "type", takes: ["string"], optional: true, oneOf: ["cardinal", "ordinal"] }],
};

export function createForms(): Described<Filter> {
  return {
    summary:
      'Picks the form for a number: an exact one such as "=0", its plural category, or other. In a form, # is the number.',
    example: '{{ (3) | forms({ one: "# file", other: "# files" }) }}',
    input: ["number"],
    args: [
      {
        name: "forms",
        summary: 'forms, such as { one: "# file", other: "# files" }',
        takes: ["object"],
        check: checkForms,
      },
      OPTIONS,
    ],
    gives: { argument: 0, item: true },
    run: createPicker(),
  };
}

/** Every locale has numbers that only `other` takes, if only fractions. */
function checkForms(forms: unknown, scope: Scope): void {
  if (fallback(forms as object, scope) !== undefined) return;
  throw new InfillError("plugin", 'There is no form "other", for the numbers that no form fits');
}

function createPicker(): Filter {
  const counters = new Map<string, Counter>();
  return (value, [forms, options], context) => {
    const { type = "cardinal" } = optionsOf(options, OPTIONS);
    let reading: Reading;
    if (Number.isSafeInteger(value) && type === "cardinal") {
      let counter = counters.get(context.locale);
      if (!counter) {
        if (counters.size >= MAX_COUNTERS) counters.clear();
        counter = createCounter(context);
        counters.set(context.locale, counter);
      }
      reading = counter((value as number) + 0, context);
    } else {
      reading = read(toDecimal(value, context), type, context);
    }
    const form =
      context.read(forms, reading.exact) ??
      context.read(forms, reading.category) ??
      fallback(forms as object, context);
    if (form === undefined) {
      throw new InfillError("plugin", `There is no form "${reading.category}", and no "other"`);
    }
    return typeof form === "string" ? withNumber(form, reading.text, context) : form;
  };
}

/** A form that is not found may have been misspelt. */
function fallback(forms: object, context: Scope): unknown {
  const names = Object.keys(forms);
  context.charge(names.length * 2);
  const categories = names.filter((name) => !name.startsWith("="));
  checkOptions(Object.fromEntries(categories.map((name) => [name, 0])), CATEGORIES, "plugin");
  return context.read(forms, "other");
}

/** Reads whole numbers in one locale. Most counts are small and come again, and Intl is slow. */
function createCounter(first: Context): Counter {
  const rules = intlObject(Intl.PluralRules, first.locale, {}, first);
  const formatter = intlObject(Intl.NumberFormat, first.locale, {}, first);
  const kept = new Map<number, Reading>();
  return (count, context) => {
    let reading = kept.get(count);
    if (reading) return reading;
    context.charge(STEPS_PER_COUNT);
    reading = { exact: `=${count}`, category: rules.select(count), text: formatter.format(count) };
    if (count >= 0 && count <= MAX_KEPT_COUNT) kept.set(count, reading);
    return reading;
  };
}

/** The category follows the digits that are shown: in English, "1 file" but "1.0 files". */
function read(decimal: string, type: unknown, context: Context): Reading {
  const [, whole = "", fraction = "", exponent] =
    /^[+-]?(\d*)\.?(\d*)(?:e(.*))?$/i.exec(decimal) ?? [];
  const places = Math.min(
    Math.max(fraction.length - Number(exponent ?? 0), 0),
    MAX_FRACTION_DIGITS,
  );
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  // Rules look only at the last digits of a large number, which a double would round away.
  const size = whole.length > 15 && !exponent ? `1${whole.slice(-9)}.${fraction}` : decimal;
  const { locale } = context;
  const rules = intlObject(Intl.PluralRules, locale, { type, ...digits }, context);
  const formatter = intlObject(Intl.NumberFormat, locale, digits, context);
  context.charge(decimal.length + Math.abs(Number(exponent ?? 0)));
  return {
    exact: `=${exactly(decimal)}`,
    category: rules.select(Number(size)),
    text: formatter.format(decimal as `${number}`),
  };
}

function withNumber(form: string, number: string, context: Context): string {
  let text = "";
  let from = 0;
  for (let at = form.indexOf("#"); at >= 0; at = form.indexOf("#", from)) {
    const isDoubled = form[at + 1] === "#";
    context.charge(2 + number.length / 8);
    text += form.slice(from, at) + (isDoubled ? "#" : number);
    from = at + (isDoubled ? 2 : 1);
  }
  context.charge(form.length / 8);
  return text + form.slice(from);
}
