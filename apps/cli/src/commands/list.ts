import { type Description, type Engine, InfillError, suggest } from "@infill/core";
import type { Call } from "../args/call.js";
import { openSession } from "../fill/session.js";
import { type Entry, entriesOf, tagsOf } from "../reference/entries.js";
import { explain } from "../reference/explain.js";
import type { Host } from "../system/host.js";
import { wrongCall } from "../system/problem.js";

/** Lists the filters and transformers, one to a line so that `grep` finds them; or explains a name. */
export async function list(call: Call, host: Host): Promise<void> {
  const { engine, isAsync } = await openSession(call, host);
  const { name } = call;
  const all = entriesOf(engine.vocabulary);
  const entries = name === undefined ? all : named(name, [...all, ...tagsOf(engine.vocabulary)]);
  if ("json" in call.flags) return host.write(`${JSON.stringify(entries, null, 2)}\n`);
  if (name !== undefined) {
    // A user's plugin may do anything when it is run, so then no example is.
    const pages = entries.map((entry) =>
      explain(entry, isAsync ? undefined : shown(entry, engine)),
    );
    return host.write(pages.join("\n"));
  }
  const lines = entries.map(
    ({ kind, name, plugin }) => `${kind.padEnd(12)} ${plugin.padEnd(9)} ${name}\n`,
  );
  host.write(lines.join(""));
}

/** A name may be written as in a template: `#each`, `now()`. */
function named(written: string, entries: readonly Entry[]): Entry[] {
  const name = written.replace(/^#|\(\)$/g, "");
  const found = entries.filter((entry) => entry.name === name);
  if (found.length) return found;
  const near = suggest(
    name,
    entries.map((entry) => entry.name),
  );
  throw wrongCall(`No filter, transformer, block or operator is called "${written}"`, near);
}

/** What the example gives, unless it needs data. */
function shown({ example }: Description, engine: Engine): string | undefined {
  try {
    return example && engine.render(example, {}, { seed: 1 });
  } catch (error) {
    if (error instanceof InfillError) return undefined;
    throw error;
  }
}
