import { hasTokens } from "../fill/engine/usage.js";
import type { Session } from "../fill/session.js";
import type { Template } from "../fill/templates.js";
import { UTF8 } from "../input/files/encoding.js";
import type { Host } from "../system/host.js";
import { encoderFor } from "./encode.js";
import type { Stored } from "./file.js";
import type { Stage } from "./stage.js";

/** Text is passed on in pieces of about this many characters. */
const BUFFER_LENGTH = 2 ** 16;

type Work = (write: (text: string) => void) => Promise<void>;

/** Whether --out is a template. A token with a slip in it must fail, not become a file's name. */
export function isNamePattern({ call, engine }: Session): boolean {
  const { out = "" } = call.flags;
  return hasTokens(out, engine.settings.syntax) || engine.check(out).length > 0;
}

/** Sends all that `work` writes to the file `out`, or else to standard output. */
export async function toOneOutput(
  { host, templates }: { host: Host; templates: readonly Stored[] },
  out: string | undefined,
  work: Work,
): Promise<void> {
  const [first] = templates;
  const stored = first?.encoding ?? UTF8;
  if (out === undefined || out === "-" || out === "/dev/stdout") {
    // Other programs expect UTF-8, unless the text itself says that it is something else.
    const encode = await encoderFor(stored.isDeclared ? stored : UTF8, first?.path ?? "");
    return buffered(work, (text) => host.write(encode(text)));
  }
  const { isStream, openStream } = await import("./destination.js");
  const { startFile } = await import("./file.js");
  const send = async (stage: Pick<Stage, "open">): Promise<void> => {
    const file = (await startFile(stage, first))(out);
    await buffered(work, (text) => file?.write(text));
    file?.close();
  };
  await (isStream(out) ? send({ open: openStream }) : (await import("./stage.js")).staged(send));
}

/** What keeps a YAML document apart from the text before it. */
export function separatorBefore(
  text: string,
  { format, lineEnd }: Template,
  before = "\n",
): string {
  if (format !== "yaml") return "";
  const end = /[\r\n]$|^$/.test(before) ? "" : lineEnd;
  const first = /^[^\s#].*/m.exec(text)?.[0] ?? "";
  if (first.startsWith("%")) return `${end}...${lineEnd}`;
  return /^---(\s|$)/.test(first) ? end : `${end}---${lineEnd}`;
}

async function buffered(work: Work, flush: (text: string) => void): Promise<void> {
  let pending = "";
  await work((text) => {
    pending += text;
    if (pending.length < BUFFER_LENGTH) return;
    flush(pending);
    pending = "";
  });
  flush(pending);
}
