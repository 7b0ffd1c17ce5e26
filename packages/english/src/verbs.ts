import { inCaseOf, isAbbreviation } from "./capitals.js";
import { stemOf } from "./doubling.js";
import { applyRules, pairs, type Rule } from "./table.js";
import { lookUpVerb } from "./verb-table.js";

const TO_PAST: readonly Rule[] = [
  [/e$/, "ed"],
  [/([^aeiou]|qu)y$/, "$1ied"],
];

const TO_ING: readonly Rule[] = [
  [/(?<=^(?:un|be|re|under|over|hog)?[dltv])ie$/, "ying"],
  [/^(?:be|singe|swinge)$|[eioy]e$/, "$&ing"],
  [/e$/, "ing"],
];

const TO_THIRD_PERSON: readonly Rule[] = [
  [/^(?:stomach|psych)$/, "$&s"],
  [/^(?:qu|wh)iz$/, "$&zes"],
  [/(?:[sxz]|[cs]h|[dg]o|echo|veto)$/, "$&es"],
  [/([^aeiou]|qu)y$/, "$1ies"],
  [/$/, "s"],
];

const THIRD_PERSON = new Map(pairs("be:is have:has"));

function withEnding(
  verb: string,
  rules: readonly Rule[],
  ending: string,
  isBritish: boolean,
): string {
  const special = applyRules(rules, verb);
  return special === verb ? stemOf(verb, isBritish) + ending : special;
}

/** Makes a form keep letter case. An abbreviation only gets the ending: DMed. */
function verbForm(
  ending: string,
  inflect: (verb: string, isBritish: boolean) => string,
): (word: string, isBritish: boolean) => string {
  return (word, isBritish) =>
    isAbbreviation(word) ? word + ending : inCaseOf(word, inflect(word.toLowerCase(), isBritish));
}

/** The simple past: went. */
export const past = verbForm(
  "ed",
  (verb, isBritish) => lookUpVerb(verb)?.past ?? withEnding(verb, TO_PAST, "ed", isBritish),
);

/** The past participle: gone. */
export const participle = verbForm("ed", (verb, isBritish) => {
  if (isBritish && verb === "get") return "got";
  return lookUpVerb(verb)?.participle ?? withEnding(verb, TO_PAST, "ed", isBritish);
});

/** The present participle: going. */
export const ing = verbForm("ing", (verb, isBritish) => withEnding(verb, TO_ING, "ing", isBritish));

/** The present tense after he, she or it: goes. */
export const thirdPerson = verbForm(
  "s",
  (verb) => THIRD_PERSON.get(verb) ?? applyRules(TO_THIRD_PERSON, verb),
);
