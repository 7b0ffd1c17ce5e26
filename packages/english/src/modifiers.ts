// The words of a phrase that describe its noun, and so take no ending. All are in lower case.
import { words } from "./table.js";

/** What follows these only describes the noun before them. */
const LINKS = new Set(
  words(`about above across after against along among around at awaiting before behind below beneath beside
  between beyond by containing d'affaires de du during for from in including inside into matching near
  needing of on onto outside per requiring since than that through to too toward towards under until upon
  via which who whose with within without`),
);
/** Links that are also parts of names, as in "wrap around porch" and "pattern matching rule". */
const WEAK_LINKS = new Set(words("along around inside matching near outside through"));
const DETERMINER = /^(?:an?|the|this|these|that|my|your|our|their|his|her|its|you|me|us|\d.*)$/;

export const PARTICLES = new Set(words("by down in off on out over up"));
/** Verbs that make one modifier with a particle: a sign in page. */
const PHRASAL = new Set(
  words("add built buy carry check clip drive follow hands log opt plug sign stand trade walk"),
);

/** Set phrases with a link inside that stand before a noun: an out of office reply. */
const MODIFIER =
  /^(?:(?:an?|the|new) )?(?:out of \S+|all in one|end of (?:day|life|month|term|year)|state of the art|point of sale|cost of living|back to school|(?:ready|easy|hard) to \S+|up to date|pay per \S+|(\S+) (?:to|by|on) \1)(?= \S)/;

/** Words that follow a noun to tell its state, and are hardly ever nouns themselves. */
const STATES = new Set(
  words(`abroad active ago ahead before after alive already also apart attending available away awake behind
  bought broken brought built caught chosen complete done drawn due earlier early eligible failing
  forgotten found free given going gone held here hidden inactive incomplete kept known late later
  left lent loading long lost made missing needed now offline old online open outstanding overdue owed
  owing paid passing pending ready remaining running seen sent shown sold spent stolen taken tall there
  today tomorrow tonight unavailable unknown unpaid unread unseen unsent uploading downloading processing expiring soon used viewing waiting watching
  wide withdrawn won written yesterday yet`),
);
/** What may stand between a noun and its state: files not yet sent. */
const ADVERB =
  /^(?:not|never|still|just|being|last|(?:current|new|recent|successful|ful|partial|automatical|manual)ly)$/;
/** Nouns that end like a participle. */
const NOUN_IN_ED =
  /^.{1,2}ed$|(?<!agr|fr|guarant)eed$|(?:^(?:bob|dog)?s[hl]|(?:blood|tool|water|wood)sh|(?:day|death|em|flat|flower|hot|river|road|sea|sick|test|water)b|hatr|hundr|kindr|mop|newlyw|shr|bip|quadrup|thoroughbr|purebr|co-?)ed$/;
/** Two words that are one noun, though the second could tell a state. */
const COMPOUND_NOUN =
  /^(?:(?:year|month) old|(?:us|french|australian|british) open|(?:the|far|hard) left|lost found|\S+ (?:classified|beloved))$/;
const WHEN = /^(?:so far|(?:this|last|next) (?:hour|day|week|month|quarter|year))$/;

/** How many words at the start are a set phrase. */
export function modifierLength(names: readonly string[]): number {
  const length = MODIFIER.exec(names.join(" "))?.[0].split(" ").length ?? 0;
  // In "end of year in review", the phrase holds the noun itself.
  return LINKS.has(names[length] ?? "") || isState(names[length] ?? "") ? 0 : length;
}

export function isLink(names: readonly string[], index: number): boolean {
  const [before = "", name = "", after = ""] = names.slice(index - 1, index + 2);
  if (name === "out") return after === "of" && !PHRASAL.has(before);
  if (name === "or") return after === "so" || after === "more" || after === "less";
  if (WEAK_LINKS.has(name)) return DETERMINER.test(after);
  return LINKS.has(name) && !(PARTICLES.has(name) && PHRASAL.has(before));
}

/** How many words at the end tell the state of the noun before them: 2 in "user logged in". */
export function trailerLength(names: readonly string[]): number {
  let end = names.length;
  while (end > 1) {
    const [before = "", name = ""] = names.slice(end - 2, end);
    const pair = `${before} ${name}`;
    if (COMPOUND_NOUN.test(pair) || (DETERMINER.test(before) && !WHEN.test(pair))) break;
    if (end > 2 && (WHEN.test(pair) || (PARTICLES.has(name) && isState(before)))) end -= 2;
    else if (isState(name) || (end < names.length && ADVERB.test(name))) end--;
    else break;
  }
  return names.length - end;
}

function isState(name: string): boolean {
  return STATES.has(name) || (/^[a-z-]+ed$/.test(name) && !NOUN_IN_ED.test(name));
}
