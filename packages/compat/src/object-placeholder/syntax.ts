import type { Expression, Syntax } from "@infill/core";
import { call, literal } from "../shared/expressions.js";
import { between, parseTags } from "../shared/tags.js";

/** The remembered name under which the items of all enclosing loops stand, by alias. */
export const ITEMS = "@";

/** Starts the keys that `toNative` makes. Unicode keeps this character out of interchange. */
export const MARK = "\uFFFF";

export const HEADER = /^@\{\{[^}]+\}\}$/;
const REFERENCE = /^&\{\{[^}]+\}\}$/;

const parseText = parseTags(between("{{", /\}\}/, /\}/), (raw) => onPath("text", raw.slice(2, -2)));

/** Reads `{{path}}` in text, `&{{path}}` as a whole string, and the keys that `toNative` makes. */
export const parse: Syntax["parse"] = (source, options) => {
  const expression = REFERENCE.test(source)
    ? onPath("reference", source.slice(3, -2))
    : source.startsWith(MARK) && readMarked(source.slice(1).trimStart());
  if (!expression) return parseText(source, options);
  return [{ raw: source, start: 0, end: source.length, expression }];
};

/** What is left of a marked key once its `#each` or `#if` has been taken. */
function readMarked(instruction: string): Expression | undefined {
  const [, verb, operand = ""] = /^(always|key|items|lacks) (.*)$/s.exec(instruction) ?? [];
  if (!verb) return undefined;
  if (verb === "always") return literal(true);
  if (verb === "key") return literal(operand.replaceAll(`#${MARK}`, "#"));
  const [path = "", alias = "current"] = operand.slice(3, -2).split("|");
  if (verb === "lacks") return onPath("lacks", path);
  const items = onPath("items", path, literal(alias.trim()), literal(operand));
  return { type: "chain", operand: items, steps: [{ type: "remember", name: ITEMS }] };
}

/** Calls a transformer with the value at a path, and the path as written. */
function onPath(name: string, written: string, ...more: Expression[]): Expression {
  const path = written.trim();
  const keys = path.replace(/\[([^[\]]*)\]/g, (_, key: string) => `.${key.trim()}`).split(".");
  return call(name, { type: "path", keys }, literal(path), ...more);
}
