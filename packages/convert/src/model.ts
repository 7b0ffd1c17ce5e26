/** A template language that can be converted. */
export type Dialect = "handlebars" | "liquid";

/** Options of `convert`. */
export interface ConvertOptions {
  readonly from: Dialect;
  /** The old sources of partials and layouts, by name. With them, fewer includes need a note. */
  readonly partials?: Readonly<Record<string, string>> | undefined;
  /** For Liquid: writes conditions and tag lines as Infill means them, and notes the change. */
  readonly tidy?: boolean | undefined;
}

/** Something to look at, and its place in the old source, counted from 1. */
export interface Note {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

/** A native template. If it has no notes, it renders as the old one did. */
export interface Conversion {
  readonly source: string;
  readonly notes: Note[];
}
