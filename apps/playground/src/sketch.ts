/** The values that each of a sketch's choices can take. Links hold them: add, but never remove. */
export const CHOICES = {
  format: ["text", "json"],
  missing: ["error", "keep", "empty"],
  invalid: ["error", "keep"],
  locale: ["en", "en-GB", "de", "es", "fr", "ja", "pt-BR", "ru"],
} as const;

type Choices = { readonly [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };

/** The parts of a sketch that have an editor. */
export const PANES = ["template", "data", "grammar"] as const;
export type Pane = (typeof PANES)[number];

/** All that the visitor has typed and chosen. Data and grammar are JSON text, or blank. */
export interface Sketch extends Choices, Readonly<Record<Pane, string>> {
  readonly open: string;
  readonly close: string;
  /** Blank for a fresh draw and the real clock. */
  readonly seed: string;
}

/** A sketch with nothing in it. Its settings are the engine's defaults. */
export const BLANK: Sketch = {
  template: "",
  data: "",
  grammar: "",
  format: "text",
  open: "{{",
  close: "}}",
  missing: "error",
  invalid: "error",
  locale: "en",
  seed: "",
};

export function isSame(a: Sketch, b: Sketch): boolean {
  return (Object.keys(BLANK) as (keyof Sketch)[]).every((name) => a[name] === b[name]);
}

/** Whether a text can open or close a token. The CLI separates the two by a space. */
export function isDelimiter(text: string): boolean {
  return /^\S+$/.test(text);
}
