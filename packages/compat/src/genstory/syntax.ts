import type { Step, Syntax, Transformer } from "@infill/core";
import { callWith, literal } from "../shared/expressions.js";
import type { Table } from "../shared/table.js";
import { filtersFor, type Modifier } from "./modifiers.js";
import type { ExtractedToken } from "./tokens.js";

/**
 * Reads `[name:upper]` as `expand("[name]") | upper`, with the pool as a second argument where
 * `extract` finds one. An unknown modifier is left out.
 */
export function bracketSyntax(
  extract: (source: string) => (ExtractedToken & { pool?: string })[],
  expand: Transformer,
  custom?: Table<Modifier>,
): Syntax {
  const filters = filtersFor(custom);
  const toStep = (name: string): Step[] =>
    Object.hasOwn(filters, name) ? [{ type: "filter", name, args: [] }] : [];
  return {
    name: "genstory",
    transformers: { expand },
    filters,
    parse: (source) =>
      extract(source).map(({ token, pool, fullToken, modifiers, start, end }) => {
        const names = pool === undefined ? [token] : [token, pool];
        const operand = callWith("expand", names.map(literal));
        const steps = modifiers.flatMap(toStep);
        return { raw: fullToken, start, end, expression: { type: "chain", operand, steps } };
      }),
  };
}
