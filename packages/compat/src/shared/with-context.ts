import { type Context, compile, type RenderOptions, type Token } from "@infill/core";

const CALL: Token = {
  raw: "",
  start: 0,
  end: 0,
  expression: { type: "call", name: "job", args: [] },
};

/** Runs `job` in a render of its own, for a method that needs a plugin and has no template. */
export function withContext<Result>(
  job: (context: Context) => Result,
  options?: RenderOptions,
): Result {
  let outcome: { result: Result } | { error: unknown } | undefined;
  const run = (_args: unknown, context: Context): null => {
    // Caught, or the core would place the error in a template that nobody wrote.
    try {
      outcome = { result: job(context) };
    } catch (error) {
      outcome = { error };
    }
    return null;
  };
  const syntax = { name: "compat", transformers: { job: run }, parse: () => [CALL] };
  compile("", { syntax }).render(undefined, options);
  if (outcome && "result" in outcome) return outcome.result;
  throw outcome?.error;
}
