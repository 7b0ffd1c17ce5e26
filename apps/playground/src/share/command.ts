import { escapeShell } from "@infill/filters";
import { settingsOf } from "../setup.js";
import type { Sketch } from "../sketch.js";
import { ShareError } from "./error.js";
import { valuesOf } from "./values.js";

/** A command for a POSIX shell that prints what the playground shows. */
export function toCommand(sketch: Sketch): string {
  const { template, data, rules } = valuesOf(sketch);
  const { delimiters, ...settings } = settingsOf(sketch);
  const isObject = sketch.format === "json";
  const flags = Object.entries({
    template: isObject ? toJson(template) : sketch.template,
    format: isObject ? "json" : undefined,
    escape: { none: undefined, html: "page", entities: "html" }[sketch.escape],
    delimiters: delimiters?.join(" "),
    ...settings,
    seed: sketch.seed || undefined,
  }).flatMap(([name, value]) => (value === undefined ? [] : `--${name}=${quote(value)}`));
  if (sketch.logic === "on" && sketch.invalid === "keep") flags.push("--logic");
  const files = sketch.logic === "on" ? filesOf(sketch.includes) : [];
  if (files.length) flags.push('--include "$includes"');

  // No line of JSON is a bare word in capitals, so none can end its here-document.
  const documents: string[] = [];
  if (rules !== undefined) {
    flags.push("--grammar /dev/fd/3 3<<'GRAMMAR'");
    documents.push(toJson(rules), "GRAMMAR");
  }
  if (data !== undefined) {
    flags.push("--data - <<'DATA'");
    documents.push(toJson(data), "DATA");
  }
  return [...files, `infill ${flags.join(" \\\n  ")}`, ...documents, ""].join("\n");
}

/** Commands that write the includes into a new temporary folder. */
function filesOf(includes: Sketch["includes"]): string[] {
  const lines = Object.entries(includes).flatMap(([name, source]) => {
    // A link may come from a stranger, whose name for an include must not lead out of the folder.
    if (!/^[\p{L}\p{N}_][\p{L}\p{N}_. -]*(?:\/[\p{L}\p{N}_][\p{L}\p{N}_. -]*)*$/u.test(name)) {
      throw new ShareError(`A command cannot make a file of the include "${name}".`);
    }
    const inFolder = (path: string): string => `"\${includes:?}"/${quote(path)}`;
    const folder = name.slice(0, Math.max(name.lastIndexOf("/"), 0));
    const write = `printf %s ${quote(source)} > ${inFolder(name)}`;
    return folder ? [`mkdir -p ${inFolder(folder)}`, write] : [write];
  });
  return lines.length ? ["includes=$(mktemp -d)", ...lines] : [];
}

function quote(text: string): string {
  return escapeShell(pastable(text));
}

function toJson(value: unknown): string {
  return pastable(JSON.stringify(value, null, 2));
}

/** Pasted, a control character is a key that the terminal acts on, whatever quotes surround it. */
function pastable(text: string): string {
  if (!/[^\P{Cc}\n\t]|\p{Cs}/u.test(text)) return text;
  throw new ShareError("A command cannot hold control characters.");
}
