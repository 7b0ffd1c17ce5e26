// What the tests of the entries ported from Java, PHP and Go have in common.
import { InfillError } from "@infill/core";
import fc from "fast-check";
import { expect } from "vitest";

export const RUNS = { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

/** For `toThrow`: an error with this code, and maybe more fields. */
export const failure = (code, fields = {}) =>
  expect.objectContaining({ name: "InfillError", code, ...fields });

/** A user's callback that fails. */
export function crash() {
  throw new RangeError("from a callback");
}

/** Texts put together from `pieces`. */
export const textsOf = (pieces, maxLength = 24) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

/** Asserts that any text of `pieces` gives text, or an error that was raised on purpose. */
export function fuzz(pieces, fill) {
  const property = fc.property(textsOf(pieces), (template) => {
    try {
      return typeof fill(template) === "string";
    } catch (error) {
      const cause = error.cause ?? error;
      if (error instanceof InfillError && cause instanceof InfillError) return true;
      throw error;
    }
  });
  fc.assert(property, RUNS);
}
