import type { Terms } from "@infill/random/provider";

/** Options that mean the same wherever they stand. */
const OPTIONS: Terms["options"] = {
  fileSize: "size",
  length: "size",
  sentences: "size",
  syllables: "size",
  words: "size",
};

const DATES: Terms = { options: { min: "date", max: "date" } };

/** A step is about 0.1 µs. */
const TERMS: Readonly<Record<string, Terms>> = {
  birthday: DATES,
  cf: { options: { birthday: "date" }, perCall: 60 },
  company: { perCall: 40 },
  date: DATES,
  euro: { perCall: 300 },
  hammertime: DATES,
  mrz: { perCall: 150 },
  paragraph: { perUnit: 200 },
  pick: { takes: ["list", "size"] },
  pickone: { takes: ["list"] },
  pickset: { takes: ["list", "size"] },
  sentence: { perUnit: 15 },
  shuffle: { takes: ["list"] },
  string: { options: { min: "size", max: "size" } },
  weighted: { takes: ["list", "list"] },
};

export function termsOf(name: string): Terms {
  const terms = TERMS[name];
  return { ...terms, options: { ...OPTIONS, ...terms?.options } };
}
