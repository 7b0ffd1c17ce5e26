import type { Span } from "../json.js";
import type { Pane } from "../sketch.js";

/** A stretch of one of a sketch's texts. */
export interface Place extends Span {
  readonly pane: Pane | "includes";
  /** Which of the includes it is in. */
  readonly name?: string | undefined;
}

/** Something wrong with a sketch. A setting, for one, has no place. */
export interface Problem {
  readonly message: string;
  readonly place?: Place | undefined;
  readonly isWarning?: boolean;
  /** The checker found it, without the data. */
  readonly isChecked?: boolean;
  /** An edit of the place's text that mends it. */
  readonly fix?: (Span & { readonly insert: string }) | undefined;
}

/** A stretch of output. Its `kind` is a class of the style sheet. */
export interface Piece {
  readonly text: string;
  readonly kind?: "filled" | "json-key" | "json-literal" | "json-sign" | undefined;
}

export interface Output {
  readonly pieces: readonly Piece[];
  /** How many more characters it has than the page can show. */
  readonly omitted: number;
  /** The text for the preview, unless the output is JSON. */
  readonly page?: string;
}

/** A data path that the template reads, and the start of its value if it has one. */
export interface Variable {
  readonly path: string;
  readonly preview: string | undefined;
}

/** All that the page shows of a sketch. What would fail only for other data still has an output. */
export interface Report {
  readonly problems: readonly Problem[];
  readonly output?: Output | undefined;
  readonly variables?: readonly Variable[] | undefined;
}

/** What the worker says about a sketch, in this order. `report` always comes, and last. */
export type Progress =
  | { readonly type: "loading"; readonly what: string }
  | { readonly type: "started" }
  | { readonly type: "report"; readonly report: Report };

export function failed(problems: readonly Problem[]): Report {
  return { problems };
}
