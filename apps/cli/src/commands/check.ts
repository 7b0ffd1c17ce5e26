import { type Call, hasData } from "../args/call.js";
import { conditionWatcher } from "../fill/conditions.js";
import { adviseOnForeign } from "../fill/foreign-tokens.js";
import { openSession, type Session } from "../fill/session.js";
import { readRows } from "../input/rows/read.js";
import type { Host } from "../system/host.js";
import { Problem } from "../system/problem.js";
import { describe } from "../system/report.js";

/** Lists every problem in every template, and gives the exit code. */
export async function check(call: Call, host: Host): Promise<number> {
  const session = await openSession(call, host);
  const problems = [...session.problems];
  const data = await sampleOf(session, problems);
  for (const template of session.templates) {
    problems.push(...template.document.check(session.engineFor(template), data));
  }
  problems.sort(({ details: a }, { details: b }) =>
    a.file === b.file ? 0 : `${a.file}` < `${b.file}` ? -1 : 1,
  );
  if ("json" in call.flags) {
    host.write(`${JSON.stringify(problems.map(toJson), null, 2)}\n`);
  } else if (problems.length) {
    host.write(
      problems.map((problem) => describe(adviseOnForeign(problem, call) ?? problem)).join(""),
    );
    host.report(`${problems.length} ${problems.length === 1 ? "problem" : "problems"}\n`);
  }
  return problems.length ? 1 : 0;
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

function toJson({ message, details }: Problem): object {
  const { file, line, column, code, token, suggestion } = details;
  return { file, line, column, code, message, token, suggestion };
}
