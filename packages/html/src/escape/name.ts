// A name has no escapes, so a value there is checked instead.
import { isRole, isSpecialTag, kindOfAttribute } from "../read/names.js";
import { type Escapes, type Layer, refuse } from "./layer.js";

const WORDS = /^[\w:.\t\n\r -]*$/;
const STEPS_PER_CHARACTER = 2;
const SPACES = /[\t\n\r ]+/;

export const nameEscapes: Escapes<"tag-name" | "attribute-name"> = {
  "tag-name": (layer) => (text, _value, context) => {
    context.charge(text.length * STEPS_PER_CHARACTER);
    const [first = "", ...attributes] = text.split(SPACES);
    const names = wholeNames(first, attributes.length ? { ...layer, rests: [] } : layer);
    if (!WORDS.test(text) || !names.every((name) => /^[a-z]/.test(name))) {
      refuse('After "<" a value must be a plain word, the name of a tag. For the sign, write &lt;');
    }
    if (names.some(isSpecialTag)) {
      refuse("A value cannot name a tag such as script, style or title: write the tag out");
    }
    checkNoHandler(attributes);
    return text;
  },

  "attribute-name": (layer) => (text, _value, context) => {
    context.charge(text.length * STEPS_PER_CHARACTER);
    if (!WORDS.test(text)) {
      refuse(
        'Inside a tag a value must be plain words. Write name="…" out, with the value in the quotes',
      );
    }
    if (layer.needsSpace && /^\S/.test(text)) refuse("Put a space between the tag's name and this");
    const [first = "", ...others] = text.split(SPACES);
    const names = wholeNames(first, layer);
    if (text) checkNoHandler([...names, ...others]);
    if (!layer.namesValue) return text;
    if (others.length || names.includes("")) refuse('Before "=" a value must be one plain word');
    const isPlain = (name: string): boolean =>
      !!layer.tags?.every((tag) => kindOfAttribute(tag, name) === "plain" && !isRole(tag, name));
    if (!names.every(isPlain)) {
      refuse("A value cannot name an attribute that holds a URL, a style or code: write it out");
    }
    return text;
  },
};

function wholeNames(word: string, { starts = [], rests = [] }: Layer): string[] {
  const ends = rests.length ? rests : [""];
  return starts.flatMap((start) => ends.map((end) => start + word.toLowerCase() + end));
}

function checkNoHandler(names: readonly string[]): void {
  if (names.some((name) => /^on./i.test(name))) {
    refuse("A value cannot name an event handler: write the attribute out");
  }
}
