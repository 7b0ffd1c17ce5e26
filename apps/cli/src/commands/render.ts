import type { Call } from "../args/call.js";
import { compileAll } from "../fill/compile.js";
import { conditionWatcher } from "../fill/conditions.js";
import { renderOptionsOf } from "../fill/engine/settings.js";
import { openSession, type Session } from "../fill/session.js";
import type { Template } from "../fill/templates.js";
import { isNamePattern, separatorBefore, toOneOutput } from "../output/stream.js";
import type { Result } from "../output/tree.js";
import { type Host, warn } from "../system/host.js";
import { Problem, Problems } from "../system/problem.js";

export async function render(call: Call, host: Host): Promise<void> {
  const [first, ...others] = call.templates;
  if (
    first === "convert" &&
    others.some((path) => /\.(hbs|handlebars|mustache|liquid)\b/.test(path))
  ) {
    const advice = "To convert the other files, add --from handlebars or --from liquid.";
    warn(host, "convert is taken for a template, since there is one of that name", advice);
  }
  const session = await openSession(call, host);
  try {
    await fill(session);
  } catch (error) {
    if (!(error instanceof Problems)) throw error;
    const { advise } = await import("../fill/advice.js");
    throw new Problems(error.list.map((problem) => advise(problem, session, session.data)));
  }
}

async function fill(session: Session): Promise<void> {
  const { call, host } = session;
  const { flags } = call;
  const hasScript = session.templates.some(({ document }) => document.texts[0]?.startsWith("#!"));
  if (flags.out || hasScript) (await import("../output/warnings.js")).warnOfOutput(session);
  if (session.templates.some(({ isPlainHtml }) => isPlainHtml)) {
    (await import("../fill/unprotected.js")).warnOfUnprotected(session);
  }
  if ("each" in flags || "count" in flags) {
    return (await import("./records.js")).renderRecords(session);
  }

  conditionWatcher(session)(session.data);
  const options = renderOptionsOf(call, session.engine)();
  const results: Result<Template>[] = [];
  const problems: Problem[] = [];
  for (const template of compileAll(session)) {
    try {
      results.push({ template, text: await template.filler.fill(session.data, options) });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      problems.push(error);
    }
  }
  if (problems.length) throw new Problems(problems);

  if ("write" in flags || "out-dir" in flags) {
    return (await import("../output/tree.js")).writeTree(results, session.others, flags["out-dir"]);
  }
  const out = isNamePattern(session)
    ? await (await import("../output/names.js")).namer(session)(session.data, options)
    : flags.out;
  await toOneOutput(session, out, async (write) => {
    let previous: string | undefined;
    for (const { template, text } of results) {
      write((previous === undefined ? "" : separatorBefore(text, template, previous)) + text);
      previous = text;
    }
    // A line typed on the command line has no end of its own, and a prompt would follow it.
    if ("template" in flags && !flags.out && previous && !previous.endsWith("\n")) {
      if (host.isTerminal("stdout")) write("\n");
    }
  });
}
