import { engine, fill } from "./engine.js";

/** Fills each `{{path}}` that has a value. A source that is one tag for an object gives the object. */
export function string<Result = string>(source: string, view?: unknown): Result {
  return engine.run(view, undefined, (scope) => fill(source, scope)) as Result;
}

export default string;
