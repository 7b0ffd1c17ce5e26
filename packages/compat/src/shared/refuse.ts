import { InfillError } from "@infill/core";

/** The error for an argument or option that is not what the original takes. */
export function refuse(what: string, expected: string): InfillError {
  return new InfillError("config", `${what} must be ${expected}`);
}
