import {
  type Context,
  checkArgument,
  checkOptions,
  definePlugin,
  type Filter,
  InfillError,
  isPlainObject,
  type Plugin,
} from "@infill/core";
import { adjective, placeAdjective } from "./adjective.js";
import { articleFor } from "./article.js";
import { DESCRIPTIONS, NOUN } from "./descriptions.js";
import { plural, possessive, singular } from "./nouns.js";
import { isOne, ordinal } from "./numbers.js";
import { type Form, type Overrides, readOverrides } from "./overrides.js";
import { type FindWord, findLast, findNoun, findOwner, findVerb } from "./phrase.js";
import { ing, participle, past, thirdPerson } from "./verbs.js";
import { trimVowels } from "./vowels.js";

/** Options of `english`. */
export interface EnglishOptions {
  /** Corrects words for this plugin alone. */
  readonly overrides?: Overrides | undefined;
}

/** How many characters at one end of a text are examined, so that a long one costs no more. */
const WINDOW = 200;
const STEPS_PER_CALL = 40;
const STEPS_PER_CHARACTER = 3;

const LATIN = /[a-z\d]/i;

/** Plurals, articles, verb forms, adjectives, possessives and ordinals. */
export function english(options: EnglishOptions = {}): Plugin {
  checkOptions(options, ["overrides"]);
  const correct = readOverrides(options.overrides);

  /** A filter that changes one word of a phrase, and keeps all that is around it. */
  function inflect(
    form: Form,
    find: FindWord,
    change: (word: string, isBritish: boolean) => string,
    whole?: (phrase: string) => string | undefined,
  ): Filter {
    return (value, _args, context) =>
      edit(value, find === findVerb ? "start" : "end", context, (phrase) => {
        const known = correct(form, phrase) ?? whole?.(phrase);
        if (known) return known;
        const word = find(phrase);
        if (!word) return phrase;
        const { text, start } = word;
        // A word in another script has no English forms, but a name in one can own things.
        const applies = LATIN.test(text) || form === "possessive";
        const changed = correct(form, text) ?? (applies ? change(text, isBritish(context)) : text);
        return phrase.slice(0, start) + changed + phrase.slice(start + text.length);
      });
  }

  const toPlural = inflect("plural", findNoun, plural);

  return definePlugin({
    name: "english",
    describes: { filters: DESCRIPTIONS },
    filters: {
      plural: (value, args, context) =>
        args.length && isOne(args[0], context)
          ? textOf(value, context)
          : toPlural(value, [], context),
      singular: inflect("singular", findNoun, singular),
      possessive: inflect("possessive", findOwner, possessive),
      adjective: inflect("adjective", findLast, adjective, placeAdjective),
      past: inflect("past", findVerb, past),
      participle: inflect("participle", findVerb, participle),
      ing: inflect("ing", findVerb, ing),
      thirdPerson: inflect("thirdPerson", findVerb, thirdPerson),
      a: (value, _args, context) =>
        edit(value, "start", context, (phrase) => {
          const [first = ""] = /[\p{L}\p{N}]+/u.exec(phrase) ?? [];
          const own = correct("a", phrase) ?? correct("a", first);
          return `${own ?? articleFor(phrase, isBritish(context))} ${phrase}`;
        }),
      trimVowels: (value, _args, context) => edit(value, "end", context, trimVowels),
      ordinal: (value, _args, context) => ordinal(value, context),
      count: (value, [one, many], context) => {
        checkArgument(NOUN, one, context);
        const noun = isOne(value, context) ? one : (many ?? toPlural(one, [], context));
        return `${context.print(value).trim()} ${textOf(noun, context)}`;
      },
    },
  });
}

function isBritish({ locale }: Context): boolean {
  return /^en-(?:GB|AU|NZ|IE|IN|ZA)\b/i.test(locale);
}

function textOf(value: unknown, context: Context): string {
  if (Array.isArray(value) || isPlainObject(value))
    throw new InfillError("plugin", "Expected text");
  return context.print(value);
}

/** Rewrites one end of a value's text, inside any spaces around it. Blank text stays blank. */
function edit(
  value: unknown,
  side: "start" | "end",
  context: Context,
  rewrite: (phrase: string) => string,
): string {
  const text = textOf(value, context);
  const [first, last] = [text.length - text.trimStart().length, text.trimEnd().length];
  if (!last) return text;
  const start = side === "start" ? first : Math.max(first, last - WINDOW);
  const end = Math.min(last, start + WINDOW);
  context.charge(STEPS_PER_CALL + (end - start) * STEPS_PER_CHARACTER);
  return text.slice(0, start) + rewrite(text.slice(start, end)) + text.slice(end);
}
