import type { Context } from "@infill/core";
import { capitalize } from "./letter-case.js";

const INNER_APOSTROPHE = /(?<=\p{L})['’](?=\p{L})/gu;
const SEPARATOR = /[^\p{L}\p{N}\p{M}]/u;
/** In `userID`, `XMLFile` and `utf8Text`, but not before the plural of `URLs`. */
const HUMP = /(?<=[\p{Ll}\p{N}]\p{M}?)(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})(?!.s(?!\p{Ll}))/gu;
const ACCENTS = /(?<=\p{Script=Latin})\p{M}{1,9}/gu;

/** Letters that are more than a Latin one with an accent, each followed by its Latin spelling. */
const SPELLINGS =
  "ßss æae œoe øo đd ðd þth łl ıi ħh аa бb вv гg ґg дd еe ёyo єye жzh зz иi іi їyi йy кk лl мm " +
  "нn оo пp рr сs тt уu ўu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya ђdj јj љlj њnj ћc џdz";
let spellings: Map<string, string> | undefined;

const STEPS_PER_CHARACTER = 3;

export function snake(text: string, context: Context): string {
  return identifierWords(text, context).join("_");
}

export function kebab(text: string, context: Context): string {
  return identifierWords(text, context).join("-");
}

export function camel(text: string, context: Context): string {
  const words = identifierWords(text, context);
  return words.map((word, i) => (i ? capitalize(word, context) : word)).join("");
}

/** Latin and Cyrillic become ASCII. Other scripts stay, since a slug without them says nothing. */
export function slug(text: string, context: Context): string {
  context.charge(text.length * STEPS_PER_CHARACTER);
  // Normalizing sorts a run of marks, in time that grows with the square of its length.
  const tame = text.replace(/(?<=[\p{M}ﾞﾟ]{9})[\p{M}ﾞﾟ]/gu, "").normalize("NFKC");
  context.charge(tame.length * STEPS_PER_CHARACTER);
  spellings ??= new Map(SPELLINGS.split(" ").map((entry) => [entry.charAt(0), entry.slice(1)]));
  const latin = tame
    .toLowerCase()
    .replace(/[ß-ґ]/g, (letter) => spellings?.get(letter) ?? letter)
    .normalize("NFD")
    .replace(ACCENTS, "")
    .normalize();
  return wordsOf(latin).join("-");
}

function identifierWords(text: string, context: Context): string[] {
  context.charge(text.length * STEPS_PER_CHARACTER);
  return wordsOf(text.replace(HUMP, " ").toLowerCase());
}

function wordsOf(text: string): string[] {
  const pieces = text.replace(INNER_APOSTROPHE, "").split(SEPARATOR);
  // A mark alone, such as the selector after an emoji, is no word.
  return pieces.filter((piece) => /[\p{L}\p{N}]/u.test(piece));
}
