import type { Block, ValueKind } from "@infill/core";
import { type Context, PROBE, type Probed } from "../analysis/context.js";
import type { Job, Subject } from "../analysis/run.js";
import { kindsNamed, wordKinds } from "../problems/wording.js";
import { isWord, type Lexeme } from "../source/lexemes.js";
import { fit } from "../types/fit.js";
import { literalOf, present } from "../types/shape.js";
import { blocksAround, type OpenToken, openTokenAt, scan } from "./cursor.js";
import { describedEntry, type Entry, valueEntry } from "./entries.js";
import { membersOf, type Named, namesInReach, probe } from "./probe.js";

/** All that may be written from `from` on. The editor filters it by what has been typed there. */
export interface Completion {
  readonly from: number;
  readonly options: readonly Entry[];
}

/** What a half-typed expression may lack before its brackets close: nothing, or the rest of a choice or an entry. */
const ENDINGS = ["", ": 0"];

/** With `listsAll`, it also has the filters that do not suit their input. */
export function complete(
  job: Job,
  subject: Subject,
  offset: number,
  listsAll?: boolean,
): Completion {
  const token = openTokenAt(subject.source, offset, subject.dialect);
  if (!token) return completeBare(job, subject, offset);
  const last = token.lexemes.at(-1);
  const isTyping = last?.end === offset && (last.kind === "word" || last.isOpen);
  const before = isTyping ? token.lexemes.slice(0, -1) : token.lexemes;
  const from = isTyping ? last.start : offset;
  const ofTag = completeTag(job, subject, token, before, from + Number(!!last?.isOpen));
  if (ofTag) return ofTag;

  const ask = (start: number, quote = ""): Entry[] | undefined => {
    const head = subject.source.slice(0, start) + PROBE + quote;
    const sources = ENDINGS.map((ending) => head + ending + token.brackets + token.pair[1]);
    return probe(job, subject, sources, (probed, context) =>
      entriesAt(job, probed, context, !!quote, listsAll),
    );
  };
  if (last?.isOpen) {
    const dot = last.text.lastIndexOf(".");
    const fields = dot < 0 ? undefined : ask(from + dot + 1, last.text[0]);
    if (fields?.[0]?.kind === "field") return { from: from + dot + 1, options: fields };
    return { from: from + 1, options: ask(from + 1, last.text[0]) ?? [] };
  }
  let first = before.length;
  while (before[first - 1]?.text === "." && before[first - 2]?.kind === "word") first -= 2;
  const start = before[first]?.start ?? from;
  if (before[first - 1]?.text === "|") return { from: start, options: ask(start) ?? [] };
  const options = ask(from) ?? (followsValue(before) ? operatorsOf(job, "infix") : []);
  if (options.length || start === from) return { from, options };
  // No field follows these dots, so they may be part of a transformer's name.
  const prefix = subject.source.slice(start, from);
  const named = functionsOf(job, subject, "transformers").filter(({ label }) =>
    label.startsWith(prefix),
  );
  return { from: named.length ? start : from, options: named };
}

/** In a syntax whose tokens have no closer, such as `$NAME`. */
function completeBare(job: Job, subject: Subject, offset: number): Completion {
  const { source, dialect } = subject;
  let from = offset;
  while (from && /[\p{L}\p{N}_]/u.test(source.charAt(from - 1))) from--;
  const marked = source.slice(0, from) + PROBE;
  const isToken = scan(marked, dialect).tokens.at(-1)?.expression.type === "path";
  const options = isToken
    ? probe(job, subject, [marked], (it, context) => entriesAt(job, it, context))
    : undefined;
  return options
    ? { from, options: options.filter(({ kind }) => kind === "field") }
    : { from: offset, options: [] };
}

function completeTag(
  job: Job,
  subject: Subject,
  token: OpenToken,
  before: readonly Lexeme[],
  from: number,
): Completion | undefined {
  const { language, engine } = job;
  const { blocks } = engine.vocabulary;
  const [sign = "", name = ""] = before.map(({ text }) => text);
  if (before.length === 1 && sign === "#") {
    const named = [...blocks.values()].filter((block) => isWord(block.name));
    return {
      from,
      options: named.map((it) => describedEntry(language, "block", it.name, it.value)),
    };
  }
  if (before.length === 1 && (sign === "/" || sign === ":")) {
    const { tokens } = scan(subject.source.slice(0, token.start), subject.dialect);
    const open = blocksAround(tokens, token.start).at(-1);
    const block = open && blocks.get(open.name)?.value;
    if (!block) return { from, options: [] };
    if (sign === "/")
      return { from, options: [describedEntry(language, "block", open.name, block)] };
    const clauses = Object.entries(block.branches ?? {});
    return { from, options: clauses.map((it) => describedEntry(language, "branch", ...it)) };
  }
  const head = sign === "#" ? 2 : 1;
  const block: Block | undefined =
    head > 1 || !isWord(sign) ? blocks.get(head > 1 ? name : sign)?.value : undefined;
  if (block?.takes === "template" && !before.some(({ text }) => text === "{")) {
    const names = new Set(
      [subject.templates, block.templates].flatMap((it) => [...(it?.keys?.() ?? [])]),
    );
    const options = [...names].map((label): Entry => ({ label, kind: "template", detail: "" }));
    return { from: before[head]?.start ?? from, options };
  }
  const isFree =
    block?.takes === "comment" || block?.takes === "name" || before.at(-1)?.text === "as";
  return isFree || (block?.takes === "assignment" && before.length <= head + 1)
    ? { from, options: [] }
    : undefined;
}

function entriesAt(
  job: Job,
  probed: Probed,
  context: Context,
  isQuoted?: boolean,
  listsAll?: boolean,
): Entry[] {
  const { language } = job;
  const toEntries = (all: readonly Named[]): Entry[] =>
    all
      .filter(({ name }) => isQuoted || isWord(name))
      .map((it) =>
        valueEntry(language, it.isBound ? "name" : "field", it.name, it.type, it.summary),
      );
  const toValues = (values: readonly unknown[]): Entry[] =>
    values.flatMap((label): Entry[] =>
      typeof label === "string" ? [{ label, kind: "value", detail: "" }] : [],
    );
  switch (probed.at) {
    case "name":
      return [
        ...toEntries(namesInReach(context)),
        ...functionsOf(job, context.site, "transformers"),
        ...operatorsOf(job, "prefix"),
      ];
    case "member":
      return toEntries(membersOf(probed.of));
    case "filter": {
      const shapes = present(probed.of);
      const fits = (kinds: readonly ValueKind[]): boolean =>
        shapes.some((it) => fit(it, kinds, context.scope) !== "no");
      return functionsOf(job, context.site, "filters").flatMap((entry) => {
        const { input } = context.describe("filters", entry.label);
        if (!listsAll && input && shapes.length && !fits(input)) return [];
        const isApt = shapes.some((it) => it.kind !== "string" && input?.[0] === it.kind);
        return isApt ? { ...entry, isApt } : entry;
      });
    }
    case "compared":
      return toValues(probed.of.map(literalOf));
    case "argument":
      return toValues(probed.parameter.oneOf ?? []);
    case "option":
      return (probed.parameter.options ?? []).map(({ name, takes, summary }) => {
        const type = wordKinds(language, kindsNamed(takes));
        return { label: name, kind: "option", detail: type, type, summary };
      });
  }
}

function functionsOf(
  { engine, language }: Job,
  { dialect }: Subject,
  kind: "filters" | "transformers",
): Entry[] {
  const owners = new Map([...engine.vocabulary[kind]].map(([name, { owner }]) => [name, owner]));
  for (const name of Object.keys(dialect.syntax[kind] ?? {})) owners.set(name, dialect.syntax);
  return [...owners].map(([name, { describes }]) =>
    describedEntry(
      language,
      kind === "filters" ? "filter" : "transformer",
      name,
      describes?.[kind]?.[name],
    ),
  );
}

/** Those that are words: signs are typed sooner than picked. */
function operatorsOf({ engine, language }: Job, form: "infix" | "prefix"): Entry[] {
  return [...engine.vocabulary.operators.values()]
    .filter(({ name, value }) => value[form] && isWord(name))
    .map(({ name, value }) => describedEntry(language, "operator", name, value[form]));
}

function followsValue(before: readonly Lexeme[]): boolean {
  const last = before.at(-1);
  return !!last && (last.kind !== "sign" || last.text === ")" || last.text === "]");
}
