import type { ParseOptions } from "../model/syntax.js";
import type { Expression, Span } from "../model/tree.js";
import type { Tag } from "./tag.js";

/** A token or a tag as it stands in the source, before blocks are built. */
export interface Mark extends Span {
  readonly content: Expression | Tag;
  /** Whether it has `~` on that side. */
  readonly trimsBefore?: boolean;
  readonly trimsAfter?: boolean;
}

export function isTag(content: Mark["content"]): content is Tag {
  return content.type === "opener" || content.type === "branch" || content.type === "closer";
}

type TagMark = Mark & { readonly content: Tag };

/** A block's tags so far. */
type Open = [opener: TagMark, ...branches: TagMark[]];

/**
 * Pairs openers with closers, and lets through only tags that nest properly. After a problem it
 * keeps what it can, so that one mistake is reported once and tools still get a tree.
 */
export class TagMatcher {
  readonly #marks: Mark[] = [];
  readonly #open: Open[] = [];
  /** Tags that turned out to be text. */
  readonly #dropped = new Set<Mark>();
  #depth = 0;

  constructor(readonly options: Pick<ParseOptions, "depth" | "lenient" | "report">) {}

  get innermost(): Tag | undefined {
    return this.#open.at(-1)?.[0].content;
  }

  /** Where the outermost block starts that is not closed yet. */
  get openFrom(): number | undefined {
    return this.#open[0]?.[0].start;
  }

  add(mark: Mark): void {
    const { type } = mark.content;
    if (type === "opener") this.#begin(mark as TagMark);
    else if (type === "branch") this.#branch(mark as TagMark);
    else if (type === "closer") this.#close(mark as TagMark);
    else this.#marks.push(mark);
  }

  /** Notes an opener that did not parse, so that its other tags are not reported as well. */
  addBroken(name: string, { start, end }: Span): void {
    if (this.#open.length >= this.options.depth) return;
    this.#open.push([{ start, end, content: { type: "opener", name, args: [] } }]);
  }

  /** The marks in order. Blocks that are still open end at `end`. */
  finish(end: number): Mark[] {
    while (this.#open.length) this.#abandon({ start: end, end }, "the end is at");
    return this.before(Infinity);
  }

  /** The marks that start before `offset`, where no block is open. */
  before(offset: number): Mark[] {
    const isBefore = ({ start, end }: Mark): boolean => start < offset || end === offset;
    return this.#marks.filter((mark) => isBefore(mark) && !this.#dropped.has(mark));
  }

  #begin(mark: TagMark): void {
    const { depth, report } = this.options;
    if (mark.content.block?.body === "none") {
      this.#marks.push(mark);
    } else if (this.#depth < depth) {
      this.#marks.push(mark);
      this.#open.push([mark]);
      this.#depth++;
    } else {
      const { start, end } = mark;
      report({ code: "limit", reason: `Blocks are nested over ${depth} deep`, start, end });
    }
  }

  #branch(mark: TagMark): void {
    const open = this.#open.at(-1) as Open;
    const { name, args } = mark.content;
    const last = open.at(-1) as TagMark;
    const isLast = open[0].content.block?.branches?.[last.content.name]?.runs === "otherwise";
    const twin = args.length ? undefined : open.find((tag) => tag.content.name === name);
    const rival = isLast ? last : twin;
    if (rival) {
      const reason = `:${name} cannot follow :${rival.content.name}`;
      this.#report(reason, mark, "that is at", rival);
    } else {
      this.#marks.push(mark);
      open.push(mark);
    }
  }

  #close(mark: TagMark): void {
    const { name } = mark.content;
    const index = this.#open.findLastIndex(([opener]) => opener.content.name === name);
    if (index < 0) {
      this.#closeWrongly(mark);
    } else {
      while (this.#open.length > index + 1) this.#abandon(mark, `/${name} is at`);
      if (this.#pop()) this.#marks.push(mark);
    }
  }

  /** A closer that fits no open block was most likely meant for the innermost. */
  #closeWrongly(mark: TagMark): void {
    const opener = this.#open.at(-1)?.[0];
    if (!opener) {
      this.#report(`There is no #${mark.content.name} to close`, mark);
    } else if (opener.content.block) {
      const { name } = opener.content;
      this.#report(`Expected /${name}`, mark, `#${name} is opened at`, opener);
    }
    if (!this.options.lenient && this.#pop()) this.#marks.push(mark);
  }

  /** Ends a block that lacks its closer: before `next`, or by taking its tags for text. */
  #abandon(next: Span, note: string): void {
    const tags = this.#pop();
    if (!tags) return;
    const { name } = tags[0].content;
    this.#report(`#${name} is never closed with /${name}`, tags[0], note, next);
    if (this.options.lenient) for (const tag of tags) this.#dropped.add(tag);
    else this.#marks.push({ start: next.start, end: next.start, content: CLOSER });
  }

  /** Leaves the innermost block, and gives its tags unless it is broken. */
  #pop(): Open | undefined {
    const tags = this.#open.pop();
    if (!tags?.[0].content.block) return undefined;
    this.#depth--;
    return tags;
  }

  #report(reason: string, { start, end }: Span, note = "", other?: Span): void {
    const related = other && [{ note, start: other.start, end: other.end }];
    this.options.report({ reason, start, end, related });
  }
}

const CLOSER: Tag = { type: "closer", name: "", args: [] };
