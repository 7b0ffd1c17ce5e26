// The stored form of a grammar. What it refuses today is kept free for later versions.

import { InfillError, isPlainObject, suggest } from "@infill/core";

type Scalar = string | number | boolean;

/** One way to expand a rule: a template, with or without a weight and a condition. */
export type Entry =
  | string
  | {
      readonly text: string;
      /** How likely it is, relative to the rule's other entries. The default is 1. */
      readonly weight?: number;
      /** Remembered names or data paths, each with the value, or the values, that it must have. */
      readonly when?: Readonly<Record<string, Scalar | readonly Scalar[]>>;
    };

/** A grammar: the entries of each rule, by its name. A lone string is a rule with one entry. */
export type Rules = Readonly<Record<string, string | readonly Entry[]>>;

/** An entry that has been checked. */
export interface Source {
  /** Names it in errors, as in `story.yaml: animal[2]`. */
  readonly place: string;
  readonly text: string;
  readonly weight: number;
  readonly when: readonly (readonly [path: string, values: ReadonlySet<string>])[];
}

const FIELDS = ["text", "weight", "when"];

/** Checks parsed data against the format, and copies it. */
export function readRules(rules: unknown, file: string | undefined): Map<string, Source[]> {
  if (!isPlainObject(rules)) throw refuse(file, "A grammar must be an object of rules");
  const sources = new Map<string, Source[]>();
  for (const [name, rule] of Object.entries(rules)) {
    const place = placeOf(name, file);
    if (!Array.isArray(rule) && !isScalar(rule)) {
      throw refuse(place, "A rule must be text or a list of entries");
    }
    sources.set(
      name,
      Array.isArray(rule)
        ? Array.from(rule, (entry, index) => readEntry(entry, `${place}[${index}]`))
        : [readEntry(rule, place)],
    );
  }
  return sources;
}

function readEntry(entry: unknown, place: string): Source {
  if (isScalar(entry)) return { place, text: `${entry}`, weight: 1, when: [] };
  if (!isPlainObject(entry)) throw refuse(place, "An entry must be text or { text, weight, when }");
  for (const field of Object.keys(entry)) {
    if (FIELDS.includes(field)) continue;
    const reason = `Unknown field "${field}": an entry is text or { text, weight, when }`;
    throw refuse(place, reason, suggest(field, FIELDS));
  }
  const { text, weight = 1, when = {} } = entry;
  if (!isScalar(text)) throw refuse(place, 'An entry needs its "text"');
  if (typeof weight !== "number" || !(weight >= 0 && weight <= Number.MAX_SAFE_INTEGER)) {
    throw refuse(place, '"weight" must be a number from 0 to 2^53');
  }
  return { place, text: `${text}`, weight, when: readConditions(when, place) };
}

function readConditions(when: unknown, place: string): Source["when"] {
  const problem = '"when" must give each name a value or a list of values';
  if (!isPlainObject(when)) throw refuse(place, problem);
  return Object.entries(when).map(([path, wanted]) => {
    const values = [wanted].flat();
    if (!values.every(isScalar)) throw refuse(place, problem);
    return [path, new Set(values.map(String))];
  });
}

/** Parsers of JSON and YAML give `7` for a word that was meant as text. */
function isScalar(value: unknown): value is Scalar {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

export function placeOf(rule: string, file: string | undefined): string {
  return file ? `${file}: ${rule}` : rule;
}

export function refuse(
  place: string | undefined,
  reason: string,
  suggestion?: string,
): InfillError {
  return new InfillError("config", reason, { template: place, suggestion });
}
