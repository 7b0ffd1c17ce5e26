import { createEngine, type Engine, type Plugin, type Syntax } from "@infill/core";
import type { DateOrder } from "@infill/date";
import { type Call, hasData, valuesOf } from "../args/call.js";
import { type Data, loadData } from "../input/data/load.js";
import { statedEncoding } from "../input/files/encoding.js";
import { nameOf, Reader } from "../input/files/reader.js";
import { type Host, warn } from "../system/host.js";
import { wrongCall } from "../system/problem.js";
import { languageOf, logicFor } from "./engine/language.js";
import { loadBuiltIns, without } from "./engine/plugins.js";
import { settingsOf } from "./engine/settings.js";
import { chooseSyntax, isDollarSyntax } from "./engine/syntax.js";
import { Usage } from "./engine/usage.js";
import { includeFolders, loadIncludes, withoutParts } from "./includes.js";
import type { Escape } from "./template-kind.js";
import { loadTemplates, type Template, type Templates } from "./templates.js";

/** All that a command line names, read and ready. */
export interface Session extends Templates {
  readonly call: Call;
  readonly host: Host;
  readonly reader: Reader;
  readonly data: Data;
  readonly usage: Usage;
  readonly engine: Engine;
  /** Whether a plugin of the user's is there, which may give promises. */
  readonly isAsync: boolean;
  /** What `index()` gives. */
  readonly record: { index: number };
  engineFor(template: Template): Engine;
  /** An engine that finds a template's includes by itself, for callers that cannot pass them. */
  engineWithIncludes(template: Template): Engine;
}

const ESCAPES = {
  html: "escapeHtml",
  xml: "escapeXml",
  json: "escapeJsonString",
  shell: "escapeShell",
  csv: "escapeCsv",
} as const;

export async function openSession(call: Call, host: Host): Promise<Session> {
  // A wrong flag is reported before any input is waited for.
  settingsOf(call, 0);
  const folders = includeFolders(call);
  requireInput(call, host);
  const reader = new Reader(host, await statedEncoding(call.flags.encoding));
  const offered = await loadModules(call);
  const own: Plugin[] = offered.filter((item) => !isSyntax(item));
  const logic = logicFor(call);
  const chosen = await chooseSyntax(call, offered.filter(isSyntax));
  const syntax = languageOf(chosen, [...logic, ...own]);
  const loaded = await loadTemplates(call, reader, syntax);

  const usage = new Usage(syntax, call.flags.invalid === "keep").add(call.flags.out ?? "");
  for (const template of loaded.templates) {
    const included = new Set<string>();
    for (const text of template.document.texts) usage.add(text, included);
    for (const text of template.document.conditions) usage.addCondition(text);
    if (included.size) await loadIncludes(template, included, folders, reader, usage);
  }
  for (const path of valuesOf(call, "grammar")) {
    const { readGrammar } = await import("./engine/grammars.js");
    own.push(readGrammar(await reader.source(path), usage));
  }
  const data = await loadData(call, reader, usage.names);
  const dollars = isDollarSyntax(call) ? await import("./engine/dollars.js") : undefined;
  for (const { path, document } of call.flags.syntax === "shell" ? loaded.templates : []) {
    dollars?.warnOfDoubleDollar(call, host, nameOf(path) || "The template", document.texts);
  }
  const record = { index: 0 };
  own.unshift(without({ name: "cli", transformers: { index: () => record.index } }, own));

  const settings = { ...settingsOf(call, reader.size) };
  // A check is there to list what is missing, so it stays strict.
  if (call.flags.syntax === "compose" && call.command === "render") {
    settings.missing ??= dollars?.emptyWithWarning(host);
  }
  // Code that is not ours may call any transformer, and so may a symbol in Tracery.
  // What a conversion or a catalog will use is not known yet.
  const isOpaque =
    offered.length > 0 ||
    own.some(({ name }) => name === "tracery") ||
    (call.command === "convert" && hasData(call)) ||
    "catalog" in call.flags;
  const extent = call.command === "list" ? "all" : isOpaque ? "preset" : "used";
  const order = call.flags["date-order"] as DateOrder | undefined;
  const hasPages = call.flags.escape === "page" || call.command === "list";
  const pages = hasPages ? [(await import("@infill/html")).html()] : [];
  const builtIns = await loadBuiltIns(usage, own, [...logic, ...pages], extent, {
    locale: settings.locale ?? "en",
    order,
    warn: dateWarner(host),
  });
  const engineWith = (blocks: Plugin[]): Engine =>
    createEngine({ ...settings, syntax: chosen, plugins: [builtIns, blocks, own] });
  const engine = engineWith(logic);

  const engines = new Map<Escape, Engine>();
  for (const { escaping } of loaded.templates) {
    if (escaping === "none" || engines.has(escaping)) continue;
    const options =
      escaping === "page"
        ? { plugins: pages }
        : { escape: (await import("@infill/filters"))[ESCAPES[escaping]] };
    engines.set(escaping, engine.extend(options));
  }
  const engineFor = ({ escaping }: Template): Engine => engines.get(escaping) ?? engine;
  const isAsync = offered.length > 0;
  return {
    ...loaded,
    templates: withoutParts(loaded.templates),
    call,
    host,
    reader,
    data,
    usage,
    engine: call.command === "list" ? engine.extend({ plugins: pages }) : engine,
    isAsync,
    record,
    engineFor,
    engineWithIncludes: ({ escaping, includes }) =>
      engineWith([...logicFor(call, includes), ...(escaping === "page" ? pages : [])]),
  };
}

/** With no template named, nobody means to type one at the terminal. */
export function requireInput({ templates, words }: Call, host: Host): void {
  if (templates.includes("-") && !words.some(({ flag }) => !flag) && host.isTerminal("stdin")) {
    throw wrongCall("Name a template, or give one with -t. For examples, see --help");
  }
}

/** Passes each of the date plugin's warnings on once, though every record may cause it. */
function dateWarner(host: Host): (message: string) => void {
  const warned = new Set<string>();
  return (message) => {
    if (!warned.has(message))
      warn(host, message, 'If it is milliseconds, add { unit: "milliseconds" }.');
    warned.add(message);
  };
}

async function loadModules(call: Call): Promise<(Plugin | Syntax)[]> {
  const offered: (Plugin | Syntax)[] = [];
  for (const name of valuesOf(call, "plugin")) {
    offered.push(...(await (await import("./engine/modules.js")).loadModule(name)));
  }
  return offered;
}

function isSyntax(item: Plugin | Syntax): item is Syntax {
  return "parse" in item;
}
