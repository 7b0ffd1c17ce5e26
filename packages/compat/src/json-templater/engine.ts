import { createEngine, type Engine, type Expression, type Scope } from "@infill/core";
import { isObject, ownMember } from "../shared/javascript.js";
import { matching, parseTags } from "../shared/tags.js";

const TAG = /\{\{[\w\-./:;<=>?@[\\\]^]+\}\}/g;

/** A key with dots in it goes before the path that it spells. */
function toPath(raw: string): Expression {
  const name = raw.slice(2, -2);
  const whole: Expression = { type: "path", keys: [name] };
  if (!name.includes(".")) return whole;
  const operand: Expression = { type: "path", keys: name.split(".") };
  return { type: "chain", operand: whole, steps: [{ type: "fallback", operand }] };
}

export const engine: Engine = createEngine({
  syntax: { name: "json-templater", parse: parseTags(matching(TAG), toPath) },
  // Text has no keys here, and null is as good as missing.
  lookup: (container, key) =>
    isObject(container) ? (ownMember(container, key) ?? undefined) : undefined,
  missing: "keep",
  print: (value, context) => (isObject(value) ? context.print(value) : String(value)),
});

/** An object stays what it is if its tag is the whole source. All else becomes text. */
export function fill(source: string, scope: Scope): unknown {
  const value = scope.evaluate(engine.compile(source));
  return isObject(value) ? value : String(value);
}
