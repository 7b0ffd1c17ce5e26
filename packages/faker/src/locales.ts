import { allFakers, type Faker } from "@faker-js/faker";
import { match } from "@formatjs/intl-localematcher";

/** Faker's names that are not language tags, with the tag that each stands for. */
const TAGS: Readonly<Record<string, string>> = {
  ku_ckb: "ckb",
  ku_kmr_latin: "ku-Latn",
  mn_MN_cyrl: "mn-Cyrl-MN",
  sr_RS_latin: "sr-Latn-RS",
  uz_UZ_latin: "uz-Latn-UZ",
};
/** These answer only to their own names. */
const JOKES = ["en_AU_ocker", "en_BORK"];
const LATIN_AMERICA = "419";

interface Candidate {
  readonly locale: Intl.Locale;
  readonly faker: Faker;
}

/** The closest of Faker's locales in the same language: `de-LU` gives `de`, and `zh-HK` gives `zh_TW`. */
export function findLocale(tag: string): Faker | undefined {
  const spelled = tag.toLowerCase().replaceAll("_", "-");
  const all = Object.entries(allFakers).filter(([name]) => name !== "base");
  const named = all.find(([name]) => name.toLowerCase().replaceAll("_", "-") === spelled);
  if (named) return named[1];

  const wanted = readTag(spelled);
  if (!wanted) return undefined;
  // Left to itself, the matcher would offer Russian for Kazakh.
  const candidates = all.flatMap(([name, faker]) => {
    const locale = JOKES.includes(name) ? undefined : readTag(TAGS[name] ?? name);
    return locale && languageOf(locale) === languageOf(wanted) ? { locale, faker } : [];
  });
  return closest(wanted, candidates)?.faker;
}

function closest(wanted: Intl.Locale, candidates: readonly Candidate[]): Candidate | undefined {
  const { script } = wanted.maximize();
  const readable = candidates.filter(({ locale }) => locale.maximize().script === script);
  const pool = readable.length ? readable : candidates;
  const inRegion = (region?: string): Candidate | undefined =>
    pool.find(({ locale }) => locale.region === region);
  // The language's general data comes before a neighbour's, whose addresses would be as foreign.
  const plain = inRegion(wanted.region) ?? inRegion(undefined);
  if (plain && wanted.region !== LATIN_AMERICA) return plain;
  const tags = pool.map(({ locale }) => locale.baseName);
  return pool[tags.indexOf(match([wanted.baseName], tags, ""))] ?? plain ?? pool[0];
}

function languageOf({ language }: Intl.Locale): string {
  return language === "no" ? "nb" : language;
}

function readTag(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replaceAll("_", "-"));
  } catch {
    return undefined;
  }
}
