import type { Expression, Syntax, Token } from "@infill/core";
import { call, literal } from "../shared/expressions.js";
import { type DelimiterTag, findTags, type Tag } from "./tags.js";

/** Reads `{{name}}` and `{{name:default}}`. A default may hold tags of the other pairs. */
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
      const path: Expression = { type: "path", keys: [tag.name] };
      if (nameEnd === bodyEnd) return { raw, start, end, expression: path };
      const fallback = readDefault(nameEnd + separator.length, bodyEnd, isWhole);
      return { raw, start, end, expression: call("or", path, fallback) };
    }

    function readDefault(from: number, to: number, isWhole: boolean): Expression {
      const tokens = readTokens(from, to, isWhole);
      const text = source.slice(from, to);
      const [first] = tokens;
      if (!first) return isWhole ? call("json", literal(text)) : literal(text);
      if (first.raw === text) return call("or", first.expression, literal(text));
      const parts = tokens.flatMap((token, i) => [
        token,
        source.slice(token.end, tokens[i + 1]?.start ?? to),
      ]);
      return { type: "text", parts: [source.slice(from, first.start), ...parts] };
    }

    return readTokens(0, source.length, true);
  };
}
