import type { InfillError, Span } from "@infill/core";
import { inTemplate, type Problem, type Source } from "../../system/problem.js";
import type { Subject } from "../document/document.js";
import type { Leaf, Part } from "./layout.js";
import { partAt } from "./tagged.js";

/** Turns a path in the object template, and offsets in its string, into a place in the file. */
export function place(error: InfillError, root: Part, source: Source): Problem {
  const part = partAt(root, error.path ?? [], !!error.inKey);
  if (!("holes" in part)) return inTemplate(source, { start: part.start, end: part.start }, error);
  const { start = 0, end = 0, token, template = "" } = error;
  if (!token) return inTemplate(source, part, error);
  const written = part.text.slice(start, end).replace(/\s+/g, " ");
  if (written.startsWith(token.replace(/…$/, ""))) {
    return inTemplate(source, spanOf(part, start, end, source), error);
  }
  // The token is in a grammar's rule, which this leaf has called.
  return inTemplate(source, part, error).with({
    record: `${template.split(" > ").at(-1)}, at ${token}`,
  });
}

/** The place in the file of offsets in the string that a path leads to. */
export function spanAt(
  { start, end, path = [], inKey = false }: Parameters<Subject["spanOf"]>[0],
  root: Part,
  source: Source,
): Span {
  const part = partAt(root, path, inKey);
  return "holes" in part
    ? spanOf(part, start, end, source)
    : { start: part.start, end: part.start };
}

function spanOf(leaf: Leaf, start: number, end: number, { text }: Source): Span {
  const hole = leaf.holes.findLast(({ offset }) => offset <= start);
  if (hole?.offset === start) return hole;
  const from = hole?.end ?? leaf.start;
  const found = text.slice(from, leaf.end).indexOf(leaf.text.slice(start, start + 2));
  return found < 0
    ? leaf
    : { start: from + found, end: Math.min(from + found + end - start, leaf.end) };
}
