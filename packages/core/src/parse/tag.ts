import { suggest } from "../explain/suggest.js";
import type { Block, Clause } from "../model/block.js";
import type { Branch, Expression } from "../model/tree.js";
import { Parser } from "./expression.js";
import { SIZE } from "./memory.js";

/** What follows a tag's name. */
export type Head = Pick<Branch, "label" | "args" | "alias">;

/** One tag of a block. An opener that did not parse has no `block`. */
export interface Tag extends Head {
  readonly type: "opener" | "branch" | "closer";
  readonly name: string;
  readonly block?: Block | undefined;
}

/** Parses the tags of blocks, by what each block says that it takes. */
export class TagParser extends Parser {
  /** Ends of comments that were looked for in vain, and would be again. */
  #absentEnds: Set<string> | undefined;

  /** The tag that comes next, unless this is an ordinary token. `open` is the innermost block. */
  tag(open: Tag | undefined): Tag | undefined {
    const sign = this.peek();
    // Between delimiters such as `#`, a block's name tells its sign from the closer.
    if (!sign && this.opensBlockAt(this.position)) {
      this.position++;
      return this.#opener(this.#word());
    }
    if (sign === "!" && this.#isNegation()) return undefined;
    if ((sign === "!" || sign === ">") && this.eat(sign)) return this.#opener(sign);
    if (this.eat("#")) return this.#opener(this.#word());
    if (this.eat("/")) return { type: "closer", name: this.#word(), args: [] };
    return this.eat(":") || (open && this.#isBareElse()) ? this.#branch(open) : undefined;
  }

  opensBlockAt(at: number): boolean {
    if (this.source[at] !== "#") return false;
    return !!this.options.vocabulary?.blocks.has(this.source.slice(at + 1, this.nameEnd(at + 1)));
  }

  startsWithElse(): boolean {
    const { source, position } = this;
    return source.startsWith("else", position + Number(source[position] === " "));
  }

  /** Reads a `~` that stands right here, unless it begins the closer. */
  eatTilde(): boolean {
    return this.source[this.position] === "~" && this.eat("~");
  }

  #opener(name: string): Tag {
    const blocks = this.options.vocabulary?.blocks;
    const block = blocks?.get(name)?.value;
    if (!block) {
      const near = suggest(name, blocks?.keys() ?? []);
      this.fail(`Unknown block "${name}"`, { suggestion: near && `#${near}` });
    }
    return { type: "opener", name, block, ...this.#head(block ?? {}) };
  }

  #branch(open: Tag | undefined): Tag {
    const clauses = open?.block?.branches ?? {};
    let name = this.#word();
    if (Object.hasOwn(clauses, `${name} ${this.nextName()}`)) name += ` ${this.#word()}`;
    const clause = Object.hasOwn(clauses, name) ? clauses[name] : undefined;
    if (!clause) {
      const known = Object.keys(clauses).map((key) => `:${key}`);
      const choices = known.length ? `, only ${known.join(", ")}` : "";
      this.fail(open ? `#${open.name} has no :${name}${choices}` : `:${name} is outside any block`);
    }
    return { type: "branch", name, ...this.#head(clause ?? {}) };
  }

  /** `{{ !paid }}` is no comment, which would silently leave nothing. */
  #isNegation(): boolean {
    return /^\s![\p{L}_$@(]/u.test(this.source.slice(this.position - 1, this.position + 2));
  }

  /** `{{else}}` and `{{else if a}}`, as opposed to data called `else`. */
  #isBareElse(): boolean {
    if (this.nextName() !== "else") return false;
    const { position } = this;
    this.#word();
    const next = this.peek();
    const isBare = !next || next === "~" || this.nextName() === "if";
    this.position = position;
    return isBare;
  }

  #head({ takes, runs, sets }: Clause & Pick<Block, "sets">): Head {
    this.options.count?.(SIZE.tag);
    switch (takes) {
      case "value": {
        const value = this.expression(true);
        return runs === "if-yes" || runs === "for-each" ? splitAlias(value) : { args: [value] };
      }
      case "values": {
        const args = [this.expression()];
        while (this.eat(",")) args.push(this.expression());
        return { args };
      }
      case "name":
        return { label: sets ? this.#settableName() : this.#word(), args: [] };
      case "assignment": {
        const label = this.#settableName();
        this.expect("=");
        return { label, args: [this.expression()] };
      }
      case "template":
        return { label: this.#templateName(), args: this.peek() === "{" ? [this.value()] : [] };
      case "comment":
        this.#skipComment();
        break;
    }
    return { args: [] };
  }

  #word(): string {
    this.peek();
    return this.name();
  }

  #settableName(): string {
    const name = this.#word();
    if (/^(?:true|false|null|\$|\d+)$/.test(name)) this.fail(`"${name}" cannot be a name`);
    return name;
  }

  /** Quoted, or bare as in `emails/footer.html`. */
  #templateName(): string {
    const first = this.peek();
    if (first === '"' || first === "'") return this.string();
    const { source, position: start } = this;
    for (let from = -1; from < this.position; ) {
      from = this.position;
      const isMark = /[./:-]/.test(source.charAt(from)) && !this.atCloser(from);
      this.position = isMark ? from + 1 : this.nameEnd(from);
    }
    if (this.position === start) this.expected("a template's name");
    return source.slice(start, this.position);
  }

  /** Goes to the closer, or to its `~`. A comment that starts with `--` has to end so too. */
  #skipComment(): void {
    const { source, closer } = this;
    const dashes = source.startsWith("--", this.position) ? "--" : "";
    const key = dashes + closer;
    let at = this.#absentEnds?.has(key) ? -1 : source.indexOf(closer, this.position);
    for (; at >= 0; at = source.indexOf(closer, at + 1)) {
      const end = source[at - 1] === "~" && at > this.position ? at - 1 : at;
      if (!source.endsWith(dashes, end)) continue;
      this.position = end;
      return;
    }
    this.#absentEnds ??= new Set();
    this.#absentEnds.add(key);
    this.fail(`The comment is never closed with "${key}"`, { at: source.length });
  }
}

/** Takes `members as m` apart. */
function splitAlias(value: Expression): Head {
  const last = value.type === "chain" ? value.steps.at(-1) : undefined;
  if (value.type !== "chain" || last?.type !== "remember") return { args: [value] };
  const steps = value.steps.slice(0, -1);
  return { args: [steps.length ? { ...value, steps } : value.operand], alias: last.name };
}
