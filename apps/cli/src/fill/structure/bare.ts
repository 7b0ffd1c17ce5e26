import { InfillError, type Key, type Scope, toDecimal, walk } from "@infill/core";
import { type Data, readPath } from "../../input/data/load.js";
import type { Leaf } from "./layout.js";
import type { RowNames } from "./row-names.js";

const DOLLAR_SYNTAXES = ["shell", "compose"];

/** What JSON and every version of YAML read as the same number or boolean. */
const LITERAL = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/;
const NUMBER_WITH_MARKS = /^-?(?:0|[1-9][\d\s.'’]*)?(?:,[\d.,]+|\.\d{3})$/;

/**
 * The number or boolean that `text` spells, if a bare token took it from a source without types:
 * `port: {{ port }}` with `--set port=8080`. Text from a typed source or a filter stays text.
 */
export function bareLiteral(
  text: string,
  leaf: Leaf,
  { data, scope, rowNames }: { data: Data; scope: Scope; rowNames: RowNames },
): string | undefined {
  const hasMarks = scope.decimal !== undefined && NUMBER_WITH_MARKS.test(text);
  if (leaf.style !== "plain" || !leaf.expression || !(hasMarks || LITERAL.test(text)))
    return undefined;
  const paths: (readonly Key[])[] = [];
  let isComputed = false;
  let isCell = false;
  walk(leaf.expression, (node) => {
    if (node.type === "path") {
      const [name, ...column] = node.keys;
      if (readPath(data.values, node.keys) === text) paths.push(node.keys);
      isCell ||= !!data.hasCell && rowNames(leaf).has(`${name}`) && data.hasCell(column, text);
    }
    isComputed ||= node.type === "filter" || (node.type === "call" && node.name !== "omit");
  });
  // In the shell's syntax a default such as `${PORT:-8080}` is untyped too.
  const isUntyped = DOLLAR_SYNTAXES.includes(scope.engine.settings.syntax.name)
    ? paths.every(data.isUntyped)
    : !isComputed && (isCell || paths.some(data.isUntyped));
  if (!isUntyped) return undefined;
  return hasMarks ? readMarks(text, scope) : text;
}

/** A bare token that ends in `| json` or `| quote` has written its own JSON, as it would in text. */
export function ownJson(text: string, { style, expression }: Leaf): string | undefined {
  const last = style === "plain" && expression?.type === "chain" && expression.steps.at(-1);
  const name = last && last.type === "filter" ? last.name : "";
  if (name === "quote" && /^".*"$/s.test(text)) return JSON.stringify(text.slice(1, -1));
  if (name !== "json") return undefined;
  try {
    JSON.parse(text);
    return text.replace(/\n\s*/g, " ");
  } catch {
    return undefined;
  }
}

function readMarks(text: string, scope: Scope): string | undefined {
  try {
    const plain = toDecimal(text, scope);
    return LITERAL.test(plain) ? plain : undefined;
  } catch (error) {
    if (error instanceof InfillError && error.setting && scope.decimal === "unknown") throw error;
    return undefined;
  }
}
