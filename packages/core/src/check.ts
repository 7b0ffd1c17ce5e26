import { explainUnknown, findDefinition } from "./define.js";
import { type ErrorCode, type ErrorDetails, InfillError } from "./error.js";
import { Forecast } from "./forecast.js";
import { walk } from "./inspect.js";
import { explain } from "./miss.js";
import type { CompileOptions, Config } from "./options.js";
import { Origin } from "./origin.js";
import { parseSource } from "./program.js";
import type { Token } from "./tree.js";

/** Options of `engine.check`. */
export interface CheckOptions extends Omit<CompileOptions, "salt"> {
  /** Sample data. Without it, missing values are not looked for. */
  readonly data?: unknown;
  /** Names remembered before this template is filled, each maybe with its value. */
  readonly remembered?: Iterable<string | readonly [name: string, value: unknown]> | undefined;
}

/** Errors are costly to make, and a template from a stranger may hold millions. */
const MAX_PROBLEMS = 1000;

/** So is comparing each missing name with every name that it remembers. */
const MAX_HINTS = 20;

type Place = Pick<Token, "start" | "end">;
type Problem = readonly [code: ErrorCode, reason: string, place: Place, details?: ErrorDetails];

export function check(source: string, config: Config, options: CheckOptions = {}): InfillError[] {
  const origin = new Origin(source, options.name);
  const syntax = options.syntax ?? config.syntax;
  const problems: Problem[] = [];
  const add = (...problem: Problem): void => {
    if (problems.length === MAX_PROBLEMS) {
      const reason = `Stopped after ${MAX_PROBLEMS} problems`;
      throw new InfillError("limit", reason, { template: options.name });
    }
    problems.push(problem);
  };

  const last: InfillError[] = [];
  try {
    const tokens = parseSource(origin, syntax, config, (problem) =>
      add(problem.code ?? "syntax", problem.reason, problem, { suggestion: problem.suggestion }),
    );
    const wantsData = options.data !== undefined && config.missing === "error";
    const forecast = wantsData
      ? new Forecast(config, syntax, options.data, options.remembered)
      : undefined;
    for (const token of tokens) {
      walk(token.expression, (node) => {
        if (node.type !== "call" && node.type !== "filter") return;
        const kind = node.type === "call" ? "transformer" : "filter";
        if (findDefinition(kind, node.name, syntax, config)) return;
        const [reason, details] = explainUnknown(kind, node.name, config);
        add(`unknown-${kind}`, reason, token, details);
      });
      for (const miss of forecast?.missesOf(token) ?? []) {
        const [reason, details] = explain(
          miss,
          config,
          problems.length < MAX_HINTS ? forecast?.names.keys() : [],
        );
        add("missing", reason, token, details);
      }
    }
  } catch (error) {
    if (!(error instanceof InfillError)) throw error;
    last.push(error);
  }
  problems.sort((a, b) => a[2].start - b[2].start);
  return [...problems.map((problem) => origin.error(...problem)), ...last];
}
