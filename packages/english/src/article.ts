import { isInitialism } from "./capitals.js";

/** Letters whose names start with a vowel sound. */
const VOWEL_LETTER = /^[aefhilmnorsx]/i;
/** Lower-case letters that nobody can say as a word: ssh, mp3, x-ray, nth. */
const UNSAYABLE = /^(?:.|[^aeiouy]+|xml.*|xbox.*|xmas|mri|npm.*)$/;
/** Titles, which are read as the words that they stand for. */
const TITLE = /^(?:mrs?|ms|st|sr|sgt|lt|mt|ft|hm+|mm+|sh+)$/;

const SILENT_H = /^(?:heir|honest|honou?r|hour|hors$|hommage)/;
const SAID_WITH_W = /^(?:once$|one(?![ir])|oui)/;
const SAID_WITH_Y =
  /^(?:eu(?!ler)|ew|u[bcfgklrstv][aeiouy]|ukr|unanim|unary|uni|uy|u[ix]|ur[li]|usb|utf|uuid)/;
/** The prefix un- before an i, and the few other words in which that u is no "you". */
const SAID_WITH_U = /^(?:uni(?:[mn]|de|ll|rr|ssu|gn|ron)|uber|ubuntu)/;

/** The article for a phrase, by its first sound. */
export function articleFor(phrase: string, isBritish: boolean): "a" | "an" {
  // "minus eight", "plus eight", "point eight", "number eight"
  if (/^[-−+.#]\d/.test(phrase)) return "a";
  const plain = phrase.normalize("NFD").replace(/\p{M}/gu, "");
  const [start = ""] = /\d+(?:,\d{3})*|\p{L}+/u.exec(plain) ?? [];
  const isVowel = /^\d/.test(start) ? isVowelNumber(start) : isVowelWord(start, isBritish);
  return isVowel ? "an" : "a";
}

/** Eight, eleven and eighteen, also of thousands, of millions, or of hundreds in a year. */
function isVowelNumber(digits: string): boolean {
  if (digits.startsWith("8")) return true;
  const { length } = digits.replaceAll(",", "");
  return /^1[18]/.test(digits) && (length % 3 === 2 || length === 4);
}

function isVowelWord(word: string, isBritish: boolean): boolean {
  // Only the first piece of mRNA, iPhone, XMLHttpRequest or URLs is heard first.
  const [piece = word] =
    /^(?:[A-Z]{2,}(?=s$|[A-Z][a-z]{2}|$)|[A-Z]?[a-z]+|[A-Z]+)/.exec(word) ?? [];
  const lower = piece.toLowerCase();
  if (isInitialism(piece)) return VOWEL_LETTER.test(piece);
  if (UNSAYABLE.test(lower) && !TITLE.test(lower)) return VOWEL_LETTER.test(lower);
  if (SILENT_H.test(lower) || (!isBritish && /^herb(?:s|al.*)?$/.test(lower))) return true;
  if (SAID_WITH_W.test(lower)) return false;
  if (SAID_WITH_Y.test(lower)) return SAID_WITH_U.test(lower);
  return /^(?:[aeiouæœø]|y[tv])/.test(lower);
}
