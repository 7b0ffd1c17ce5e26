import type { Description } from "./description.js";
import type { Scope } from "./scope.js";

/** A sign of up to three characters, or a word, that stands between two values or before one. */
export interface Operator {
  readonly infix?: Operation;
  readonly prefix?: Operation;
}

/** One meaning of an operator. It has to be pure, since a check with sample data runs it. */
export interface Operation extends Description {
  /** Higher binds tighter. Filters and `??` are at 50, and a choice is at 0. */
  readonly precedence: number;
  /** Hands it missing and `null` operands, which would otherwise make the result missing. */
  readonly lenient?: true;
  /** Refuses a second operator of its precedence, as in `1 < a < 5`. */
  readonly alone?: true;
  /** Gives the result if the left side settles it, and the right side is then not evaluated. */
  settle?(left: unknown): unknown;
  /** A prefix has only `left`. */
  run(left: unknown, right: unknown, scope: Scope): unknown;
}
