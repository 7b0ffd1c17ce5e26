import type { Span, Vocabulary } from "@infill/core";
import { type Scalar, unescaped } from "../../input/formats/tree.js";
import type { Language } from "../engine/language.js";
import { LENIENT } from "../engine/usage.js";

/** A scalar's text with its tokens put back. */
export interface Unmasked {
  readonly text: string;
  /** The text around the holes, so one more than there are holes. */
  readonly literals: readonly string[];
  /** Where each token stands in the file, and at what `offset` in `text`. */
  readonly holes: readonly (Span & { readonly offset: number })[];
}

interface Hole extends Span {
  readonly isValid: boolean;
  readonly isTag?: boolean;
}

/**
 * `port: {{ port }}` is not the YAML that it looks like, and `{"n": {{ n }}}` is no JSON. With each
 * character of a token replaced by a letter-like filler they are, and all offsets stay true.
 */
export class Mask {
  readonly masked: string;
  readonly filler: string;
  /** Where the tags stand that open a block or include a template. */
  readonly tags: Span[] = [];
  readonly #holes: Hole[] = [];

  constructor(
    readonly text: string,
    syntax: Language,
  ) {
    let code = 0xe000;
    const isUsed = (): boolean =>
      text.includes(String.fromCharCode(code)) ||
      new RegExp(`\\\\u${code.toString(16)}`, "i").test(text);
    while (code < 0xf8ff && isUsed()) code++;
    this.filler = String.fromCharCode(code);
    const vocabulary = withoutBodies(syntax.vocabulary);
    // Line by line, so that an opener in a comment cannot reach beyond it.
    this.masked = text.replace(/[^\r\n]+/g, (line, offset: number) => {
      let masked = "";
      for (const { start, end, isValid, isTag } of holesIn(line, syntax, vocabulary)) {
        masked += line.slice(masked.length, start) + this.filler.repeat(end - start);
        this.#holes.push({ start: offset + start, end: offset + end, isValid });
        if (isTag) this.tags.push({ start: offset + start, end: offset + end });
      }
      return masked + line.slice(masked.length);
    });
  }

  unmask({ text: masked, style, start, end }: Scalar): Unmasked {
    const isBlock = style === "literal" || style === "folded";
    // A block scalar's first line has only its header, and maybe a comment.
    const from = isBlock ? start + this.masked.slice(start, end).search(/[\r\n]|$/) : start;
    const literals: string[] = [];
    const holes: (Span & { offset: number })[] = [];
    let text = "";
    let at = 0;
    for (let i = this.#firstFrom(from); (this.#holes[i]?.start ?? end) < end; i++) {
      const hole = this.#holes[i] as Hole;
      const literal = masked.slice(at, masked.indexOf(this.filler, at));
      literals.push(literal);
      holes.push({ start: hole.start, end: hole.end, offset: text.length + literal.length });
      text += literal + unquote(this.text.slice(hole.start, hole.end), style, hole.isValid);
      at += literal.length + hole.end - hole.start;
    }
    literals.push(masked.slice(at));
    return { text: text + masked.slice(at), literals, holes };
  }

  #firstFrom(offset: number): number {
    let low = 0;
    for (let high = this.#holes.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((this.#holes[middle] as Hole).start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Each tag is a hole by itself, since what stands between two belongs to the file's format. */
function withoutBodies(vocabulary: Vocabulary): Vocabulary {
  const blocks = [...vocabulary.blocks].map(
    ([name, it]) => [name, { ...it, value: { ...it.value, body: "none" } }] as const,
  );
  return { ...vocabulary, blocks: new Map(blocks) };
}

/** Tokens, and what only looks like one here: a directive, one with escaped quotes, or a slip. */
function holesIn(line: string, syntax: Language, vocabulary: Vocabulary): Hole[] {
  const problems: Hole[] = [];
  const report = ({ start, end }: Span): void => {
    if (mayMask(line.slice(start, end), line.charAt(start - 1)))
      problems.push({ start, end, isValid: false });
  };
  const tokens = syntax.parse(line, { ...LENIENT, vocabulary, report });
  const holes = tokens.map((token): Hole => {
    const { start, end } = token.tag ?? token;
    return { start, end, isValid: true, isTag: token.expression.type === "block" };
  });
  const all = [...holes, ...problems];
  all.sort((a, b) => a.start - b.start);
  let end = 0;
  return all.filter((hole, index) => {
    const overlaps =
      hole.start < end || (!hole.isValid && (all[index + 1]?.start ?? Infinity) < hole.end);
    if (!overlaps) end = hole.end;
    return !overlaps;
  });
}

/** Whether what failed to parse is meant as a token, and masking it hides no quote of the file's own. */
function mayMask(written: string, before: string): boolean {
  if (/^[^\p{L}"']*(#(each|if)|:(else|case))\b.*[^\s"',:]$/u.test(written)) return true;
  // YAML would take a bare `{{ a "b" }}` for a map, and let the slip pass.
  const isBare = /^[\s[,:]?$/.test(before) && written.startsWith("{{") && written.endsWith("}}");
  const rest = written.replace(isBare ? /"[^"]*"|'[^']*'/g : /\\.|''/g, "");
  return !/["']/.test(rest) && (isBare || /\p{L}/u.test(written));
}

/** In a quoted string a token may follow the format's rules for quotes, or be typed as it is. */
function unquote(written: string, style: Scalar["style"], isValid: boolean): string {
  if (style === "double") {
    return written.replace(/\\./g, "").includes('"') ? written : unescaped(written);
  }
  const isDoubled = style === "single" && !written.replaceAll("''", "").includes("'");
  return isDoubled && (!isValid || written.includes('"')) ? written.replaceAll("''", "'") : written;
}
