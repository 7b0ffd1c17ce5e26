import { isLink, modifierLength, PARTICLES, trailerLength } from "./modifiers.js";

/** A word, and where it starts in its phrase. */
export interface Word {
  readonly text: string;
  readonly start: number;
}

/** Finds the word of a phrase that takes the ending. */
export type FindWord = (phrase: string) => Word | undefined;

/** Words joined by hyphens, or a single word. */
type Compound = Word[];

const ASIDE = /(?<=\S\s*)\([^()]*\)|<\/?[a-z][^<>]*>/g;
const WORD = /(?:[A-Z][a-z]?\.){2,}s?|[\p{L}\p{M}\d]+(?:['’.&][\p{L}\p{M}\d]+)*/gu;
const LAST_HUMP = /(?<=[a-z])[A-Z]{2,}(?:e?s)?$|(?<=[A-Za-z])[A-Z][a-z]{2,}$(?<![A-Z][SX]es)/;

/** Compounds whose adjective comes last. */
const NOUN_FIRST =
  /^(?:(?:attorney|auditor|consul|director|governor|inspector|postmaster|secretary|solicitor|surgeon)s? general|\S+ (?:apparent|designate|elect|errant|laureate|martial|royal)|notar(?:y|ies) public|(?:hanger|looker|passer|runner)s? (?:by|on|up)|days? off)$/;
/** Compounds with a link inside that are one word all the same. */
const FUSED = /^(?:free for|good for|four by|two by|one (?:on|to)|face to|peer to|will o)\b/;

function compoundsOf(phrase: string): Compound[] {
  const text = /[(<]/.test(phrase) ? phrase.replace(ASIDE, (it) => " ".repeat(it.length)) : phrase;
  const compounds: Compound[] = [];
  let end = -2;
  for (const { 0: word, index: start } of text.matchAll(WORD)) {
    if (start !== end + 1 || !/[-‐‑]/.test(text.charAt(end))) compounds.push([]);
    compounds.at(-1)?.push({ text: word, start });
    end = start + word.length;
  }
  return compounds;
}

/** Which of several words is the noun: the last one before a link, and before words such as "left". */
function headIndex(names: readonly string[], isHyphenated = false): number {
  const last = names.length - 1;
  if (last < 1 || FUSED.test(names.join(" "))) return last;
  const start = Math.min(modifierLength(names), last);
  const link = names.findIndex((_name, i) => i > start && i < last && isLink(names, i));
  let end = link < 0 ? last : link - 1;
  if (!isHyphenated) end -= trailerLength(names.slice(start, end + 1));
  return end && NOUN_FIRST.test(`${names[end - 1]} ${names[end]}`) ? end - 1 : end;
}

function nameOf(word: Word): string {
  return word.text.toLowerCase();
}

/** The noun of "cup of tea", "mother-in-law", "drive-in theater" or "userProfile". */
export const findNoun: FindWord = (phrase) => {
  const compounds = compoundsOf(phrase);
  const compound = compounds[headIndex(compounds.map((parts) => parts.map(nameOf).join("-")))];
  const word = compound?.[headIndex(compound.map(nameOf), true)];
  const hump = word && LAST_HUMP.exec(word.text);
  return hump ? { text: hump[0], start: word.start + hump.index } : word;
};

/** The verb of "give up", "double-check" or "opt-in". */
export const findVerb: FindWord = (phrase) => {
  const [compound] = compoundsOf(phrase);
  return compound?.findLast((word, i) => i === 0 || !PARTICLES.has(nameOf(word)));
};

/** The last word that is not in parentheses. */
export const findLast: FindWord = (phrase) => compoundsOf(phrase).at(-1)?.at(-1);

/** The last word, with the point of "Inc." or the apostrophe of "dogs'". */
export const findOwner: FindWord = (phrase) => {
  const word = findLast(phrase);
  const rest = word && phrase.slice(word.start);
  const isWhole =
    rest && /^(?:Co|Corp|Inc|Jr|Ltd|Sr)\.$|s['’]$/.test(rest) && !/^['‘]/.test(phrase);
  return word && isWhole ? { text: rest, start: word.start } : word;
};
