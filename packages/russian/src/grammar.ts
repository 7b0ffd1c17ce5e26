/** The cases in school order, and then the locative of "в лесу". */
export const CASES = [
  "nominative",
  "genitive",
  "dative",
  "accusative",
  "instrumental",
  "prepositional",
  "locative",
] as const;

export type Case = (typeof CASES)[number];

export type Gender = "masculine" | "feminine" | "neuter";

/** What the template says of a noun. The rest is guessed. */
export interface Hints {
  readonly gender?: Gender | undefined;
  readonly animate?: boolean | undefined;
}

/** A case and a number to put a word in. */
export interface Form {
  readonly case: Case;
  readonly plural: boolean;
  /** Whether it follows a number, which has genitives of its own: 5 человек. */
  readonly counted?: boolean;
}
