import { CASES, type Form, type Gender } from "./grammar.js";
import { keyOf, wordList, wordTable } from "./spelling.js";

/** What an adjective agrees with. */
export type Agreement = Gender | "plural";

/** Hard endings, in the order of the cases. */
const ENDINGS: Readonly<Record<Agreement, string>> = {
  masculine: "ый ого ому ый ым ом ом",
  feminine: "ая ой ой ую ой ой ой",
  neuter: "ое ого ому ое ым ом ом",
  plural: "ые ых ым ые ыми ых ых",
};

const ORDER = Object.keys(ENDINGS) as Agreement[];

const SOFTENED: Readonly<Record<string, string>> = { ы: "и", о: "е", а: "я", у: "ю" };

const AGREEMENTS: readonly (readonly [RegExp, Agreement])[] = [
  [/..(?:ый|ой|[гкхжшчщн]ий)$|^злой$/, "masculine"],
  [/..[ая]я$/, "feminine"],
  [/..[ое]е$/, "neuter"],
  [/..(?:ые|[гкхжшчщ]ие|[дтшжхн]ние)$/, "plural"],
];

/** A participle such as оставшийся, which declines before its -ся. */
const REFLEXIVE = /[шщ](?:ий|ая|ее|ие)ся$/;

/** Nouns that end like adjectives. */
const isNoun = wordList(`-герой -слой -строй сбой отбой прибой разбой пробой забой перебой ковбой
  плейбой покой конвой изгой зной застой настой отстой устой запой припой крой покрой надой удой
  гений алюминий кремний магний плутоний аммоний стая свая
  -оружие -личие -получие -душие -ножие -речие -мочие -звучие -язычие`);

/** Pronouns and other words that decline almost like adjectives: a stem, and its four nominatives. */
const PRONOUNS = [
  "мо мой моя моё мои",
  "тво твой твоя твоё твои",
  "сво свой своя своё свои",
  "наш наш наша наше наши",
  "ваш ваш ваша ваше ваши",
  "эт этот эта это эти",
  "одн один одна одно одни",
  "треть третий третья третье третьи",
];

/** Gives a pronoun's stem and nominatives by any of those. */
const pronounOf = wordTable(
  PRONOUNS.flatMap((row) => {
    const [stem, ...forms] = row.split(" ");
    return forms.map((form) => [form, stem, ...forms].join(":"));
  }).join(" "),
);

/** What a word agrees with, if it is an adjective in the nominative. */
export function agreementOf(key: string): Agreement | undefined {
  if (REFLEXIVE.test(key)) return agreementOf(key.slice(0, -2));
  const nominatives = pronounOf(key)?.slice(1).map(keyOf);
  if (nominatives) return ORDER[nominatives.indexOf(key)];
  const agreement = AGREEMENTS.find(([ending]) => ending.test(key))?.[1];
  return agreement && !isNoun(key) ? agreement : undefined;
}

/** Declines an adjective, given in lower case. */
export function declineAdjective(
  word: string,
  own: Agreement,
  form: Form,
  animate: boolean,
): string {
  if (REFLEXIVE.test(word)) return `${declineAdjective(word.slice(0, -2), own, form, animate)}ся`;
  const agreement = form.plural ? "plural" : own;
  const isLikeGenitive = animate && (agreement === "masculine" || agreement === "plural");
  const to = form.case === "accusative" && isLikeGenitive ? "genitive" : form.case;
  const endings = ENDINGS[agreement].split(" ");
  const ending = endings[CASES.indexOf(to)] as string;
  if (agreement === own && ending === endings[0]) return word;

  const [stem, ...nominatives] = pronounOf(keyOf(word)) ?? [];
  if (!stem) return word.slice(0, -2) + (softens(word, ending) ? soft(ending) : ending);
  if (ending === endings[0]) return nominatives[ORDER.indexOf(agreement)] as string;
  if (ending === "ую") return stem + (/[оь]$/.test(stem) ? "ю" : "у");
  if (ending === "ом" && stem.endsWith("о")) return `${stem}ём`;
  return stem + (ending.startsWith("ы") || /[оьш]$/.test(stem) ? soft(ending) : ending);
}

function soft(ending: string): string {
  return SOFTENED[ending.charAt(0)] + ending.slice(1);
}

function softens(word: string, ending: string): boolean {
  if (/н(?:ий|яя|ее|ие)$/.test(word)) return true;
  if (ending.startsWith("ы")) return /[гкхжшчщ]..$/.test(word);
  // After a hushing sound, о stands only under stress: большого, but хорошего.
  return ending.startsWith("о") && /[жшчщц]..$/.test(word) && !/^(?:больш|чуж)..$|о.$/.test(word);
}
