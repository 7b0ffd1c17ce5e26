import type { Expression, Syntax } from "@infill/core";
import { balancedCloser } from "../shared/balance.js";
import { call, literal } from "../shared/expressions.js";
import {
  between,
  exactly,
  type FindTags,
  LINE_BREAK,
  matching,
  parseTags,
  type Span,
} from "../shared/tags.js";

/** A back-reference, or one that a backslash makes text. */
const findReferences = matching(/\\?!\d+/g);

/** Reads `<@name#json5@>` as `generate("name", "json5")`, and `!1` as `recall(1)`. */
export function parser(open: string, close: string): Syntax["parse"] {
  const findUnbalanced = between(open, exactly(close), LINE_BREAK);

  const findAll: FindTags = function* (source) {
    let from = 0;
    for (const { start, end } of findUnbalanced(source)) {
      if (start < from) continue;
      yield* referencesIn(source, from, start);
      const closer = end - close.length;
      const body = source.slice(start + open.length, closer);
      from =
        close.length + (body.includes("#") ? balancedCloser(source, body, closer, close) : closer);
      yield { start, end: from };
    }
    yield* referencesIn(source, from, source.length);
  };

  return parseTags(findAll, (raw) => {
    if (!raw.startsWith(open) || !raw.endsWith(close)) return toReference(raw);
    const body = raw.slice(open.length, -close.length);
    const [name = ""] = body.split("#", 1);
    return call("generate", literal(name.replace(/\s/g, "")), literal(body.slice(name.length + 1)));
  });
}

function* referencesIn(source: string, from: number, to: number): Iterable<Span> {
  for (const { start, end } of findReferences(source.slice(from, to))) {
    yield { start: from + start, end: from + end };
  }
}

function toReference(raw: string): Expression {
  return raw.startsWith("\\")
    ? literal(raw.slice(1))
    : call("recall", literal(Number(raw.slice(1))));
}
