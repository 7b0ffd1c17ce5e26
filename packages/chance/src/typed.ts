// Values from a command line, a .env file or a table are text, which Chance would ignore or misuse.
import { isPlainObject, type Scope, toNumber } from "@infill/core";

/** Counts, lengths and dates are not here: the guard reads those. */
const NUMBER =
  /^(?:(?:min|max)(?:Age|_[a-z]+)?|day|dev|fixed|hour|likelihood|mean|millisecond|minute|month|numerals|precision|second|version|year)$/;
const FLAGS = new Set(
  `alpha american armed_forces blurred capitalize dashes formatted full future grayscale greyscale
  include_prerelease jazz linebreak middle middle_initial mobile numeric parens plusfour prefix
  punctuation rank raw short_suffix ssnFour string suffix sum symbols territories twentyfour
  us_states_and_dc weekday_only`.split(/\s+/),
);

/** An object of options, with text read as a number or a boolean where Chance expects one. */
export function typed(options: unknown, scope: Scope): unknown {
  if (!isPlainObject(options)) return options;
  const copy = { ...options };
  for (const [key, value] of Object.entries(options)) {
    if (key === "exclude" && Array.isArray(value)) {
      copy[key] = value.map((item) => toNumber(item, scope));
    } else if (typeof value === "string" && NUMBER.test(key)) {
      copy[key] = toNumber(value, scope);
    } else if ((value === "true" || value === "false") && FLAGS.has(key)) {
      copy[key] = value === "true";
    }
  }
  return copy;
}
