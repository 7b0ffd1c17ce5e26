import type { Call } from "../args/call.js";
import { compileAll } from "../fill/compile.js";
import { openSession } from "../fill/session.js";
import type { Host } from "../system/host.js";

/** Lists the distinct data paths that the templates read, in order; or prints their schema. */
export async function vars(call: Call, host: Host): Promise<void> {
  const session = await openSession(call, host);
  const templates = compileAll(session);
  if ("schema" in call.flags) {
    const { schemaOf } = await import("../inspect/infer.js");
    return host.write(`${JSON.stringify(schemaOf(session), null, 2)}\n`);
  }
  const paths = [...new Set(templates.flatMap(({ filler }) => filler.variables))];
  const lines = "json" in call.flags ? [JSON.stringify(paths, null, 2)] : paths;
  host.write(lines.map((line) => `${line}\n`).join(""));
}
