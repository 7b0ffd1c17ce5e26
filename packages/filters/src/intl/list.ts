import type { Described, Filter, Parameter, Scope } from "@infill/core";
import { listOf, optionsOf } from "../arguments.js";
import { intlObject } from "./cache.js";

const STEPS_PER_ITEM = 10;

const STYLE: Parameter = {
  name: "style",
  takes: ["string", "object"],
  optional: true,
  oneOf: ["and", "or"],
  options: [
    { name: "locale", takes: ["text"], optional: true },
    {
      name: "type",
      takes: ["string"],
      optional: true,
      oneOf: ["conjunction", "disjunction", "unit"],
    },
    { name: "style", takes: ["string"], optional: true, oneOf: ["long", "short", "narrow"] },
  ],
  check: (given, scope) => void formatterOf(given, scope),
};

export const list: Described<Filter> = {
  summary: 'Joins items as a sentence does, with the locale\'s "and" or "or".',
  example: '{{ ["tea", "coffee", "juice"] | list("or") }}',
  input: ["list"],
  args: [STYLE],
  gives: "string",
  run(value, [given], context) {
    const items = listOf(value, context);
    context.charge(items.length * STEPS_PER_ITEM);
    const texts = items.map((item) => context.print(item));
    const length = texts.reduce((sum, text) => sum + text.length + 2, 0);
    context.reserve(length);
    context.charge(length / 2);
    return formatterOf(given, context).format(texts);
  },
};

function formatterOf(given: unknown, scope: Scope): Intl.ListFormat {
  const { locale = scope.locale, ...options } =
    typeof given === "string"
      ? { locale: undefined, type: given === "or" ? "disjunction" : "conjunction" }
      : optionsOf(given, STYLE);
  return intlObject(Intl.ListFormat, scope.print(locale), options, scope);
}
