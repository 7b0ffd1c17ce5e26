import { compile, type Engine } from "@infill/core";
import { compileObject } from "@infill/objects";
import { attempt } from "../attempt.js";
import { preview } from "../preview.js";
import type { Variable } from "./report.js";

const MAX_VARIABLES = 200;

/** The variables of a text or an object, also while one of its tokens is half typed. */
export function variablesOf(
  template: unknown,
  strict: Engine,
  data: unknown,
): Variable[] | undefined {
  const engine = strict.extend({ invalid: "keep" });
  const paths = attempt(() =>
    typeof template === "string"
      ? engine.compile(template).variables
      : compileObject(template, { engine }).variables,
  );
  return paths?.slice(0, MAX_VARIABLES).map((path) => {
    const value = attempt(() => compile(`{{ ${path} }}` as string).evaluate(data));
    return { path, preview: value === undefined ? undefined : preview(value) };
  });
}
