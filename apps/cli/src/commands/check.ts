import { type Call, hasData } from "../args/call.js";
import { conditionWatcher } from "../fill/conditions.js";
import { adviseOnForeign } from "../fill/foreign-tokens.js";
import { openSession, type Session } from "../fill/session.js";
import { readRows } from "../input/rows/read.js";
import { review } from "../inspect/review.js";
import { loadSchema } from "../inspect/schema.js";
import type { Host } from "../system/host.js";
import { Problem } from "../system/problem.js";
import { counted, describe } from "../system/report.js";

/** Lists every problem in every template, or in a catalog, and gives the exit code. */
export async function check(call: Call, host: Host): Promise<number> {
  const { flags } = call;
  const found = flags.catalog
    ? await (await import("../catalog/check.js")).checkCatalog(flags.catalog, call, host)
    : await checkTemplates(await openSession(call, host));
  found.sort(byFile);
  const errors = found.filter(({ details }) => !details.isWarning);
  const warnings = found.filter(({ details }) => details.isWarning);
  // Scripts that know of no warnings take all that is listed for an error.
  const listsWarnings = ["schema", "strict", "catalog"].some((name) => name in flags);
  const listed = listsWarnings ? found.toSorted(byPlace) : errors;
  const print = (problems: Problem[]): string =>
    problems.map((problem) => describe(adviseOnForeign(problem, call) ?? problem)).join("");

  if ("json" in flags) {
    const entries = listed.map((problem) => toJson(problem, listsWarnings));
    host.write(`${JSON.stringify(entries, null, 2)}\n`);
  } else if (listed.length) host.write(print(listed));
  if (!listsWarnings && warnings.length) host.report(print(warnings.sort(byPlace)));
  if (!("json" in flags) && found.length) {
    const counts = [
      errors.length && counted(errors.length, "problem"),
      warnings.length && counted(warnings.length, "warning"),
    ];
    host.report(`${counts.filter(Boolean).join(", ")}\n`);
  }
  return ("strict" in flags ? found : errors).length ? 1 : 0;
}

async function checkTemplates(session: Session): Promise<Problem[]> {
  const schema = await loadSchema(session);
  const problems = [...session.problems];
  const data = await sampleOf(session, problems);
  for (const template of session.templates) {
    for (const problem of template.document.check(session.engineFor(template), data)) {
      problems.push(problem);
    }
  }
  const hasPages = session.templates.some(({ isPlainHtml }) => isPlainHtml);
  const unprotected = hasPages
    ? (await import("../fill/unprotected.js")).unprotectedIn(session)
    : [];
  return [...problems, ...review(session, schema, problems), ...unprotected];
}

function byFile({ details: a }: Problem, { details: b }: Problem): number {
  return a.file === b.file ? 0 : `${a.file}` < `${b.file}` ? -1 : 1;
}

function byPlace(one: Problem, other: Problem): number {
  const [a, b] = [one.details, other.details];
  return byFile(one, other) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

/** The data to look for missing values in: with --each, the first row of a file that reads well. */
async function sampleOf(session: Session, problems: Problem[]): Promise<unknown> {
  const { call, data } = session;
  const watch = conditionWatcher(session);
  if (!call.flags.each) {
    watch(data);
    return hasData(call) ? data.values : undefined;
  }
  let first: unknown;
  try {
    for await (const batch of readRows(call, session.reader, data, session.usage)) {
      for (const row of batch) {
        watch(row);
        first ??= row.values;
      }
    }
  } catch (error) {
    if (!(error instanceof Problem) || error.details.code === "usage") throw error;
    problems.push(error);
  }
  return first;
}

function toJson({ message, details }: Problem, hasSeverity: boolean): object {
  const { file, line, column, code, token, suggestion, isWarning, locale, key } = details;
  const severity = hasSeverity ? (isWarning ? "warning" : "error") : undefined;
  return { file, line, column, severity, code, message, token, suggestion, locale, key };
}
