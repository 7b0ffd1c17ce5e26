import type { Location } from "@formatjs/icu-messageformat-parser";
import type { SyntaxProblem } from "@infill/core";

const BRACE_AS_TEXT = "A brace that is text goes between apostrophes: '{'";

/** The parser names its errors with constants. The first pattern that fits one gives its words. */
const REASONS: readonly (readonly [RegExp, string])[] = [
  [/CLOSING_BRACE/, 'Expected "}"'],
  [/^(EMPTY|MALFORMED)_ARGUMENT/, `Expected a name such as {count}. ${BRACE_AS_TEXT}`],
  [/ARGUMENT_TYPE/, "Expected number, date, time, plural, selectordinal or select"],
  [/SKELETON/, 'Expected a skeleton after "::"'],
  [/UNCLOSED_QUOTE/, "The apostrophe in the style is never closed"],
  [/ARGUMENT_STYLE/, "Expected a style after the comma"],
  [/OFFSET/, 'Expected a whole number after "offset:"'],
  [/DUPLICATE/, "This case is given twice"],
  [/FRAGMENT/, "Expected the case's text in braces"],
  [/SELECTOR|OPTIONS/, "Expected cases, as in {n, plural, =0 {…} one {…} other {…}}"],
  [/MISSING_OTHER/, 'The case "other" is missing'],
  [/UNMATCHED_CLOSING_TAG/, "This does not close the tag that is open"],
  [/UNCLOSED_TAG/, "The tag is never closed. A bracket that is text goes between apostrophes: '<'"],
  [/TAG/, "Expected a tag such as <b>, which has no attributes"],
];

/** What the parser threw, as a problem with a place. */
export function problemOf(error: unknown, source: string): SyntaxProblem {
  const { message, location } = error as Error & { location?: Location };
  // Only a full stack has no place.
  if (!location) {
    const reason = "The message is nested too deeply, or quotes too much at once";
    return { code: "limit", reason, start: 0, end: source.length };
  }
  const start = Math.min(location.start.offset, source.length - 1);
  const reason = REASONS.find(([pattern]) => pattern.test(message))?.[1] ?? message;
  return { reason, start, end: Math.max(location.end.offset, start + 1) };
}
