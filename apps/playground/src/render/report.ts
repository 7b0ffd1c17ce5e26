import type { Span } from "../json.js";
import type { Pane } from "../sketch.js";

/** Something wrong with a sketch. A setting, for one, has no place. */
export interface Problem {
  readonly message: string;
  readonly place?: (Span & { readonly pane: Pane }) | undefined;
}

/** A stretch of output. Its `kind` is a class of the style sheet. */
export interface Piece {
  readonly text: string;
  readonly kind?: "filled" | "json-key" | "json-literal" | "json-sign" | undefined;
}

/** A data path that the template reads, and the start of its value if it has one. */
export interface Variable {
  readonly path: string;
  readonly preview: string | undefined;
}

/** All that the page shows of a sketch. With problems there is no output. */
export interface Report {
  readonly problems: readonly Problem[];
  readonly output: readonly Piece[];
  /** How many more characters the output has than the page can show. */
  readonly omitted: number;
  readonly variables: readonly Variable[];
}

/** The names that an engine knows. */
export interface Names {
  readonly filters: readonly Name[];
  readonly transformers: readonly Name[];
}

export interface Name {
  readonly name: string;
  readonly plugin: string;
}

/** What the worker says about a sketch, in this order. `report` always comes, and last. */
export type Progress =
  | { readonly type: "loading"; readonly what: string }
  | { readonly type: "started" }
  | { readonly type: "names"; readonly names: Names }
  | { readonly type: "report"; readonly report: Report };

export function failed(problems: readonly Problem[], variables: readonly Variable[] = []): Report {
  return { problems, output: [], omitted: 0, variables };
}
