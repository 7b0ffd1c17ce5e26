import type { Context } from "@infill/core";

/** The languages with case rules of their own. Asking for a locale is slow, so others do not. */
const OWN_RULES = /^(?:az|el|lt|tr)(?:-|$)/i;
const FIRST_LETTER = /[\p{L}\p{N}]/u;
const WORD_START = /(?<![\p{L}\p{N}\p{M}]['’]?)\p{L}/gu;
const STEPS_PER_WORD = 3;

export function upper(text: string, context: Context): string {
  return hasOwnRules(text, context) ? text.toLocaleUpperCase(context.locale) : text.toUpperCase();
}

export function lower(text: string, context: Context): string {
  return hasOwnRules(text, context) ? text.toLocaleLowerCase(context.locale) : text.toLowerCase();
}

export function capitalize(text: string, context: Context): string {
  return text.replace(FIRST_LETTER, (letter) => initial(letter, context));
}

export function title(text: string, context: Context): string {
  context.charge(text.length);
  return text.replace(WORD_START, (letter) => initial(letter, context));
}

/** A letter as it starts a word: "ﬁ" becomes "Fi", and Georgian has no such form. */
function initial(letter: string, context: Context): string {
  context.charge(STEPS_PER_WORD);
  if (letter < "\x80") return upper(letter, context);
  if (!/\p{Changes_When_Titlecased}/u.test(letter)) return letter;
  // Greek drops accents in capitals, but not on an initial.
  const [first = "", ...rest] = letter.toUpperCase();
  return first + rest.join("").toLowerCase();
}

function hasOwnRules(text: string, context: Context): boolean {
  if (context.locale === "en" || !OWN_RULES.test(context.locale)) return false;
  context.charge(20 + text.length / 2);
  return true;
}
