import { inclineFirstname, inclineLastname, inclineMiddlename } from "lvovich";
import { CASES, type Case, type Gender } from "./grammar.js";
import { isWoman, type Part, partsOf } from "./person.js";
import { keepingCapitals, keyOf, wordList } from "./spelling.js";
import { mapWords, wordsOf } from "./words.js";

/** What the template says of a name. The rest is guessed. */
export interface NameHints {
  readonly gender?: Gender | undefined;
  readonly part?: Part | undefined;
}

const INCLINE = { first: inclineFirstname, middle: inclineMiddlename, last: inclineLastname };

/** Pieces of a name that never change. */
const isParticle =
  wordList(`фон ван дер ден де да ди дю дель ла ле аль эль ибн бен бин сен тер мак оглы
  кызы гызы улы уулу бонч`);

/** What lvovich gets wrong in men's names: an ending, and what replaces it from the genitive on. */
const MEN: readonly (readonly [RegExp, string])[] = [
  // No vowel drops out of a short or a foreign name, or where it would leave a heap of consonants.
  [/(?<=^[^аеёиоуыэюя]*ок|шерлок|хичкок|поллок|[^аеёиоуыэюяьй]{2}ок)$/, "а у а ом е"],
  [/(?<=^[^аеёиоуыэюя]*ец|[^аеёиоуыэюяьй]{2}ец)$/, "а у а ом е"],
  [/(?<=[аеиоуыя]л)ец$/, "ьца ьцу ьца ьцем ьце"],
  // Foreign names in -ин and -ов have the instrumental of a noun.
  [/(?<=^(?:дарвин|чаплин|франклин|грин|кронин|остин|лин|мин|чин|ин)|[^иыое][нв])$/, "а у а ом е"],
  [/(?<=^[^аеёиоуыэюя]*о)й$/, "я ю я ем е"],
  [/(?<=ч)ий$/, "его ему его им ем"],
  [/(?<=г)ий$(?<!(?:геор|сер)гий)/, "ого ому ого им ом"],
  [/(?<=[жшч])ой$/, "ого ому ого им ом"],
  [/(?<=^(?:гус|лос))ь$/, "я ю я ем е"],
];

/** Declines every Russian word of a personal name. Initials and Latin words stay. */
export function declineName(text: string, to: Case, hints: NameHints): string {
  if (to === "nominative") return text;
  const words = wordsOf(text);
  const isName = (word: string): boolean => /[а-яё]{2}$/i.test(word);
  const names = words.filter((word) => isName(word) && !isParticle(keyOf(word)));
  const keys = names.map(keyOf);
  const hasInitials = words.some((word) => word.length === 1);
  const parts = partsOf(keys, hasInitials).map((part) => hints.part ?? part);
  const isFemale = hints.gender
    ? hints.gender === "feminine"
    : /[кг]ызы/i.test(text) || isWoman(keys, parts);

  const index = Math.min(CASES.indexOf(to), 5);
  return mapWords(text, (word) => {
    const part = parts[names.indexOf(word)];
    if (!part) return word;
    const decline = (piece: string): string => declinePiece(piece, part, isFemale, index);
    return word.replace(/[^-]+/g, (piece) =>
      isName(piece) && !isParticle(keyOf(piece)) ? keepingCapitals(piece, decline) : piece,
    );
  });
}

function declinePiece(piece: string, part: Part, isFemale: boolean, index: number): string {
  if (/[еёиоуыэю]$/.test(piece)) return piece;
  const rule = isFemale ? undefined : MEN.find(([ending]) => ending.test(piece));
  if (rule) return piece.replace(rule[0], rule[1].split(" ")[index - 1] as string);
  const to = CASES[index] as Exclude<Case, "locative">;
  return INCLINE[part](piece, to, isFemale ? "female" : "male");
}
