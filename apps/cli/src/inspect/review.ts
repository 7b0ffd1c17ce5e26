import { type Checker, createChecker, type Problem as Finding, type Schema } from "@infill/check";
import type { Engine } from "@infill/core";
import type { Subject } from "../fill/document/document.js";
import type { Session } from "../fill/session.js";
import type { Template } from "../fill/templates.js";
import { inTemplate, type Problem, placeOf } from "../system/problem.js";

/** What the engine's own check has told of, in words that released versions have too. */
const TOLD = ["syntax", "unknown-filter", "unknown-transformer", "unknown-template"];

/**
 * What @infill/check finds beyond the `known` problems. Without a schema all of it is a warning,
 * since such a check fails only for what the engine refuses.
 */
export function review(
  session: Session,
  schema: Schema | undefined,
  known: readonly Problem[],
): Problem[] {
  const checkers = new Map<Engine, Checker>();
  const lineOf = ({ details }: Problem): string =>
    `${details.code} ${details.file}:${details.line}`;
  const failing = new Set(known.map(placeOf));
  const told = new Set(known.filter(({ details }) => TOLD.includes(details.code)).map(lineOf));
  // A layout is checked with each of its pages, and its problems are listed once.
  const problems = new Map<string, Problem>();
  for (const template of session.templates) {
    const engine = session.engineFor(template);
    const checker = checkers.get(engine) ?? createChecker(engine, { schema });
    checkers.set(engine, checker);
    const options = { name: template.source.name, templates: template.includes };
    for (const subject of template.document.subjects) {
      for (const finding of checker.check(subject.template, options)) {
        if (!schema && finding.code === "limit") continue;
        const isError = finding.severity === "error";
        const problem = place(finding, subject, template).with({ isWarning: !isError || !schema });
        if ((isError && failing.has(placeOf(problem))) || told.has(lineOf(problem))) continue;
        problems.set(`${placeOf(problem)} ${problem.message}`, problem);
      }
    }
  }
  return [...problems.values()];
}

function place(finding: Finding, subject: Subject, { source, includes }: Template): Problem {
  const { code, message, includedFrom } = finding;
  const included = includedFrom?.length ? includes.named(finding.template) : undefined;
  const problem = included
    ? inTemplate(included, finding, "")
    : inTemplate(source, subject.spanOf(finding), "");
  // The places on the way through a string of JSON or YAML are not those of the file.
  const related = typeof subject.template === "string" ? includedFrom : undefined;
  return problem.reworded(message).with({ code, related });
}
