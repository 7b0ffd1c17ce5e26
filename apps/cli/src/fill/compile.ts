import { Problem, Problems } from "../system/problem.js";
import type { Filler } from "./document/document.js";
import type { Session } from "./session.js";
import type { Template } from "./templates.js";

export type Compiled = Template & { readonly filler: Filler };

/** Compiles every template, or throws the first problem of each that fails. */
export function compileAll(session: Session, isRecord = false): Compiled[] {
  const problems = [...session.problems];
  const compiled = session.templates.flatMap((template) => {
    try {
      const manner = { isAsync: session.isAsync, isRecord };
      return {
        ...template,
        filler: template.document.compile(session.engineFor(template), manner),
      };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      problems.push(error);
      return [];
    }
  });
  if (problems.length) throw new Problems(problems);
  return compiled;
}
