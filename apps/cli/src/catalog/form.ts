import { suggest } from "@infill/core";
import type { Call } from "../args/call.js";
import { wrongCall } from "../system/problem.js";
import type { LocaleFile } from "./files.js";

const FORMS = ["native", "icu", "i18next"] as const;

export type Form = (typeof FORMS)[number];

/** What a message of each form looks like, and those of the others do not. The first that fits counts. */
const SIGNS: readonly [Form, RegExp][] = [
  ["icu", /\{\s*\w+\s*,\s*(plural|select|selectordinal)\s*,/],
  ["native", /\{\{(?:[#>!~]|[^{}]*(?:\||\?\?))/],
  ["i18next", /\$t\(|\{\{-|\{\{\s*[\w.]+\s*,|\{\{[\w.]+\}\}/],
  ["native", /\{\{\s/],
  ["icu", /\{\s*\w+\s*[,}]/],
];

const PLURAL_KEY = /_(one|few|many|other)$/;

/** The form that --syntax names, if any. */
export function statedForm({ flags: { syntax, delimiters } }: Call): Form | undefined {
  if (syntax === undefined) return delimiters ? "native" : undefined;
  const form = FORMS.find((name) => name === syntax);
  if (form && (form === "native" || !delimiters)) return form;
  if (form) throw wrongCall(`--delimiters cannot go with --syntax ${form}`);
  throw wrongCall(
    `With --catalog, --syntax takes one of ${FORMS.join(", ")}`,
    suggest(syntax, FORMS),
  );
}

/** The form that most messages look like. */
export function guessForm(files: readonly LocaleFile[]): Form {
  if (files.some(({ path }) => /\.arb$/i.test(path))) return "icu";
  const votes = { native: 0, icu: 0, i18next: 0 };
  let hasNativeMark = false;
  const count = (key: string, value: unknown): void => {
    if (typeof value === "object" && value) {
      for (const entry of Object.entries(value)) count(...entry);
    } else if (typeof value === "string") {
      const sign = SIGNS.find(([, pattern]) => pattern.test(value));
      const form = PLURAL_KEY.test(key) && sign?.[0] !== "icu" ? "i18next" : sign?.[0];
      hasNativeMark ||= sign === SIGNS[1];
      if (form) votes[form]++;
    }
  };
  for (const { messages } of files) count("", messages);
  if (votes.icu > votes.native + votes.i18next) return "icu";
  // A plain `{{name}}` is as good a native token, but no filter or block is i18next's.
  return !hasNativeMark && votes.i18next > votes.native ? "i18next" : "native";
}
