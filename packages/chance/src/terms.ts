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

/** Costs are measured, at about 0.1 µs a step. */
const TERMS: Readonly<Record<string, Terms>> = {
  avatar: { perCall: 60 },
  birthday: DATES,
  cf: { options: { birthday: "date" }, perCall: 100 },
  company: { perCall: 40 },
  date: DATES,
  euro: { perCall: 300 },
  hammertime: DATES,
  last: { perCall: 80 },
  md5: { perCall: 60 },
  mrz: { perCall: 500 },
  name: { perCall: 80 },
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
