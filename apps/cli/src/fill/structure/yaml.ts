import { isMap, isPair, isScalar, isSeq, type Pair, type ParsedNode } from "yaml";
import type { Member, Node, Scalar } from "../../input/formats/tree.js";
import { parseYaml } from "../../input/formats/yaml-tree.js";
import type { Dialect } from "./dialect.js";

const STYLES = {
  PLAIN: "plain",
  QUOTE_SINGLE: "single",
  QUOTE_DOUBLE: "double",
  BLOCK_LITERAL: "literal",
  BLOCK_FOLDED: "folded",
} as const;

const BLANK = /[ \t\r\n]+|#[^\r\n]*/y;

/** Without quotes, these would be something else than a string in YAML 1.2, in 1.1 or to Ruby. */
const TYPED =
  /^(?:y|n|yes|no|true|false|on|off|null|[\d_][\d_.,:e+-]*|0[box][\da-f_,]+|\d{4}-\d\d?-\d\d?[t\s].*)$/i;
const STRING_OR_EXPONENT = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<!\d)(\d+)(\.\d+)?e([+-]?)/gi;
const PLAIN_START = /^(?:[\p{L}\p{N}_/$(]|--?\p{L}|\.\.?\/)/u;
const NOT_PLAIN = /[\p{C}\p{Zl}\p{Zp}]|: | #|[:\s]$/u;

export const dialect: Dialect = {
  name: "yaml",
  parse: (masked, _filler, { fault }) =>
    parseYaml(masked, fault).flatMap(({ contents }) => (contents ? toNode(contents, masked) : [])),
  skipBlank(text, from) {
    let at = from;
    for (BLANK.lastIndex = at; BLANK.test(text); ) at = BLANK.lastIndex;
    return at;
  },
  trailingComment: /(?:[ \t]*#[^\r\n]*)?/y,
  isPlain: (text, inFlow) =>
    PLAIN_START.test(text) &&
    !NOT_PLAIN.test(text) &&
    !TYPED.test(text) &&
    !(inFlow && /[,[\]{}:?]/.test(text)),
  fromJson: (json) =>
    json
      .replace(STRING_OR_EXPONENT, withPointAndSign)
      .replace(
        /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
        (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
      ),
  nonFinite: (value) => (Number.isNaN(value) ? ".nan" : value > 0 ? ".inf" : "-.inf"),
};

/** YAML 1.1 takes `1e-8` for a string. */
function withPointAndSign(match: string, whole?: string, fraction = ".0", sign = ""): string {
  return whole ? `${whole}${fraction}e${sign || "+"}` : match;
}

function toNode(node: ParsedNode, text: string): Node {
  const [start, end] = node.range;
  if (isMap(node) || isSeq(node)) {
    const members = node.items.map((item) => toMember(item, text));
    const isBlock = !node.flow;
    return {
      kind: isMap(node) ? "map" : "list",
      isBlock,
      members,
      start,
      end: isBlock ? (members.at(-1)?.value.end ?? end) : end,
    };
  }
  if (!isScalar(node)) return copied(start, end, text);
  const style = STYLES[node.type ?? "PLAIN"];
  const written = text.slice(start, end);
  // A block scalar takes in the line breaks after it, which belong to it only if it keeps them.
  const length = /^[|>]\d?\+/.test(written)
    ? written.replace(/\r?\n$|\r$/, "").length
    : withoutBlankLines(written);
  return { kind: "scalar", style, text: node.source, start, end: start + length };
}

function withoutBlankLines(written: string): number {
  let end = written.length;
  while (/[ \t\r\n]/.test(written.charAt(end - 1))) end--;
  return end + written.slice(end).search(/[\r\n]|$/);
}

function toMember(item: ParsedNode | Pair<ParsedNode, ParsedNode | null>, text: string): Member {
  if (!isPair(item)) return { value: toNode(item, text) };
  const node = toNode(item.key, text);
  const key = node.kind === "scalar" ? node : copied(node.start, node.end, text);
  return { key, value: item.value ? toNode(item.value, text) : copied(key.end, key.end, text) };
}

function copied(start: number, end: number, text: string): Scalar {
  return { kind: "scalar", style: "other", text: text.slice(start, end), start, end };
}
