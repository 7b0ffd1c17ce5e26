import { dateFormat, type Meter, remember } from "./intl.js";
import { namesOf } from "./names.js";
import type { Settings } from "./options.js";
import { unreadable } from "./refusals.js";

/** The words that one language puts in a date. */
interface Vocabulary {
  /** Numbers by name. Abbreviations that fit only one month are there too. */
  readonly months: ReadonlyMap<string, number>;
  /** Weekdays, and words such as "de" in `8 de marzo`, which add nothing. */
  readonly fillers: ReadonlySet<string>;
}

/** What people write and Intl does not. */
const FILLERS = "st nd rd th of the tues thur thurs er года год го е 年 月 日 년 월 일".split(" ");
const SHORTEST_ABBREVIATION = 3;
const STEPS_PER_WORD = 25;

/**
 * The month that the words of a date name, if it `needsMonth`. Any word that is neither that nor
 * a filler is refused, since it may be a zone or a half of the day that would change the result.
 */
export function findMonth(
  words: readonly string[],
  needsMonth: boolean,
  { locale, context }: Settings,
): number | undefined {
  const telling = words.filter((word) => !FILLERS.includes(word));
  if (!telling.length) return undefined;
  // One language at a time, so that a word is read as its neighbours are. English goes first:
  // "Mar" must not turn into November when the output is Finnish.
  for (const language of new Set(["en", locale, context.locale, "ru"])) {
    context.charge(telling.length * STEPS_PER_WORD);
    const { months, fillers } = vocabularyOf(language, context);
    const rest = telling.filter((word) => !fillers.has(word));
    if (!needsMonth && !rest.length) return undefined;
    // In Spanish, "mar" is both Tuesday and March.
    const named = rest.length ? rest : telling.filter((word) => months.has(word));
    const month = months.get(named[0] ?? "");
    if (needsMonth && month && named.every((word) => months.get(word) === month)) return month;
  }
  throw unreadable();
}

function vocabularyOf(locale: string, meter: Meter): Vocabulary {
  return remember(`vocabulary ${locale}`, () => {
    // A Thai month stands beside a Buddhist year, which would be read 543 years late.
    const { calendar } = dateFormat("plain", locale, {}, meter).resolvedOptions();
    if (calendar !== "gregory") return { months: new Map(), fillers: new Set() };

    const widths = ["long", "short"] as const;
    const lists = widths.flatMap((width) => [
      namesOf("month", width, locale, meter),
      namesOf("monthAlone", width, locale, meter),
    ]);
    const names = lists.flatMap((list) =>
      list.flatMap((name, index) => wordsOf(name).map((word) => [word, index + 1] as const)),
    );
    const [exact, shared] = sortOut(names);
    const [abbreviations] = sortOut(names.flatMap(abbreviate));

    const style = { dateStyle: "full", timeStyle: "short" } as const;
    const parts = dateFormat("fillers", locale, style, meter).formatToParts(0);
    const phrases = [
      ...parts.flatMap((part) => (part.type === "literal" ? part.value : [])),
      ...widths.flatMap((width) => namesOf("weekday", width, locale, meter)),
    ];
    return {
      months: new Map([...abbreviations, ...exact]),
      fillers: new Set([...shared, ...phrases.flatMap(wordsOf)]),
    };
  });
}

type Name = readonly [word: string, month: number];

/** The words that belong to one month, and those that several share, such as "de" in Catalan. */
function sortOut(names: readonly Name[]): [own: Name[], shared: string[]] {
  const months = new Map(names);
  const shared = names.flatMap(([word, month]) => (months.get(word) === month ? [] : word));
  return [names.filter(([word]) => !shared.includes(word)), shared];
}

function abbreviate([word, month]: Name): Name[] {
  const beginnings = Array.from(word, (_, length) => word.slice(0, length));
  return beginnings.slice(SHORTEST_ABBREVIATION).map((beginning) => [beginning, month]);
}

function wordsOf(text: string): string[] {
  return (
    text
      .normalize("NFKC")
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu) ?? []
  );
}
