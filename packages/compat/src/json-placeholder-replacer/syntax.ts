import type { Expression, Syntax, Token } from "@infill/core";
import { call, literal } from "../shared/expressions.js";
import { type DelimiterTag, findTags, type Tag } from "./tags.js";

/**
 * Reads `{{name:default}}` as `variable("name", default)`. A tag without a default has itself
 * for one. A default may hold tags of the other pairs.
 */
export function parser(pairs: readonly DelimiterTag[], separator: string): Syntax["parse"] {
  return (source) => {
    const tags = pairs.flatMap((pair) => findTags(source, pair, separator));
    tags.sort((a, b) => a.start - b.start);
    let next = 0;

    /** The tokens that lie between two offsets. `isWhole` if nothing else is in the result. */
    function readTokens(from: number, to: number, isWhole: boolean): Token[] {
      const tokens: Token[] = [];
      for (let tag = tags[next]; tag && tag.start < to; tag = tags[next]) {
        next++;
        if (tag.start < (tokens.at(-1)?.end ?? from) || tag.end > to) continue;
        // A name is never computed: with a tag inside it, the outer one is text.
        if ((tags[next]?.start ?? to) < tag.nameEnd) continue;
        tokens.push(toToken(tag, isWhole && tag.start === from && tag.end === to));
      }
      return tokens;
    }

    function toToken(tag: Tag, isWhole: boolean): Token {
      const { start, end, nameEnd, bodyEnd } = tag;
      const raw = source.slice(start, end);
      const fallback =
        nameEnd < bodyEnd
          ? readDefault(nameEnd + separator.length, bodyEnd, isWhole)
          : literal(raw);
      return { raw, start, end, expression: call("variable", literal(tag.name), fallback) };
    }

    function readDefault(from: number, to: number, isWhole: boolean): Expression {
      const tokens = readTokens(from, to, isWhole);
      const text = source.slice(from, to);
      const [first] = tokens;
      if (!first) return isWhole ? call("json", literal(text)) : literal(text);
      if (first.raw === text) return first.expression;
      const parts = tokens.flatMap((token, i) => [
        token,
        source.slice(token.end, tokens[i + 1]?.start ?? to),
      ]);
      return { type: "text", parts: [source.slice(from, first.start), ...parts] };
    }

    return readTokens(0, source.length, true);
  };
}
