import { type Conversion, convert as convertSource } from "@infill/convert";
import { InfillError } from "@infill/core";
import { type Call, hasData } from "../args/call.js";
import { compare } from "../convert/compare.js";
import { type Partials, partialFinder } from "../convert/partials.js";
import { loadOldTemplates, type OldTemplate } from "../convert/sources.js";
import { openSession, requireInput } from "../fill/session.js";
import { toOneOutput } from "../output/stream.js";
import { type Result, writeTree } from "../output/tree.js";
import type { Host } from "../system/host.js";
import { fromInfill, Problem, Problems, wrongCall } from "../system/problem.js";
import { counted, describe, lineOf } from "../system/report.js";

const HOW_TO_FILL = {
  handlebars: `Fill what came from Handlebars with --missing empty --escape page.
  In code: standard(), logic(), missing: "empty", and html() or escape: escapeHtml.`,
  liquid: `Fill what came from Liquid with --missing empty --escape none.
  In code: standard(), logic() and missing: "empty".`,
};

/** Rewrites Handlebars and Liquid templates, and gives the exit code. */
export async function convert(call: Call, host: Host): Promise<number> {
  const { template: _text, ...flags } = call.flags;
  requireInput(call, host);
  // The old templates are not for our parser: the session brings only the data and the engine.
  const session = await openSession({ ...call, flags, templates: [] }, host);
  const { templates, others, problems: unread } = await loadOldTemplates(call, session.reader);
  const isTree = "write" in flags || "out-dir" in flags;
  if (!isTree && templates.length > 1) {
    throw wrongCall("To convert several templates, add --out-dir DIR or --write");
  }

  const partialsOf = partialFinder(templates, session);
  const results: Result<OldTemplate>[] = [];
  const problems = [...unread];
  let notes = 0;
  let differing = 0;
  for (const template of templates) {
    const partials = await partialsOf(template);
    const conversion = convertOne(template, partials, "tidy" in flags);
    if (conversion instanceof Problem) {
      problems.push(conversion);
      continue;
    }
    results.push({ template, text: conversion.source });
    const remarks = notesOn(template, conversion, partials, templates);
    notes += remarks.length;
    const difference =
      hasData(call) && (await compare(template, conversion.source, partials, session));
    if (difference) differing++;
    host.report(remarks.map(describe).join("") + (difference || ""));
  }
  if (problems.length) throw new Problems(problems);

  if (differing && (isTree || flags.out)) {
    host.report("No file is written. To convert all the same, leave out the data.\n");
    return 1;
  }
  if (isTree) await writeTree(results, others, flags["out-dir"]);
  else
    await toOneOutput({ host, templates }, flags.out, async (write) =>
      write(results[0]?.text ?? ""),
    );
  const verdict =
    hasData(call) && !differing ? " With this data, old and new give the same result." : "";
  const summary = `Converted ${counted(results.length, "template")}, with ${counted(notes, "note")}.`;
  const advice = [...new Set(templates.map(({ from }) => HOW_TO_FILL[from]))];
  const isLineOpen = !isTree && !flags.out && !results[0]?.text.endsWith("\n");
  const start = isLineOpen && host.isTerminal("stdout") ? "\n" : "";
  host.report(`${start}${[summary + verdict, ...advice].join("\n")}\n`);
  return differing ? 1 : 0;
}

function convertOne(
  { name, text, from }: OldTemplate,
  { sources: partials }: Partials,
  tidy: boolean,
): Conversion | Problem {
  try {
    return convertSource(text, { from, partials, tidy });
  } catch (error) {
    if (!(error instanceof InfillError)) throw error;
    return fromInfill(error).with({ file: name, excerpt: lineOf(text, error.line) });
  }
}

function notesOn(
  { name: file }: OldTemplate,
  { notes }: Conversion,
  { included, unfound }: Partials,
  converted: readonly OldTemplate[],
): Problem[] {
  const note = (message: string, place = {}): Problem =>
    new Problem(`Note: ${message}`, { code: "note", file, ...place });
  const left = [...included.values()].filter((it) => !converted.includes(it as OldTemplate));
  return [
    ...notes.map(({ message, line, column }) => note(message, { line, column })),
    ...left.map(({ name }) => note(`It includes ${name}, which needs converting too`)),
    ...unfound.map((name) =>
      note(`Its partial "${name}" was not found: name its folder with --include`),
    ),
  ];
}
