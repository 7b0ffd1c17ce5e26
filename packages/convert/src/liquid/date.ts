// Liquid's `date` filter.
import { call, type Expr, literal, object, pipe } from "../write/expression.js";
import type { State } from "./state.js";
import { formatDate } from "./strftime.js";
import type { Term } from "./term.js";

const DEFAULT_FORMAT = literal("%A, %B %-e, %Y at %-l:%M %P %z");
const IN_SECONDS = object([["unit", literal("seconds")]]);
/** Such a value is hardly a number, so its unit is left unsaid. */
const NAMED_AS_DATE = /(?:_at|At|_on|[dD]ate|\bat)$/;

export function date(input: Term, given: Term | undefined, state: State): Term {
  const format = given ?? DEFAULT_FORMAT;
  const isNow = input.constant === "now" || input.constant === "today";
  const mayBeNumber = !isNow && (input.kind !== undefined || !NAMED_AS_DATE.test(input.code));
  if (!isNow && !mayBeNumber)
    state.noteOnce(
      'A date must be a Date or text that Infill reads. For a number of seconds, add { unit: "seconds" }',
    );
  else if (!isNow && input.kind !== "number")
    state.noteOnce("A date must be a Date, a number of seconds or text that Infill reads");
  const value: Expr = isNow
    ? call("now", [], { isPresent: true })
    : input.isPresent
      ? input
      : pipe(input, "nonEmpty");
  const options = mayBeNumber ? [IN_SECONDS] : [];
  if (typeof format.constant === "string" && format.constant) {
    const print = (filter: string, pattern: string): Expr =>
      pipe(value, filter, [literal(pattern), ...options], "text");
    return formatDate(format.constant, print, (message) => state.note(message));
  }
  state.note('The format must now be a pattern such as "d MMM yyyy", not strftime\'s');
  return pipe(value, "date", [format, ...options]);
}
