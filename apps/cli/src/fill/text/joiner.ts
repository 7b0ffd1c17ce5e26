import type { Span } from "@infill/core";
import type { Source } from "../../system/problem.js";

/** A token's text on its way into the output. */
export interface Piece {
  /** Where it stands in the joiner's source. */
  readonly token: Span;
  readonly text: string;
  /** Set for `| raw`, and for a missing token that is kept. */
  readonly isRaw: boolean;
  /** Where its author wrote it, if that is elsewhere. */
  readonly written?: { readonly source: Source; readonly span: Span };
}

/** Makes the output of a format in which an escape depends on what stands around the token. */
export type Joiner = (source: Source, tokens: readonly Span[]) => (pieces: Piece[]) => string;
