import type { Call } from "../args/call.js";
import { openSession } from "../fill/session.js";
import type { Host } from "../system/host.js";

/** Object templates bring this one, and no plugin. */
const OMIT = { kind: "transformer", name: "omit", plugin: "objects" };

/** Lists the filters and transformers, one to a line so that `grep` finds them. */
export async function list(call: Call, host: Host): Promise<void> {
  const { vocabulary } = (await openSession(call, host)).engine;
  const entries = (["filter", "transformer"] as const).flatMap((kind) => [
    ...(kind === OMIT.kind ? [OMIT] : []),
    ...[...vocabulary[`${kind}s`].values()].map(({ name, owner }) => ({
      kind,
      name,
      plugin: owner.name,
    })),
  ]);
  if ("json" in call.flags) return host.write(`${JSON.stringify(entries, null, 2)}\n`);
  const lines = entries.map(
    ({ kind, name, plugin }) => `${kind.padEnd(12)} ${plugin.padEnd(9)} ${name}\n`,
  );
  host.write(lines.join(""));
}
