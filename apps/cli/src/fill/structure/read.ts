import type { Collection, Member, Node, Scalar } from "../../input/formats/tree.js";
import { inTemplate, type Source } from "../../system/problem.js";
import type { Language } from "../engine/language.js";
import { LENIENT, withoutDirective } from "../engine/usage.js";
import type { Dialect } from "./dialect.js";
import type { Branch, Item, Leaf, Part } from "./layout.js";
import { refuseLoneTags } from "./lone-tags.js";
import { Mask } from "./mask.js";
import { blankOf } from "./spacing.js";

interface Place {
  readonly indent: number;
  readonly inFlow: boolean;
  readonly isMoved: boolean;
}

/** Reads a template into parts. What has no token in it stays one piece of text. */
export class StructureReader {
  /** Every string that has a token or a slip in it. */
  readonly texts: string[] = [];
  /** Those of them that are `#if` keys. */
  readonly conditions: string[] = [];
  readonly #mask: Mask;

  constructor(
    readonly source: Source,
    readonly dialect: Dialect,
    readonly syntax: Language,
  ) {
    this.#mask = new Mask(source.text, syntax);
  }

  /** One part for each document. */
  read(): Part[] {
    refuseLoneTags(this.source, this.#mask);
    const { masked, filler } = this.#mask;
    const fault = (reason: string, start: number): Error =>
      inTemplate(this.source, { start, end: start }, reason);
    return this.dialect
      .parse(masked, filler, { name: this.source.name, fault })
      .map((node) => this.#part(node, { indent: 0, inFlow: false, isMoved: false }, false));
  }

  /** The body of a directive is always taken apart, since its items may be merged or spliced. */
  #part(node: Node, place: Place, isBody: boolean): Part {
    if (node.kind === "scalar") return this.#leaf(node, place);
    const before = this.texts.length;
    const branch = this.#branch(node, place);
    if (isBody || this.texts.length > before) return branch;
    const { start, end, isBlock, column } = branch;
    const { blockHeader } = (isBlock && (branch.items.at(-1)?.value as Leaf)) || {};
    const nothing = { text: "", literals: [], holes: [], expression: undefined, blockHeader };
    return {
      kind: "leaf",
      style: "other",
      isTemplate: false,
      start,
      end,
      isBlock,
      column,
      ...place,
      ...nothing,
    };
  }

  #leaf(node: Scalar, place: Place): Leaf {
    const { style, start, end } = node;
    const unmasked = this.#mask.unmask(node);
    const { text } = unmasked;
    let isTemplate = false;
    const report = (): void => {
      isTemplate = true;
    };
    const [first] = this.syntax.parse(text, { ...LENIENT, report });
    if (first && style === "other") {
      throw inTemplate(this.source, node, "A token cannot stand in an alias or in a complex key");
    }
    const directive = this.#directiveOf(text);
    isTemplate = style !== "other" && (isTemplate || !!first || !!directive);
    if (isTemplate) {
      const template = directive ? withoutDirective(text) : text;
      this.texts.push(template);
      if (directive && directive !== "each") this.conditions.push(template);
    }
    const isSole = first?.raw === text && first.expression.type !== "block";
    const expression = isSole ? first.expression : undefined;
    return {
      kind: "leaf",
      style,
      start,
      end,
      isBlock: false,
      column: 0,
      isTemplate,
      expression,
      blockHeader: /^[|>]\S*/.exec(this.source.text.slice(start, start + 3))?.[0],
      ...place,
      ...unmasked,
    };
  }

  #branch(node: Collection, place: Place): Branch {
    const { kind, isBlock, members } = node;
    const { masked } = this.#mask;
    // In YAML, `[a: b]` holds a map without braces.
    const hasBrackets = !isBlock && masked[node.start] === (kind === "map" ? "{" : "[");
    const start = hasBrackets ? node.start : this.#withKeyProperties(node);
    const inner = {
      indent: isBlock ? this.#columnOf(start) : place.indent,
      inFlow: !isBlock,
      isMoved: place.isMoved,
    };
    let at = start + Number(hasBrackets);
    const items = members.map((member) => {
      const [item, end] = this.#item(member, at, inner, hasBrackets);
      at = end;
      return item;
    });
    const end = hasBrackets ? node.end : at;
    const tail = hasBrackets ? this.source.text.slice(at, end - 1) : "";
    return { kind, isBlock, column: inner.indent, start, end, items, tail, ...place };
  }

  #item(member: Member, from: number, outer: Place, hasCommas: boolean): [item: Item, end: number] {
    const { text } = this.source;
    const { masked } = this.#mask;
    const start = this.dialect.skipBlank(masked, from);
    const lead = text.slice(from, start);
    const lineStart = Math.max(lead.lastIndexOf("\n"), lead.lastIndexOf("\r")) + 1;
    const place = outer.inFlow && lineStart ? { ...outer, indent: lead.length - lineStart } : outer;

    const key = member.key && this.#leaf(member.key, place);
    const directive = key && this.#directiveOf(key.text);
    let value = this.#part(
      member.value,
      directive ? { ...place, isMoved: true } : place,
      !!directive,
    );
    const gap = text.slice(key?.end ?? start, value.start);
    const next = hasCommas ? this.dialect.skipBlank(masked, value.end) : value.end;
    const hasComma = hasCommas && masked[next] === ",";
    const pause = hasComma ? text.slice(value.end, next) : "";
    const after = hasComma ? next + 1 : value.end;
    const { trailingComment } = this.dialect;
    trailingComment.lastIndex = after;
    const end =
      after + (hasCommas || !outer.inFlow ? (trailingComment.exec(masked)?.[0].length ?? 0) : 0);
    const trail = text.slice(after, end);
    if (directive && !outer.inFlow) value = withComments(value, gap, trail);
    return [
      { lead, start, indent: place.indent, key, directive, gap, value, pause, hasComma, trail },
      end,
    ];
  }

  #directiveOf(key: string): Item["directive"] {
    const keyword = /#each\b|#if\b|:else\b/.exec(key);
    if (!keyword || /["']/.test(key.slice(0, keyword.index))) return undefined;
    const directive = keyword[0].slice(1) as Item["directive"];
    if (directive === "else" && !this.syntax.vocabulary.blocks.has("if")) return undefined;
    const rest = withoutDirective(key).replace(":else", "true");
    return this.syntax.parse(rest, LENIENT)[0]?.raw === rest ? directive : undefined;
  }

  /** Where a collection starts, counting the anchor and the tag of its first key. */
  #withKeyProperties({ start, members: [first] }: Collection): number {
    if (first?.key?.start !== start) return start;
    const before = this.#mask.masked.slice(start - Math.min(this.#columnOf(start), 200), start);
    return start - (/(?<=^|[\s[,])(?:[&!][^\s,[]* +)+$/.exec(before)?.[0].length ?? 0);
  }

  #columnOf(offset: number): number {
    let start = offset;
    while (start && !"\r\n".includes(this.source.text.charAt(start - 1))) start--;
    return offset - start;
  }
}

/** A directive's key is not written, so the comments around it move to its body. */
function withComments(body: Part, gap: string, trail: string): Part {
  if (body.kind === "leaf" || !body.isBlock) return { ...body, remark: trail };
  const [first, ...rest] = body.items as [Item, ...Item[]];
  const blank = blankOf(gap);
  const lead = (gap.match(/(?<=\s)#.*/g) ?? []).map((comment) => blank + comment).join("");
  return lead ? { ...body, items: [{ ...first, lead: lead + blank }, ...rest] } : body;
}
