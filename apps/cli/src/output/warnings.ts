// Calls that succeed, but hardly as they were meant.
import { LENIENT } from "../fill/engine/usage.js";
import type { Session } from "../fill/session.js";
import { type Kind, kindByName } from "../fill/template-kind.js";
import type { Template } from "../fill/templates.js";
import { isEscaping, lastFilterOf } from "../fill/text/joiner.js";
import { warn } from "../system/host.js";
import { isNamePattern } from "./stream.js";

/** How other tools mark a field in a name: `{id}`, `${id}`, `$id`, `<id>`, `%(id)s` and `%03d`. */
const FOREIGN_FIELD = /\$?\{([^{}/]*)\}|\$([a-z_]\w*)|<(\w+)>|%\((\w+)\)[sd]|%\d*[sd]\b/i;
const SHEBANG = /^#!.*[/ ](?:ba|da)?sh\b/;

export function warnOfOutput(session: Session): void {
  warnOfOneFile(session);
  for (const template of session.templates) warnOfUnescaped(template, session);
}

function warnOfOneFile(session: Session): void {
  const { flags } = session.call;
  const [field, ...names] = FOREIGN_FIELD.exec(flags.out ?? "") ?? [];
  if (!field || !("each" in flags || "count" in flags) || isNamePattern(session)) return;
  const name = names.find((it) => /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(it ?? "")) ?? "index()";
  const isNative = !flags.delimiters && !flags.syntax;
  const mended = isNative ? `-o '${flags.out?.replace(field, `{{ ${name} }}`)}'` : "a token there";
  warn(
    session.host,
    `${field} is no token, so all records go into one file, ${flags.out}`,
    `For a file for each record, write ${mended}.`,
  );
}

function warnOfUnescaped(template: Template, { call, engine, host }: Session): void {
  const { out = "" } = call.flags;
  if (!template.isUnescaped || "escape" in call.flags || "format" in call.flags) return;
  const [text = ""] = template.document.texts;
  const isScript = SHEBANG.test(text);
  const remedy = isScript ? "Add --escape shell" : remedyFor(kindByName(out));
  if (!remedy) return;
  const filters = engine.settings.syntax.parse(text, LENIENT).map(lastFilterOf);
  if (filters.every((filter) => filter === "raw" || isEscaping(filter))) return;
  const where = isScript ? template.path || "the script" : out;
  warn(
    host,
    `Values in ${where} are not escaped, since that goes by the template's name`,
    `${remedy}, or add --escape none to leave them as they are.`,
  );
}

function remedyFor({ format, escaping }: Kind): string | undefined {
  if (format !== "text") return `Add --format ${format}`;
  if (escaping === "none") return undefined;
  return `Add --escape ${escaping === "html" ? "page" : escaping}`;
}
