import { InfillError, isPlainObject, suggest } from "@infill/core";
import { inCaseOf } from "./capitals.js";

const FORMS = [
  "plural",
  "singular",
  "a",
  "past",
  "participle",
  "ing",
  "thirdPerson",
  "adjective",
  "possessive",
] as const;

/** The name of a filter that can be corrected. */
export type Form = (typeof FORMS)[number];

/** Corrections by filter, then by word or phrase: `{ plural: { octopus: "octopodes" } }`. */
export type Overrides = {
  readonly [Name in Form]?: Readonly<Record<string, Name extends "a" ? "a" | "an" : string>>;
};

/** Gives the user's own form of a word or phrase, if there is one. */
export type Correct = (form: Form, text: string) => string | undefined;

/** Checks and copies the overrides. A plural also corrects the singular, and the reverse. */
export function readOverrides(overrides: unknown = {}): Correct {
  validate(overrides);
  const tables = new Map<Form, Map<string, string>>();
  for (const form of FORMS) {
    const opposite = form === "plural" ? "singular" : form === "singular" ? "plural" : undefined;
    const own = Object.entries(overrides[form] ?? {});
    const reversed = Object.entries((opposite && overrides[opposite]) ?? {});
    // A word that is in the wanted number already must stay as it is.
    const settled = opposite ? [...own.map(([, to]) => to), ...reversed.map(([from]) => from)] : [];
    tables.set(
      form,
      new Map([
        ...settled.map((word) => [word, word] as const),
        ...reversed.map(([from, to]) => [to, from] as const),
        ...own,
      ]),
    );
  }
  return (form, text) => {
    const table = tables.get(form);
    if (!table?.size) return undefined;
    const exact = table.get(text);
    const found = exact ?? table.get(text.toLowerCase());
    return found && !exact && form !== "a" ? inCaseOf(text, found) : found;
  };
}

function validate(overrides: unknown): asserts overrides is Overrides {
  const shape = 'Write overrides by filter, then by word: { plural: { octopus: "octopodes" } }';
  if (!isPlainObject(overrides)) throw new InfillError("config", shape);
  for (const [form, table] of Object.entries(overrides)) {
    if (!FORMS.includes(form as Form)) {
      const reason = `"${form}" is not one of ${FORMS.join(", ")}. ${shape}`;
      throw new InfillError("config", reason, { suggestion: suggest(form, FORMS) });
    }
    if (table === undefined) continue;
    if (!isPlainObject(table)) throw new InfillError("config", shape);
    for (const [word, to] of Object.entries(table)) {
      if (form === "a" ? to === "a" || to === "an" : typeof to === "string" && to) continue;
      const wanted = form === "a" ? '"a" or "an"' : "a word";
      throw new InfillError("config", `overrides.${form}.${word} must be ${wanted}`);
    }
  }
}
