/** The values that each of a sketch's choices can take. Links hold them: add, but never remove. */
export const CHOICES = {
  format: ["text", "json"],
  /** `html` is the plugin `html()`, and `entities` is `escape: escapeHtml`. */
  escape: ["none", "html", "entities"],
  logic: ["on", "off"],
  missing: ["error", "keep", "empty"],
  invalid: ["error", "keep"],
  locale: ["en", "en-GB", "de", "es", "fr", "ja", "pt-BR", "ru"],
} as const;

type Choices = { readonly [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };

/** The parts of a sketch that are one text. */
export const PANES = ["template", "data", "schema", "grammar"] as const;
export type Pane = (typeof PANES)[number];

/** All that the visitor has typed and chosen. Data, schema and grammar are JSON text, or blank. */
export interface Sketch extends Choices, Readonly<Record<Pane, string>> {
  /** The sources of includes and layouts, by name. */
  readonly includes: Readonly<Record<string, string>>;
  readonly open: string;
  readonly close: string;
  /** Blank for a fresh draw and the real clock. */
  readonly seed: string;
}

/** A sketch with nothing in it. Its settings are the engine's defaults. */
export const BLANK: Sketch = {
  template: "",
  data: "",
  schema: "",
  grammar: "",
  includes: {},
  format: "text",
  escape: "none",
  logic: "on",
  open: "{{",
  close: "}}",
  missing: "error",
  invalid: "error",
  locale: "en",
  seed: "",
};

export function isSame(a: Sketch, b: Sketch): boolean {
  const names = Object.keys(BLANK) as (keyof Sketch)[];
  return names.every((name) => JSON.stringify(a[name]) === JSON.stringify(b[name]));
}

/** Whether a text can open or close a token. The CLI separates the two by a space. */
export function isDelimiter(text: string): boolean {
  return /^\S+$/.test(text);
}
