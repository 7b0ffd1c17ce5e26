import { charge } from "../budget.js";
import type { Value } from "../flow/facts.js";
import type { Fixer } from "../problems/fixes.js";
import { kindsOf } from "../problems/wording.js";
import type { Context } from "./context.js";
import { demandPresent } from "./demand.js";
import { checkEscaped } from "./escape.js";

/** How far back an opening `<script` is looked for. */
const MAX_SCRIPT = 20_000;

/** Checks a value that becomes text. */
export function checkPrinted(context: Context, value: Value, fix?: Fixer): void {
  demandPresent(context, value, fix);
  checkEscaped(context, value);
  const structures = value.type.filter(
    (shape) => shape.kind === "list" || (shape.kind === "object" && !shape.isInstance),
  );
  if (!structures.length || context.engine.settings.print || isInScript(context)) return;
  context.reportIfReached("prints-json", { name: value.label, found: kindsOf(structures) });
}

/** There, JSON is what the author wants. */
function isInScript({ site, place: { start } }: Context): boolean {
  const before = site.source.slice(Math.max(start - MAX_SCRIPT, 0), start);
  charge(before.length / 16);
  return before.lastIndexOf("<script") > before.lastIndexOf("</script");
}
