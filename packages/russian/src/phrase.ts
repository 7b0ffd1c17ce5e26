import { type Agreement, agreementOf, declineAdjective } from "./adjective.js";
import type { Form, Gender, Hints } from "./grammar.js";
import { declineNoun } from "./noun.js";
import { isCapitals, keepingCapitals, keyOf, wordList } from "./spelling.js";
import { guessAnimate, guessGender, isIndeclinable, isPlural } from "./traits.js";
import { mapWords, wordsOf } from "./words.js";

/** A noun with its adjectives, and any text around them. */
export interface Phrase {
  readonly agreement: Agreement;
  readonly animate: boolean;
  /** An adjective that stands for a noun, such as рабочий, is declined by `adjectives`. */
  decline(noun: Form, adjectives?: Form): string;
}

const isLink = wordList("без в во для до за из к ко на над о об от по под при про с со у через");

/** First halves of compounds that decline along with the second: счёта-фактуры. */
const isDecliningHalf = wordList(`счёт диван кресло город ракета вагон школа женщина инженер врач
  студент учитель член музей дом самолёт страна государство кошка письмо книга завод компания магазин`);

const isAbbreviationWord = wordList(
  "гибдд нато юнеско осаго каско снилс огрн егрюл окпо оквэд фифа уефа",
);

/** Adjectives as they are cut short before a point: кв. метр, раб. день. */
const isShortAdjective =
  wordList(`кв куб пог раб кал календ банк уч учеб акад ак усл мор печ авт лош
  ст стол чайн эл электр мед юр физ гос тех доп осн моб почт норм`);

/** Finds the noun of a phrase: the first word that is not one of its adjectives. */
export function readPhrase(text: string, hints: Hints): Phrase {
  const words = wordsOf(text);
  const keys = words.map((word) => keyOf(word.slice(word.lastIndexOf("-") + 1)));
  const agreements = keys.map(agreementOf);
  const head = headOf(text, words, keys, agreements);
  const key = keys[head] ?? "";

  const stated = agreements.find((agreement, i) => agreement && i <= head);
  const own = stated === "plural" ? undefined : stated;
  const gender = hints.gender ?? own ?? guessGender(key);
  const animate = hints.animate ?? guessAnimate(key);
  const isMany = stated ? stated === "plural" : isPlural(key) && !isIndeclinable(key);
  const agreement = isMany ? "plural" : gender;

  // Catalogs put adjectives last: молоко сгущённое. One in -ой there is a genitive.
  let end = head + 1;
  while (agreements[end] === agreement && !/(?:ой|ие)$/.test(keys[end] as string)) end++;

  return {
    agreement,
    animate,
    decline: (noun, adjectives = noun) =>
      mapWords(text, (word, i) => {
        const adjective = agreements[i];
        if (i >= end || (!adjective && (i !== head || isFixed(word, text)))) return word;
        if (!adjective) return declineCompound(word, gender, animate, noun);
        return keepingCapitals(word, (it) => declineAdjective(it, adjective, adjectives, animate));
      }),
  };
}

function headOf(
  text: string,
  words: readonly string[],
  keys: readonly string[],
  agreements: readonly (Agreement | undefined)[],
): number {
  // Besides adjectives, "и", "очень", a number or a Latin abbreviation may precede: новый USB кабель.
  const isModifier = (word: string, i: number): boolean =>
    Boolean(agreements[i]) ||
    (isShortAdjective(keyOf(word)) && text.includes(`${word}.`)) ||
    /^(?:и|или|не|очень|[A-Z\d]+|\d+-[а-я]+)$/.test(word);
  const head = words.findIndex((word, i) => !isModifier(word, i));
  if (head < 0) return words.length - 1;
  const key = keys[head] as string;
  const before = agreements[head - 1];
  // In "рабочий завода" the adjective is itself the noun.
  const disagrees = before && before !== "feminine" && before !== "plural" && /[ая]$/.test(key);
  return isLink(key) || (disagrees && guessGender(key) === "feminine") ? head - 1 : head;
}

/** Whether a word is foreign, a number or an abbreviation: iPhone, руб., МГУ. */
function isFixed(word: string, text: string): boolean {
  const last = word.slice(word.lastIndexOf("-") + 1);
  if (!/^[а-яё]+$/i.test(last) || /^(?:руб|коп|тыс|мин|сек|чел|стр|ед|экз|мес|дол+)$/.test(last)) {
    return true;
  }
  if (!isCapitals(last)) return false;
  if (!isCapitals(text) || isAbbreviationWord(keyOf(last))) return true;
  // In a text that is all capitals, ДОМ is a word and ООО is not.
  return last.length <= 3 && !/^[^АЕЁИОУЫЭЮЯ][АЕЁИОУЫЭЮЯ][^АЕЁИОУЫЭЮЯ]$/.test(last);
}

function declineCompound(word: string, gender: Gender, animate: boolean, form: Form): string {
  const parts = word.split("-");
  // Ростов-на-Дону declines its first part, интернет-магазин its last.
  const main = parts[1] === "на" ? 0 : parts.length - 1;
  return parts
    .map((part, i) => {
      const key = keyOf(part);
      if (i !== main && !(i === 0 && isDecliningHalf(key))) return part;
      const own = i === parts.length - 1 ? gender : guessGender(key);
      return keepingCapitals(part, (lower) => declineNoun(lower, own, animate, form));
    })
    .join("-");
}
