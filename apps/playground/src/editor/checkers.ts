import { type Checker, createChecker, type Schema } from "@infill/check";
import { isPlainObject, type Plugin } from "@infill/core";
import { attempt } from "../attempt.js";
import { engineOf } from "../engine.js";
import { readJson } from "../json.js";
import { preview } from "../preview.js";
import { BLANK, isDelimiter, type Sketch } from "../sketch.js";
import { inJson } from "./in-json.js";

/** What answers each editor that holds templates. */
export type Checkers = Readonly<Record<"template" | "includes" | "grammar", Checker>>;

/** A part of the sketch that is wrong is left out here. The worker says what is wrong with it. */
export function checkersOf(sketch: Sketch, providers: readonly Plugin[]): Checkers {
  const isPair = isDelimiter(sketch.open) && isDelimiter(sketch.close);
  const { open, close } = isPair ? sketch : BLANK;
  const build = (rules?: unknown) => engineOf({ ...sketch, open, close }, providers, rules);
  const engine = attempt(() => build(readJson(sketch.grammar).value)) ?? build();
  const against = (schema: unknown): Checker => {
    const options = {
      schema: schema as Schema,
      delimiters: [[open, close] as const],
      locale: "en",
    };
    const checker = createChecker(engine, options);
    // A schema is read when it is first needed.
    checker.check("");
    return checker;
  };

  const schema = readJson(sketch.schema).value;
  const strict = schema === undefined ? undefined : attempt(() => against(schema));
  // The data can offer its names, but cannot tell what other data may hold.
  const checker = strict ?? {
    ...(attempt(() => against(shapeOf(readJson(sketch.data).value))) ?? against(undefined)),
    check: against(undefined).check,
  };
  return {
    template: sketch.format === "json" ? inJson(checker) : checker,
    // An include knows its caller's names, so the worker checks it as a part of the template.
    includes: { ...checker, check: () => [] },
    grammar: inJson(checker),
  };
}

/** A schema with the fields of a value. A list is taken to be like its first item. */
function shapeOf(value: unknown): object {
  if (value === undefined || value === null) return {};
  if (Array.isArray(value)) return { type: "array", items: shapeOf(value[0]) };
  if (!isPlainObject(value)) return { type: typeof value, description: preview(value) };
  const fields = Object.entries(value as object).map(([key, inner]) => [key, shapeOf(inner)]);
  return {
    type: "object",
    properties: Object.fromEntries(fields),
    required: fields.map(([key]) => key),
  };
}
