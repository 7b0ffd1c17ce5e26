import { InfillError } from "@infill/core";
import { findUnprotected } from "@infill/html";
import { warn } from "../system/host.js";
import { inTemplate, type Problem, placeOf } from "../system/problem.js";
import type { Session } from "./session.js";
import type { Template } from "./templates.js";
import { STREAMED_LENGTH } from "./text/document.js";

const ADVICE =
  "Add --escape page to escape each value for its place, or --escape html to keep things as they are.";

/** For each page that has only the default escape, the first token that this does not protect. */
export function unprotectedIn(session: Session): Problem[] {
  const problems = session.templates.flatMap((template) => firstIn(template, session) ?? []);
  // Pages that share a layout would each give its token.
  return [...new Map(problems.map((problem) => [placeOf(problem), problem])).values()];
}

export function warnOfUnprotected(session: Session): void {
  for (const problem of unprotectedIn(session)) {
    warn(session.host, `${placeOf(problem)}: ${problem.message}`, ADVICE);
  }
}

function firstIn(template: Template, session: Session): Problem | undefined {
  const { source, includes, isPlainHtml } = template;
  if (!isPlainHtml || source.text.length >= STREAMED_LENGTH) return undefined;
  try {
    const options = { name: source.name, templates: includes };
    const found = findUnprotected(session.engineFor(template).compile(source.text, options));
    if (!found) return undefined;
    const holder = includes.named(found.template) ?? source;
    return inTemplate(holder, found, found.reason).with({
      code: "unprotected",
      isWarning: true,
      advice: ADVICE,
    });
  } catch (error) {
    // What does not compile is reported by whoever fills or checks it.
    if (error instanceof InfillError) return undefined;
    throw error;
  }
}
