// A list prints as JSON elsewhere. In React it is likely to be a component's children.
import type { Context, Engine } from "@infill/core";

/** The filters that hand a list on as it is. */
const KEEPS = ["raw", "icu.argument"];

const derived = /* @__PURE__ */ new WeakMap<Engine, Engine>();

/** An engine that prints a list of children as React does, unless it has a `print` of its own. */
export function printingChildren(engine: Engine): Engine {
  if (engine.settings.print) return engine;
  if (!derived.has(engine)) derived.set(engine, engine.extend({ print }));
  return derived.get(engine) as Engine;
}

function print(value: unknown, context: Context): string {
  if (typeof value === "boolean" && givesList(context)) return "";
  // This charges for the whole list, and refuses one that is circular.
  const usual = context.print(value);
  if (!Array.isArray(value)) return usual;
  const children: unknown[] = value.flat(context.limits.depth);
  if (children.some((child) => typeof child === "object" && child !== null)) return usual;
  return children.map((child) => (typeof child === "boolean" ? "" : context.print(child))).join("");
}

/** The items of a list that holds an element are printed one by one, all for the same token. */
function givesList(context: Context): boolean {
  const { expression } = context.token;
  const source = expression.type === "chain" ? expression.operand : expression;
  const changes = expression.type === "chain" ? expression.steps : [];
  const keepsValue = changes.every(
    (step) => step.type === "fallback" || (step.type === "filter" && KEEPS.includes(step.name)),
  );
  if (!keepsValue || source.type !== "path") return keepsValue && source.type === "array";
  const [first, ...rest] = source.keys;
  const named = source.root ? undefined : context.recall(`${first}`);
  const start = first === undefined ? context.data : (named ?? context.read(context.data, first));
  return Array.isArray(rest.reduce((value: unknown, key) => context.read(value, key), start));
}
