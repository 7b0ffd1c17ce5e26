import { words } from "./table.js";
import { rootsOf } from "./verb-table.js";

/** One vowel and one consonant at the end: the consonant doubles if that syllable has a stress. */
const SHORT_END = /(?:^|[^aeiou]|qu)[aeiou][bdfgklmnprstvz]$/;
const ONE_SYLLABLE = /^(?:s?qu|y)?[^aeiouy]*[aeiou].$/;

/** Endings that as a rule have a stress, as in kidnap and format. */
const HEAVY_END = /(?:[bdfgpvz]|[aeiu]m|[au]t|un|cur|plot|shot|spot)$/;

/** Nouns made of a verb and "up", whose stress is on the verb: backuped, like hiccuped. */
const ENDS_IN_UP = /..up$/;

/** Verbs with such an ending and no stress on it. */
const UNSTRESSED = new Set(
  words(`album ballad bedlam bishop carat catalog combat debut develop dialog dollop emblem
  envelop fillip forum gallop gossip invalid item kebab method period problem pyramid scallop
  system tandem totem wallop`),
);

/** Verbs with any other ending and a stress on it, which they keep after a prefix. */
const STRESSED = new Set(
  words(`abet abhor acquit admit allot annul appal aver ban bar begin besot can commit compel confer
  control corral defer demur deter dispel distil emit enrol enthral excel expel extol fit fret fulfil
  get impel infer instil inter intermit jet knit knot let man omit patrol pen permit pin plan prefer
  propel rebel refer regret remit repel retrofit scan set shit sit slot span spin star stir submit
  sunset suntan transfer transmit wet wit`),
);

/** A verb as it is spelled before -ed and -ing: stopp, panick, visit. */
export function stemOf(verb: string, isBritish: boolean): string {
  if (/[^aeiou][ai]c$|ouac$/.test(verb)) return `${verb}k`;
  if (verb === "spec") return "specc";
  const isBritishL = isBritish && /(?:[^aeiou][aeiou]|ia|ue)l$/.test(verb) && verb !== "parallel";
  return isBritishL || (SHORT_END.test(verb) && isStressed(verb)) ? verb + verb.slice(-1) : verb;
}

function isStressed(verb: string): boolean {
  const roots = rootsOf(verb);
  if (ONE_SYLLABLE.test(verb) || roots.some((root) => STRESSED.has(root))) return true;
  if (ENDS_IN_UP.test(verb)) return false;
  return HEAVY_END.test(verb) && !roots.some((root) => UNSTRESSED.has(root));
}
