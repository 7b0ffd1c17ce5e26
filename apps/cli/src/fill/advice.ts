// The library says what is wrong with a token. Only the command knows what the call lacked.

import { hasData } from "../args/call.js";
import { DATA_FILE } from "../args/file-names.js";
import { type Data, readPath } from "../input/data/load.js";
import type { Problem } from "../system/problem.js";
import { hasTokens, Usage, withoutDirective } from "./engine/usage.js";
import { adviseOnForeign } from "./foreign-tokens.js";
import type { Session } from "./session.js";

/** A currency or percent sign, or the brackets of a negative amount, beside digits. */
const FORMATTED = /[\p{Sc}%]|^\s*\(\d[^)]*\)\s*$/u;

/** The problem with what would mend it, if the call or the data tells. */
export function advise(problem: Problem, session: Session, data: Data): Problem {
  const { code, setting } = problem.details;
  if (setting) return problem;
  const foreign = adviseOnForeign(problem, session.call);
  if (foreign && code !== "missing") return foreign;
  if (code === "unknown-template" && problem.message.startsWith("Unknown")) {
    return problem.with({
      advice: "Includes come from the template's folder and from --include DIR.",
    });
  }
  if (code === "unknown-filter" && problem.message.includes('"lineBreaks"')) {
    return problem.with({ advice: "This filter comes with --escape page." });
  }
  const names = namesIn(problem, session);
  if (code === "missing") {
    return problem.with({ advice: foreign?.details.advice ?? forMissing(problem, names, session) });
  }
  if (code !== "plugin") return problem;
  return problem.with({ advice: forRefused(problem, names, data) });
}

/** The names that a problem's token reads. */
export function namesIn({ details }: Problem, { usage }: Session): string[] {
  return [...new Usage(usage.syntax).add(withoutDirective(details.token ?? "")).names];
}

function forMissing({ details }: Problem, names: string[], session: Session): string | undefined {
  const { call, host, templates, usage } = session;
  if (details.suggestion || !names.length) return undefined;
  const stray = templates.find(
    ({ path, isSwept, document }) =>
      !isSwept && DATA_FILE.test(path) && !document.texts.some((it) => hasTokens(it, usage.syntax)),
  );
  if (stray) return `${stray.path} is taken for a template. If it is data, write -d before it.`;
  if (!("env" in call.flags) && names.some((name) => Object.hasOwn(host.env, name))) {
    return "The environment is read only with --env.";
  }
  if (!hasData(call)) return "No data is given. Use -d FILE, --set KEY=VALUE or --env.";
  if (call.flags.each)
    return `To see what a row has, use the template -t '{{ $ }}' with --count 1.`;
  // In settings, a token may well be for the program that reads them, as Grafana's {{instance}} is.
  const isStructured = templates.some(
    ({ path, format }) => path === details.file && format !== "text",
  );
  return isStructured
    ? "If this token is for another tool, leave it with --missing keep."
    : undefined;
}

function forRefused({ message }: Problem, names: string[], data: Data): string | undefined {
  const [name] = names;
  const value = name !== undefined && names.length === 1 && readPath(data.values, [name]);
  if (typeof value !== "string" || !message.startsWith("Expected")) return undefined;
  if (!value.trim()) {
    return 'The value is empty. To allow that, put | nonEmpty before the filter and ?? "" after it.';
  }
  if (message.startsWith("Expected a number") && FORMATTED.test(value)) {
    return "The value is formatted already. Print it without a filter, or give a plain number. An amount such as $19.00 is read with --each or --decimal.";
  }
  return undefined;
}
