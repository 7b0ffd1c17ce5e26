import { InfillError } from "@infill/core";

/** The result of a job, or `undefined` if Infill refuses it. */
export function attempt<Result>(job: () => Result): Result | undefined {
  try {
    return job();
  } catch (error) {
    if (error instanceof InfillError) return undefined;
    throw error;
  }
}
