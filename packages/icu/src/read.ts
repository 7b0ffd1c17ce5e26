// FormatJS's tree to ours.
import {
  type DateElement,
  type Location,
  type MessageFormatElement,
  type NumberElement,
  type PluralElement,
  parse,
  type SelectElement,
  type TagElement,
  type TimeElement,
  TYPE,
} from "@formatjs/icu-messageformat-parser";
import {
  type Branch,
  type Expression,
  InfillError,
  type ParseOptions,
  type Span,
  type SyntaxProblem,
  type Token,
} from "@infill/core";
import { CATEGORIES } from "./blocks.js";
import { problemOf } from "./problems.js";
import type { Kind, Styles } from "./styles.js";

interface Reading extends ParseOptions {
  readonly ignoreTag: boolean;
  readonly styles: Styles;
}

/** Where an element stands: how deep, and in which plural, whose number `#` is. */
interface Within {
  readonly depth: number;
  readonly plural?: PluralElement | undefined;
}

type Fault = Omit<SyntaxProblem, keyof Span>;

/** Each style is tried out when it is read, which is slow. */
const MAX_STYLES = 100;
/** The parser is slow on a message that is all tokens, and cannot be stopped halfway. */
const MAX_MARKS = 20_000;

export function readMessage(source: string, reading: Reading): Token[] {
  const { ignoreTag } = reading;
  if (source.split(/[{<#]/, MAX_MARKS + 2).length > MAX_MARKS + 1) {
    const reason = `The message has over ${MAX_MARKS} arguments, cases and tags`;
    reading.report({ code: "limit", reason, start: 0, end: source.length });
    return [];
  }
  let elements: MessageFormatElement[];
  try {
    elements = parse(source, { ignoreTag, captureLocation: true, shouldParseSkeletons: false });
  } catch (error) {
    reading.report(problemOf(error, source));
    return [];
  }
  const reader = new Reader(source, reading);
  return elements.flatMap((element) => reader.outermost(element) ?? []);
}

class Reader {
  /** For each style that was met, what is wrong with it. */
  readonly #faults = new Map<string, Fault | undefined>();

  constructor(
    readonly source: string,
    readonly reading: Reading,
  ) {}

  /** Text between tokens is kept as written, so text that reads otherwise has to be a token. */
  outermost(element: MessageFormatElement): Token | undefined {
    const part = this.#part(element, { depth: 0 });
    if (typeof part !== "string") return part;
    const span = spanOf(element);
    if (part === this.#text(span)) return undefined;
    return this.#block(span, [{ name: "quoted", tag: span, args: [], body: span, parts: [part] }]);
  }

  #part(element: MessageFormatElement, within: Within): string | Token {
    const span = spanOf(element);
    switch (element.type) {
      case TYPE.literal:
        return element.value;
      case TYPE.argument:
        return this.#filtered(span, element.value, "argument");
      case TYPE.pound: {
        const { value, offset } = within.plural as PluralElement;
        return this.#filtered(span, value, "count", offset);
      }
      case TYPE.number:
        return this.#styled(element, "number");
      case TYPE.date:
        return this.#styled(element, "date");
      case TYPE.time:
        return this.#styled(element, "time");
    }
    const depth = within.depth + 1;
    if (depth > this.reading.depth) {
      const reason = `The message is nested over ${this.reading.depth} deep`;
      this.reading.report({ code: "limit", reason, ...span });
      return this.#text(span);
    }
    return element.type === TYPE.tag
      ? this.#tag(element, { ...within, depth })
      : this.#choice(element, depth);
  }

  #styled(element: NumberElement | DateElement | TimeElement, kind: Kind): string | Token {
    const span = spanOf(element);
    const given = element.style ?? "";
    const style = typeof given === "string" ? given : this.#text(spanOf(given)).trim();
    const key = `${kind} ${style}`;
    if (!this.#faults.has(key)) this.#faults.set(key, this.#tryOut(kind, style));
    const fault = this.#faults.get(key);
    if (!fault) return this.#filtered(span, element.value, kind, style);
    this.reading.report({ ...fault, ...span });
    return this.#text(span);
  }

  #tryOut(kind: Kind, style: string): Fault | undefined {
    if (this.#faults.size >= MAX_STYLES) {
      return { code: "limit", reason: `The message has over ${MAX_STYLES} styles` };
    }
    try {
      this.reading.styles.verify(kind, style);
      return undefined;
    } catch (cause) {
      if (cause instanceof InfillError)
        return { reason: cause.reason, suggestion: cause.suggestion };
      return { reason: `The style cannot be used: ${(cause as Error).message}` };
    }
  }

  #tag(element: TagElement, within: Within): Token {
    const { start, end } = spanOf(element);
    const body = {
      start: this.source.indexOf(">", start) + 1,
      end: this.source.lastIndexOf("<", end - 1),
    };
    const parts = element.children.map((child) => this.#part(child, within));
    const tag = { start, end: body.start };
    const opener = { name: "tag", label: element.value, tag, args: [], body, parts };
    return this.#block({ start, end }, [opener], { start: body.end, end });
  }

  #choice(element: PluralElement | SelectElement, depth: number): Token {
    const span = spanOf(element);
    const plural = element.type === TYPE.plural ? element : undefined;
    const branches = Object.entries(element.options).map(([selector, option]): Branch => {
      const { start, end } = spanOf(option);
      return {
        ...headOf(selector, !!plural),
        tag: { start: this.source.lastIndexOf(selector, start - 1), end: start + 1 },
        body: { start: start + 1, end: end - 1 },
        parts: option.value.map((child) => this.#part(child, { depth, plural })),
      };
    });
    const end = branches.reduce((first, { tag }) => Math.min(first, tag.start), span.end);
    const opener: Branch = {
      name: plural ? (plural.pluralType === "ordinal" ? "selectordinal" : "plural") : "select",
      label: element.value,
      tag: { start: span.start, end },
      args: [pathOf(element.value), ...(plural ? [literal(plural.offset)] : [])],
      body: { start: end, end },
      parts: [],
    };
    // Tools take branches in the order in which they are tried. In ICU any order means the same.
    branches.sort((a, b) => rankOf(a) - rankOf(b) || a.tag.start - b.tag.start);
    return this.#block(span, [opener, ...branches], { start: span.end - 1, end: span.end });
  }

  #block(span: Span, branches: [Branch, ...Branch[]], closer?: Span): Token {
    const [{ name, tag }] = branches;
    const expression: Expression = { type: "block", name, branches, closer };
    return { raw: this.#text(span), ...span, tag, expression };
  }

  #filtered(span: Span, name: string, filter: string, ...args: (string | number)[]): Token {
    const step = { type: "filter", name: `icu.${filter}`, args: args.map(literal) } as const;
    const expression: Expression = { type: "chain", operand: pathOf(name), steps: [step] };
    return { raw: this.#text(span), ...span, expression };
  }

  #text({ start, end }: Span): string {
    return this.source.slice(start, end);
  }
}

function headOf(selector: string, isPlural: boolean): Pick<Branch, "name" | "label" | "args"> {
  if (selector === "other" || (isPlural && CATEGORIES.includes(selector))) {
    return { name: selector, args: [] };
  }
  if (!isPlural) return { name: "case", args: [literal(selector)] };
  if (selector.startsWith("=")) return { name: "case", args: [literal(Number(selector.slice(1)))] };
  return { name: "unknown", label: selector, args: [] };
}

function rankOf({ name }: Branch): number {
  return name === "case" ? 0 : name === "other" ? 2 : 1;
}

function pathOf(name: string): Expression {
  return { type: "path", keys: [/^(0|[1-9]\d{0,8})$/.test(name) ? Number(name) : name] };
}

function literal(value: string | number): Expression {
  return { type: "literal", value };
}

function spanOf({ location }: { location?: Location | undefined }): Span {
  const { start, end } = location as Location;
  return { start: start.offset, end: end.offset };
}
