import { InfillError } from "@infill/core";

/** A step is roughly a tenth of a microsecond, as in a render. */
const STEPS = 20_000_000;

// A check never waits, so one count serves all that it calls, lazily read schemas included.
let left = Infinity;

/** Spends steps, or throws a `limit` error. */
export function charge(steps: number): void {
  left -= steps;
  if (left < 0) throw tooComplex();
}

export function tooComplex(): InfillError {
  return new InfillError("limit", "The template or its schema is too complex to check");
}

/** Does `work` within the budget. Running out of steps or of stack is a `limit` error. */
export function withBudget<Result>(work: () => Result): Result {
  const outer = left;
  left = STEPS;
  try {
    return work();
  } catch (error) {
    throw isStackOverflow(error) ? tooComplex() : error;
  } finally {
    left = outer;
  }
}

export function isLimit(error: unknown): error is InfillError {
  return error instanceof InfillError && error.code === "limit";
}

function isStackOverflow(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return error.name === "InternalError" || /call stack/.test(error.message);
}
