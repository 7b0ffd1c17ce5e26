// Holds a value against what is needed of it.
import type { ValueKind } from "@infill/core";
import { charge } from "../budget.js";
import type { Value } from "../flow/facts.js";
import type { Fixer } from "../problems/fixes.js";
import { kindsNamed, kindsOf } from "../problems/wording.js";
import { fit } from "../types/fit.js";
import { has, present, type Type, without } from "../types/shape.js";
import type { Context } from "./context.js";

/** Reports why a value may be missing. */
export function demandPresent(context: Context, { type, label }: Value, fix?: Fixer): void {
  const { missing } = context.engine.settings;
  if (context.flow.isDead) return;
  for (const shape of type) {
    if (shape.kind !== "missing") continue;
    const { why, name } = shape.gap ?? { why: "optional", name: label };
    if (why === "unknown") {
      context.report("unknown-name", { name });
    } else if (context.setup.hasSchema && (missing === "error" || missing === "keep")) {
      const severity = missing === "keep" ? "warning" : "error";
      const finding = { id: `maybe-missing.${why}`, params: { name }, fix, severity } as const;
      context.problems.add(context.site, context.place, finding);
    }
  }
}

/** Reports what `user` cannot take. It gives false if there is any. Missing is not its concern. */
export function demandKinds(
  context: Context,
  user: string,
  kinds: readonly ValueKind[] | undefined,
  { type, label: name }: Pick<Value, "type" | "label">,
  areItems?: boolean,
): boolean {
  if (!kinds) return true;
  charge(type.length * kinds.length * 2);
  const shapes = without(type, "missing");
  const fitting = (verdict: string): Type =>
    shapes.filter((shape) => fit(shape, kinds, context.scope) === verdict);
  const wrong = fitting("no");
  const expected = (): string => kindsNamed(kinds);
  if (present(wrong).length || (wrong.length && wrong.length === type.length)) {
    const isSure = present(wrong).length === present(type).length;
    const id = areItems ? "wrong-type.items" : isSure ? "wrong-type" : "wrong-type.sometimes";
    context.reportIfReached(id, { user, name, expected: expected(), found: kindsOf(wrong) });
  } else if (has(wrong, "null")) {
    context.reportIfReached("maybe-missing.null", { name });
  } else if (fitting("maybe").length) {
    context.reportIfReached("doubtful.text", { user, name, expected: expected() });
  }
  return !wrong.length;
}
