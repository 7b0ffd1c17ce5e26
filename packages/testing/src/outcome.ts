import { InfillError, type RenderOptions } from "@infill/core";

/** A template and what to fill it with. */
export interface Sample {
  readonly template: string;
  readonly data?: unknown;
  readonly options?: RenderOptions | undefined;
}

/** How a render ended. */
export type Outcome = string | InfillError;

export async function outcomeOf(render: () => string | Promise<string>): Promise<Outcome> {
  try {
    return await render();
  } catch (error) {
    if (error instanceof InfillError) return error;
    throw error;
  }
}

export function describe(outcome: Outcome): string {
  return typeof outcome === "string"
    ? JSON.stringify(outcome)
    : `the error ${outcome.code} (${outcome.message})`;
}

/** Throws one error for all failures, so that a test shows them together. */
export function report(failures: readonly string[]): void {
  if (failures.length) throw new Error(failures.join("\n"));
}
