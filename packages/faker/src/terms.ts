import type { Terms } from "@infill/random/provider";

/** Options that mean the same wherever they stand. */
const OPTIONS: Terms["options"] = {
  count: "range",
  extensionCount: "range",
  length: "range",
  from: "date",
  refDate: "date",
  to: "date",
};

/** By module, and by generator on top of that. Costs are measured, at about 0.1 µs a step. */
const TERMS: Readonly<Record<string, Terms>> = {
  commerce: { perDraw: 10 },
  "commerce.isbn": { takes: ["shorthand"], options: { variant: "size" } },
  "date.betweens": { perUnit: 20 },
  "finance.accountNumber": { takes: ["shorthand"] },
  "finance.pin": { takes: ["shorthand"] },
  "helpers.arrayElement": { takes: ["list"] },
  "helpers.arrayElements": { takes: ["list", "range"] },
  "helpers.enumValue": { takes: ["record"] },
  "helpers.objectEntry": { takes: ["record"] },
  "helpers.objectKey": { takes: ["record"] },
  "helpers.objectValue": { takes: ["record"] },
  "helpers.shuffle": { takes: ["list"] },
  "helpers.uniqueArray": { takes: ["list", "size"] },
  "helpers.weightedArrayElement": { takes: ["list"] },
  identity: { perCall: 100 },
  // Faker warns on the console at each call.
  "image.urlLoremFlickr": { perCall: 10_000 },
  internet: { perDraw: 10 },
  "internet.password": { options: { length: "size" } },
  location: { perDraw: 10 },
  lorem: { perDraw: 8 },
  "lorem.lines": { takes: ["range"], perUnit: 60 },
  "lorem.paragraph": { takes: ["range"], perUnit: 60 },
  "lorem.paragraphs": { takes: ["range"], perUnit: 200 },
  "lorem.sentence": { takes: ["range"], perUnit: 10 },
  "lorem.sentences": { takes: ["range"], perUnit: 60 },
  "lorem.slug": { takes: ["range"], perUnit: 10 },
  "lorem.word": { takes: ["shorthand"], perCall: 100 },
  "lorem.words": { takes: ["range"], perUnit: 10 },
  "string.alpha": { takes: ["shorthand"] },
  "string.alphanumeric": { takes: ["shorthand"] },
  "string.fromCharacters": { takes: [undefined, "range"] },
  "string.nanoid": { takes: ["range"], perUnit: 8 },
  "string.numeric": { takes: ["shorthand"] },
  "string.sample": { takes: ["range"] },
  "string.symbol": { takes: ["range"] },
  system: { perDraw: 50 },
  "system.fileExt": { perDraw: 200 },
  "system.fileName": { perUnit: 800 },
  "system.fileType": { perDraw: 200 },
  word: { takes: ["shorthand"], perDraw: 200 },
};

export function termsOf(name: string): Terms {
  const terms = { ...TERMS[name.split(".")[0] as string], ...TERMS[name] };
  return { ...terms, options: { ...OPTIONS, ...terms.options } };
}
