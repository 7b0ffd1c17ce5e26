import { InfillError } from "@infill/core";
import { type Call, parseCall } from "./args/call.js";
import { render } from "./commands/render.js";
import { fileProblem, isSystemError } from "./system/file-errors.js";
import { type Host, processHost } from "./system/host.js";
import { fromInfill, Problem, Problems } from "./system/problem.js";

/** Runs a command line, and gives its exit code. */
export async function main(args: readonly string[], host: Host = processHost): Promise<number> {
  try {
    return await run(parseCall(args), host);
  } catch (error) {
    // The reader has all that it wants, as after `| head`.
    if (isSystemError(error) && error.code === "EPIPE") return 0;
    const problems = error instanceof Problems ? error.list : [toProblem(error)];
    const { describe } = await import("./system/report.js");
    host.report(problems.map(describe).join(""));
    return problems.some(({ details }) => details.code === "usage") ? 2 : 1;
  }
}

async function run(call: Call, host: Host): Promise<number> {
  if (call.command === "check") return (await import("./commands/check.js")).check(call, host);
  if (call.command === "convert")
    return (await import("./commands/convert.js")).convert(call, host);
  if (call.command === "render") await render(call, host);
  else if (call.command === "vars") await (await import("./commands/vars.js")).vars(call, host);
  else if (call.command === "list") await (await import("./commands/list.js")).list(call, host);
  else host.write((await import("./args/help.js"))[call.command]());
  return 0;
}

function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof InfillError) return fromInfill(error);
  if (isSystemError(error)) return fileProblem(error, error.path);
  if (error instanceof RangeError && /string length/i.test(error.message)) {
    return new Problem("The result is too large to hold in memory", { code: "limit" });
  }
  throw error;
}
