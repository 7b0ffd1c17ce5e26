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
const isParticle = wordList(
  "фон ван дер ден де да ди дю дель ла ле аль эль ибн бин сен тер мак бонч",
);
const isFathers = wordList("оглы кызы гызы улы уулу");

/** What lvovich gets wrong in men's names: an ending, and what replaces it from the genitive on. */
const MEN: readonly (readonly [RegExp, string])[] = [
  // No vowel drops out of a short or a foreign name, or where it would leave a heap of consonants.
  [/(?<=^[^аеёиоуыэюя]*ок|шерлок|хичкок|поллок|[^аеёиоуыэюяьй]{2}ок)$/, "а у а ом е"],
  [/(?<=^[^аеёиоуыэюя]*ец|[^аеёиоуыэюяьй]{2}ец)$/, "а у а ом е"],
  [/(?<=[аеиоуыя]л)ец$/, "ьца ьцу ьца ьцем ьце"],
  [/(?<=[аеиоу])ец$/, "йца йцу йца йцем йце"],
  [/(?<=[^е]ц|дж)$/, "а у а ем е"],
  // Foreign names in -ин and -ов have the instrumental of a noun.
  [/(?<=^(?:дарвин|чаплин|франклин|кронин|остин|[^аеёиоуыэюя]*[иы]н)|[^иыоеё][нв])$/, "а у а ом е"],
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
  // The father's name before оглы stays too.
  const names = words.filter((word, i) => isName(word) && !isFathers(keyOf(words[i + 1] ?? "")));
  const keys = names.map(keyOf);
  const hasInitials = words.some((word) => /^[А-ЯЁ]$/.test(word));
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
      isName(piece) ? keepingCapitals(piece, decline) : piece,
    );
  });
}

function isName(word: string): boolean {
  const key = keyOf(word);
  return /[а-я]{2}$/.test(key) && !isParticle(key) && !isFathers(key);
}

function declinePiece(piece: string, part: Part, isFemale: boolean, index: number): string {
  if (/[еёиоуыэю]$/.test(piece)) return piece;
  const rule = isFemale ? undefined : MEN.find(([ending]) => ending.test(piece));
  if (rule) return piece.replace(rule[0], rule[1].split(" ")[index - 1] as string);
  const to = CASES[index] as Exclude<Case, "locative">;
  // These end like no Russian surname, and decline as given names do: Монтана, Гриша.
  const isNounLike = part === "last" && /(?:[^иы]на|[жш]а)$/.test(piece);
  return INCLINE[isNounLike ? "first" : part](piece, to, isFemale ? "female" : "male");
}
