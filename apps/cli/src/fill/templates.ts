import type { Call } from "../args/call.js";
import { type Encoding, latin1, markedEncoding, UTF8 } from "../input/files/encoding.js";
import { type Found, findTemplates } from "../input/files/find.js";
import { nameOf, type Reader } from "../input/files/reader.js";
import { badData, Problem, type Source, wrongCall } from "../system/problem.js";
import { type Document, lineEndOf } from "./document/document.js";
import { Includes } from "./document/includes.js";
import type { Language } from "./engine/language.js";
import { hasTokens, withoutDirective } from "./engine/usage.js";
import { type Escape, type Format, type Kind, kindOf } from "./template-kind.js";
import { textDocument } from "./text/document.js";
import type { Joiner } from "./text/joiner.js";

export interface Template extends Found {
  readonly source: Source;
  readonly document: Document;
  readonly includes: Includes;
  readonly format: Format;
  /** What the engine escapes. A document that looks after its own has `none`. */
  readonly escaping: Escape;
  /** Whether values go into it as they are. */
  readonly isUnescaped: boolean;
  /** Whether it has plain HTML escaping only because of its name. */
  readonly isPlainHtml: boolean;
  readonly encoding: Encoding;
  readonly lineEnd: string;
}

export interface Templates {
  readonly templates: readonly Template[];
  /** Binary files, and files in folders that have no token. */
  readonly others: readonly Found[];
  readonly problems: readonly Problem[];
}

/** The escapes that depend on what stands around a token. */
const JOINERS: Partial<Record<Kind["escaping"], () => Promise<Joiner>>> = {
  csv: async () => (await import("./text/csv.js")).joinCsv,
  shell: async () => (await import("./text/shell/join.js")).joinShell,
  xml: async () => (await import("./text/xml.js")).joinXml,
  "declared xml": async () => (await import("./text/xml.js")).joinDeclaredXml,
  toml: async () => (await import("./text/quoted-strings.js")).joinToml,
  env: async () => (await import("./text/quoted-strings.js")).joinDotenv,
};

/** Reads all templates, going on past one that is broken so that each can be reported. */
export async function loadTemplates(
  call: Call,
  reader: Reader,
  syntax: Language,
): Promise<Templates> {
  const templates: Template[] = [];
  const others: Found[] = [];
  const problems: Problem[] = [];
  const { template: text } = call.flags;
  const files = text === undefined ? await findTemplates(call) : [{ path: "", relative: "" }];
  for (const file of files) {
    try {
      const source =
        text === undefined
          ? await readSource(file, call, reader, syntax)
          : { name: "<template>", text, encoding: UTF8 };
      if (source) templates.push({ ...file, ...(await parse(source, call, syntax)) });
      else others.push(file);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      problems.push(error);
    }
  }
  return { templates, others, problems };
}

type Decoded = Source & { readonly encoding: Encoding };

/** The text of a file, or `undefined` if it is to be left alone. */
async function readSource(
  { path, isSwept }: Found,
  { command, flags }: Call,
  reader: Reader,
  syntax: Language,
): Promise<Decoded | undefined> {
  const name = nameOf(path);
  const bytes = await reader.bytes(path);
  const mayPass = isSwept || command !== "render" || "write" in flags || "out-dir" in flags;
  if (isBinary(bytes, reader)) {
    if (mayPass) return undefined;
    throw badData("This is a binary file, not a template", name);
  }
  const isPlain = (text: string): boolean => {
    let problems = 0;
    if (hasTokens(withoutDirective(text), syntax)) return false;
    if (flags.invalid !== "keep") syntax.parse(text, { depth: 1, report: () => void problems++ });
    return !problems;
  };
  try {
    const source = await reader.decode(name, bytes);
    return isSwept && isPlain(source.text) ? undefined : source;
  } catch (error) {
    if (mayPass && !markedEncoding(bytes) && isPlain(latin1(bytes))) return undefined;
    throw error;
  }
}

export function isBinary(bytes: Uint8Array, { stated }: Reader): boolean {
  if (markedEncoding(bytes) || stated?.startsWith("utf-16")) return false;
  return bytes.includes(0) || latin1(bytes.subarray(0, 5)) === "%PDF-";
}

async function parse(
  source: Decoded,
  call: Call,
  syntax: Language,
): Promise<Omit<Template, keyof Found>> {
  const { format, escaping } = kindOf(source, call);
  const includes = new Includes();
  const common = {
    source,
    includes,
    format,
    isPlainHtml: escaping === "html" && !("escape" in call.flags),
    isUnescaped: format === "text" && escaping === "none",
    encoding: source.encoding,
    lineEnd: lineEndOf(source.text),
  };
  if (format !== "text") {
    if (escaping === "toml" || escaping === "env" || escaping === "declared xml") {
      throw wrongCall(`--escape ${escaping} is for text: add --format text`);
    }
    const { structuredDocument } = await import("./structure/document.js");
    const { dialect } = await (format === "json"
      ? import("./structure/json.js")
      : import("./structure/yaml.js"));
    return { ...common, escaping, document: structuredDocument(source, dialect, syntax, includes) };
  }
  const joiner = await JOINERS[escaping]?.();
  return {
    ...common,
    escaping: joiner ? "none" : (escaping as Escape),
    document: textDocument(source, includes, joiner),
  };
}
