import { type Engine, type ErrorCode, InfillError } from "@infill/core";
import { describe, type Outcome, outcomeOf, report, type Sample } from "./outcome.js";

/** A row of a table: a sample, and either its text or its error. */
export interface Case extends Sample {
  readonly expected?: string | undefined;
  readonly error?: ErrorCode | undefined;
  /** With `error`: a part of its message. */
  readonly message?: string | undefined;
}

/** Renders every case, and rejects with one error that lists each row that ended otherwise. */
export async function assertCases(engine: Engine, cases: readonly Case[]): Promise<void> {
  if (!cases.length) throw new InfillError("config", "There are no cases to run");
  const failures: string[] = [];
  for (const [index, row] of cases.entries()) {
    const label = `Case ${index + 1}, ${row.template}`;
    if ((row.expected === undefined) === (row.error === undefined)) {
      throw new InfillError("config", `${label}: give either "expected" or "error"`);
    }
    const outcome = await outcomeOf(() => engine.renderAsync(row.template, row.data, row.options));
    if (!matches(outcome, row)) {
      failures.push(`${label}: expected ${wanted(row)}, got ${describe(outcome)}`);
    }
  }
  report(failures);
}

function matches(outcome: Outcome, { expected, error, message = "" }: Case): boolean {
  return typeof outcome === "string"
    ? outcome === expected
    : outcome.code === error && outcome.message.includes(message);
}

function wanted({ expected, error, message }: Case): string {
  return error ? `the error ${error}${message ? ` (…${message}…)` : ""}` : JSON.stringify(expected);
}
