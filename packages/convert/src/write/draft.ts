// A template on its way out: marks, and the gaps of text between them.
import { InfillError } from "@infill/core";
import { type Expr, leading } from "./expression.js";

/** Only `text` is output. `lead` and `tail` are white space around it that the old engine took away. */
export interface Gap {
  lead: string;
  text: string;
  tail: string;
  /** No render gets here, as between `#switch` and its first case. */
  isDead?: boolean;
}

/** A token, or one or more tags in a row, each without its delimiters. */
export interface Mark {
  readonly codes: string[];
  readonly isTag: boolean;
  /** Of an include: how far the old engine indented its output. */
  readonly indent?: string | undefined;
  /** Is told if that indentation cannot be kept. */
  readonly onUnindented?: (() => void) | undefined;
  readonly before: Gap;
  readonly after: Gap;
}

/** Every way through a block leaves the text at one of `entries`, and goes on after one of `exits`. */
export interface Junction {
  readonly entries: readonly Mark[];
  readonly exits: readonly Mark[];
}

/** Inline partials are written out, and each may use another twice. */
const MAX_SIZE = 2 ** 24;
const SIZE_OF_A_MARK = 32;

export class Draft {
  readonly marks: Mark[] = [];
  readonly junctions: Junction[] = [];
  readonly first: Gap = { lead: "", text: "", tail: "" };
  #gap = this.first;
  #size = 0;

  text(text: string, lead = "", tail = ""): void {
    this.charge(text.length + lead.length + tail.length);
    const gap = this.#gap;
    if (!gap.text && !gap.lead) gap.lead = lead;
    gap.text += text;
    gap.tail = tail;
  }

  /** Keeps the line break and the indentation of text that is never output. */
  deadText(text: string): void {
    const [, lineBreak = "", indent = ""] = /(\r?\n)([ \t]*)$/.exec(text) ?? [];
    Object.assign(this.#gap, { lead: lineBreak, tail: indent, isDead: true });
  }

  /** Takes back the indentation of a line that turned out to be empty. */
  unindent(indent: string): void {
    const gap = this.#gap;
    if (indent && gap.text.endsWith(indent)) gap.text = gap.text.slice(0, -indent.length);
  }

  token(value: Expr): void {
    this.#add([` ${leading(value)} `], false);
  }

  tag(...codes: string[]): Mark {
    return this.#add(codes, true);
  }

  /** Like `tag`, for tags to which the caller may still add. */
  open(codes: string[]): Mark {
    return this.#add(codes, true);
  }

  include(code: string, indent = "", onUnindented?: () => void): Mark {
    return Object.assign(this.#add([code], true), { indent, onUnindented });
  }

  comment(text: string): Mark {
    const isPlain = !/\}\}|^--|[}~]$/.test(text);
    return this.tag(isPlain ? `!${text}` : `!--${text.replace(/--(~?\}\})/g, "-- $1")}--`);
  }

  /** Declares the tags of one block, or one tag that prints nothing. */
  join(entries: readonly Mark[], exits = entries): void {
    this.junctions.push({ entries, exits });
  }

  charge(size: number): void {
    this.#size += size;
    if (this.#size > MAX_SIZE) throw new InfillError("limit", "The result would be too large");
  }

  #add(codes: string[], isTag: boolean): Mark {
    this.charge(codes.join().length + SIZE_OF_A_MARK);
    const before = this.#gap;
    this.#gap = { lead: "", text: "", tail: "" };
    const mark = { codes, isTag, before, after: this.#gap };
    this.marks.push(mark);
    return mark;
  }
}
