// Filters that write the same text in another way, and take no argument.
import type { Described, Filter } from "@infill/core";
import { ofText } from "../of-text.js";
import { toBase64 } from "./base64.js";
import * as letters from "./letter-case.js";
import * as words from "./words.js";

export const upper = ofText(letters.upper, "Writes text in capitals.", '{{ "Oslo" | upper }}');
export const lower = ofText(letters.lower, "Writes text in small letters.", '{{ "Oslo" | lower }}');
export const capitalize = ofText(
  letters.capitalize,
  "Makes the first letter a capital, and leaves the others.",
  '{{ "green tea" | capitalize }}',
);
export const title = ofText(
  letters.title,
  "Starts each word with a capital.",
  '{{ "green tea" | title }}',
);
export const slug = ofText(
  words.slug,
  "Makes text fit for the path of a URL.",
  '{{ "Café au lait!" | slug }}',
);
export const camel = ofText(
  words.camel,
  "Joins words in camelCase.",
  '{{ "order total" | camel }}',
);
export const snake = ofText(
  words.snake,
  "Joins words in snake_case.",
  '{{ "orderTotal" | snake }}',
);
export const kebab = ofText(
  words.kebab,
  "Joins words in kebab-case.",
  '{{ "orderTotal" | kebab }}',
);
export const base64 = ofText(
  toBase64,
  "Writes the UTF-8 bytes of a text in Base64.",
  '{{ "tea" | base64 }}',
);
export const trim: Described<Filter> = {
  ...ofText((text) => text.trim(), "Removes white space from both ends.", '[{{ " tea " | trim }}]'),
  keepsMarkup: true,
};
