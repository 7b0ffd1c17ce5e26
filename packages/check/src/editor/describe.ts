import type { Job, Subject } from "../analysis/run.js";
import { complete } from "./complete.js";
import { describedEntry, type Entry } from "./entries.js";
import { type Highlight, highlight } from "./highlight.js";

/** What stands at a place, and from where to where. */
export interface Explanation extends Entry {
  readonly start: number;
  readonly end: number;
}

/** What is written at a place is one of the things that could be. */
export function describe(job: Job, subject: Subject, offset: number): Explanation | undefined {
  const { source } = subject;
  const all = highlight(source, subject.dialect);
  const isPlain = ({ kind }: Highlight): boolean => kind === "delimiter" || kind === "punctuation";
  let index = all.findIndex((it) => it.start <= offset && offset < it.end && !isPlain(it));
  if (index < 0) index = all.findIndex((it) => it.end === offset && !isPlain(it));
  const found = all[index];
  if (!found) return undefined;
  const { start, kind } = found;
  const text = source.slice(start, found.end);
  const operator =
    kind === "operator" || kind === "keyword"
      ? job.engine.vocabulary.operators.get(text)?.value
      : undefined;
  const isTag = kind === "keyword" && !/\w/.test(text);
  const description = isTag
    ? job.engine.vocabulary.blocks.get(text)?.value
    : (operator?.infix ?? operator?.prefix);
  if (description) {
    return {
      ...describedEntry(job.language, isTag ? "block" : "operator", text, description),
      start,
      end: found.end,
    };
  }

  // A filter's name may have dots, and a template's also slashes.
  const isJoined = kind === "filter" || kind === "transformer" || kind === "template" || isTag;
  while (isJoined && all[index + 1]?.kind === kind && all[index + 1]?.start === all[index]?.end)
    index++;
  const end = (all[index] as Highlight).end - Number(kind === "string");
  const { from, options } = complete(job, subject, end, true);
  const label = source.slice(from, end);
  const entry = options.find(
    (it) => it.label === label && (it.kind === "transformer") === (kind === "transformer"),
  );
  return entry && { ...entry, start: Math.min(start, from), end: Math.max(found.end, end) };
}
