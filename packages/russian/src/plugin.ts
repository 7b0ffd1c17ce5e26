import {
  type Context,
  checkArgument,
  definePlugin,
  InfillError,
  isPlainObject,
  type Plugin,
} from "@infill/core";
import { readCase, readOptions } from "./arguments.js";
import { afterNumber, printNumber } from "./count.js";
import {
  CASE_OPTIONS,
  COUNT_OPTIONS,
  DESCRIPTIONS,
  NAME_OPTIONS,
  NOUN,
  WORDS_OPTIONS,
} from "./descriptions.js";
import { declineName } from "./name.js";
import { readNumber } from "./number.js";
import { inWords } from "./numerals.js";
import { readPhrase } from "./phrase.js";
import { russianPlural } from "./plural.js";

/** How many characters at the start of a text are examined, so that a long one costs no more. */
const WINDOW = 200;
const STEPS_PER_CALL = 600;
const STEPS_PER_CHARACTER = 25;

/** Russian plurals, cases of nouns and of names, and numbers in words. */
export function russian(): Plugin {
  const plural = russianPlural();
  return definePlugin({
    name: "russian",
    describes: { filters: { ...plural.describes?.filters, ...DESCRIPTIONS } },
    filters: {
      ...plural.filters,
      "ru.count": (value, [noun, given], context) => {
        checkArgument(NOUN, noun, context);
        if (typeof given === "string") {
          throw new InfillError("plugin", "Expected one noun. To give its forms, use ru.plural");
        }
        const options = readOptions(given, COUNT_OPTIONS, context);
        const number = readNumber(value, context);
        const counted = edit(noun, context, (text) =>
          afterNumber(number, readPhrase(text, options), options.case ?? "nominative"),
        );
        return `${printNumber(value, number)} ${counted}`;
      },
      "ru.case": (value, [to, given], context) => {
        const options = readOptions(given, CASE_OPTIONS, context);
        const form = { case: readCase(to, context), plural: options.plural ?? false };
        return edit(value, context, (text) => readPhrase(text, options).decline(form));
      },
      "ru.name": (value, [name, given], context) => {
        const to = readCase(name, context);
        const options = readOptions(given, NAME_OPTIONS, context);
        return edit(value, context, (text) => declineName(text, to, options));
      },
      "ru.words": (value, [given], context) => {
        const options = typeof given === "string" ? { gender: given } : given;
        const { gender = "masculine" } = readOptions(options, WORDS_OPTIONS, context);
        const words = inWords(readNumber(value, context), gender);
        context.charge(words.length * 2);
        return words;
      },
    },
  });
}

/** Rewrites the whole words at the start of a value's text. */
function edit(value: unknown, context: Context, rewrite: (text: string) => string): string {
  if (Array.isArray(value) || isPlainObject(value))
    throw new InfillError("plugin", "Expected text");
  const text = context.print(value);
  const start = text.length - text.trimStart().length;
  const limit = start + WINDOW;
  const end = text.length <= limit ? text.length : Math.max(start, text.lastIndexOf(" ", limit));
  context.charge(STEPS_PER_CALL + (end - start) * STEPS_PER_CHARACTER);
  // File names from macOS have й and ё as two characters each.
  return text.slice(0, start) + rewrite(text.slice(start, end).normalize()) + text.slice(end);
}
