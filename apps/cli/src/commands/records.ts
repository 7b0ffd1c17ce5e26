import type { RenderOptions } from "@infill/core";
import { wholeNumber } from "../args/call.js";
import { advise, namesIn } from "../fill/advice.js";
import { type Compiled, compileAll } from "../fill/compile.js";
import { conditionWatcher } from "../fill/conditions.js";
import { inTurn, type Pending } from "../fill/document/pending.js";
import { renderOptionsOf } from "../fill/engine/settings.js";
import type { Session } from "../fill/session.js";
import { readRows } from "../input/rows/read.js";
import type { Row, Rows } from "../input/rows/row.js";
import { startFile } from "../output/file.js";
import { Progress } from "../output/progress.js";
import { staged } from "../output/stage.js";
import { isNamePattern, separatorBefore, toOneOutput } from "../output/stream.js";
import { Problem, wrongCall } from "../system/problem.js";

type Visit = (row: Row, options: RenderOptions, index: number) => Pending<unknown>;

/** Fills the templates once for each row of --each, or --count times. */
export function renderRecords(session: Session): Promise<void> {
  return isNamePattern(session) ? toManyFiles(session) : toOneStream(session);
}

function toOneStream(session: Session): Promise<void> {
  const templates = compileAll(session, true);
  return toOneOutput(session, session.call.flags.out, (write) =>
    forEachRecord(session, (row, options, index) =>
      inTurn(templates.length, (position) => {
        const template = templates[position] as Compiled;
        const send = (text: string): void =>
          write((index || position ? separatorBefore(text, template) : "") + ended(text, template));
        const text = template.filler.fill(row, options);
        return typeof text === "string" ? send(text) : text.then(send);
      }),
    ),
  );
}

async function toManyFiles(session: Session): Promise<void> {
  const [template, another] = compileAll(session);
  if (!template || another) throw wrongCall("When --out has tokens, give exactly one template");
  const nameOf = (await import("../output/names.js")).namer(session);
  const owners = new Map<string, string>();
  await staged(async (stage) => {
    const start = await startFile(stage, template);
    await forEachRecord(session, async (row, options) => {
      const text = await template.filler.fill(row, options);
      const path = await nameOf(row, options);
      const file = start(path);
      if (!file) {
        const owner = owners.get(path.toLowerCase()) ?? "an earlier record";
        const reason = `Two records have the same file name, ${path}: this one and ${owner}`;
        throw new Problem(reason, { code: "data", file: "--out" });
      }
      owners.set(path.toLowerCase(), row.describe([]));
      file.write(ended(text, template));
      file.close();
    });
  });
}

async function forEachRecord(session: Session, visit: Visit): Promise<void> {
  const { call, host, record } = session;
  const { each, out } = call.flags;
  const start = wholeNumber(call, "start") ?? 0;
  const count = wholeNumber(call, "count");
  const optionsOf = renderOptionsOf(call, session.engine);
  const isWatched = host.isTerminal("stderr") && (!!out || !host.isTerminal("stdout"));
  const progress = new Progress(host, each ? undefined : count, isWatched);
  const rows = each
    ? readRows(call, session.reader, session.data, session.usage)
    : blankRows(session);
  const watch = conditionWatcher(session);
  let index = each ? 0 : start;
  if (count === 0) return;
  try {
    for await (const batch of rows) {
      for (const row of batch) {
        record.index = index++;
        if (record.index < start) continue;
        watch(row);
        try {
          const pending = visit(row, optionsOf(record.index), record.index);
          if (pending instanceof Promise) await pending;
        } catch (error) {
          throw error instanceof Problem ? blame(error, row, session) : error;
        }
        if (progress.count()) await progress.pause();
        if (progress.done === count) return;
      }
    }
  } finally {
    progress.clear();
  }
  if (!index) host.report(`${each}: There are no rows, so nothing was filled\n`);
}

/** The rows of --count, which never end. */
async function* blankRows({ data, record }: Session): Rows {
  const row = { ...data, own: () => ({}), describe: () => `record ${record.index}` };
  yield { [Symbol.iterator]: () => ({ next: () => ({ value: row }) }) };
}

/** Adds the row to a problem, and the columns that its token reads. */
function blame(problem: Problem, row: Row, session: Session): Problem {
  const record = row.describe(namesIn(problem, session));
  return advise(problem, session, row).with({ record });
}

function ended(text: string, { format, lineEnd }: Compiled): string {
  // A JSON record that is omitted as a whole leaves no line.
  if (format === "json" && !text) return text;
  const last = text[text.length - 1];
  return last === "\n" || last === lineEnd ? text : text + lineEnd;
}
