import {
  clauseOf,
  type Expression,
  formatPath,
  type Key,
  MAX_DEPTH,
  type ParseOptions,
  type Step,
  type Syntax,
  walk,
} from "@infill/core";
import type { Language } from "./language.js";

/** A long text is read in slices, so that its tokens are never all in memory. */
const SLICE_LENGTH = 2 ** 16;

/** More than a check reports. */
const MOST_PROBLEMS = 10_000;

/** Filters after which the text `false` is still a yes to a condition. */
const PASSING = new Set(["not", "trim", "nonEmpty", "lower", "upper"]);

/** As deep as any engine allows. A syntax that is only asked for tokens should refuse none. */
export const LENIENT: ParseOptions = { depth: MAX_DEPTH, report() {} };

/** The expressions of a text's tokens, whatever else is wrong with it. */
function* expressionsIn(
  text: string,
  syntax: Syntax,
  mostProblems = Infinity,
): Generator<Expression> {
  let problems = 0;
  const whole: ParseOptions = { ...LENIENT, report: () => void problems++ };
  for (let at = 0, length = SLICE_LENGTH; at < text.length && problems <= mostProblems; ) {
    const isLast = at + length >= text.length;
    let settled = isLast ? length : 0;
    const hold = (offset: number): void => {
      settled = offset;
    };
    const tokens = syntax.parse(text.slice(at, at + length), isLast ? whole : { ...whole, hold });
    if (settled) for (const token of tokens) yield token.expression;
    at += settled;
    length = settled ? SLICE_LENGTH : length * 2;
  }
}

export function hasTokens(text: string, syntax: Syntax): boolean {
  return !expressionsIn(text, syntax).next().done;
}

/** With its keyword taken out, the key `{{#each list as item}}` is an ordinary token. */
export function withoutDirective(text: string): string {
  return text.replace(/#(?:each|if)\b|:else\s+if\b/, "");
}

function isLogical(step: Step): step is Step & { type: "operator" } {
  return step.type === "operator" && ["and", "or", "not"].includes(step.name);
}

/** The names that some templates use, which tell what to load and which columns to look for. */
export class Usage {
  readonly filters = new Set<string>();
  readonly transformers = new Set<string>();
  /** The first key of each path, and `$` for the data as a whole. */
  readonly names = new Set<string>();
  /** The paths whose value decides a choice or an `#if` as it is, by their written form. */
  readonly conditions = new Map<string, readonly Key[]>();

  constructor(
    readonly syntax: Language,
    /** Whether what does not parse is text. If not, a text that is full of it need not be read. */
    readonly isTolerant = false,
  ) {}

  /** Reads a text. The names of the templates that it includes go into `includes`. */
  add(text: string, includes?: Set<string>): this {
    const mostProblems = this.isTolerant ? Infinity : MOST_PROBLEMS;
    for (const expression of expressionsIn(text, this.syntax, mostProblems)) {
      walk(expression, (node) => {
        if (node.type === "filter") this.filters.add(node.name);
        if (node.type === "call") this.#addCall(node);
        if (node.type === "path") this.names.add(`${node.keys[0] ?? "$"}`);
        if (node.type === "chain") this.#addChain(node);
        if (node.type === "block") this.#addBlock(node, includes);
      });
    }
    return this;
  }

  addCondition(text: string): void {
    for (const expression of expressionsIn(text, this.syntax)) this.#addTested(expression);
  }

  #addChain({ operand, steps }: Expression & { type: "chain" }): void {
    const first = steps.findIndex((step) => step.type === "choice" || isLogical(step));
    if (first >= 0) this.#addTested(operand, steps.slice(0, first));
    for (const step of steps) if (isLogical(step) && step.operand) this.#addTested(step.operand);
  }

  #addBlock({ name, branches }: Expression & { type: "block" }, includes?: Set<string>): void {
    const block = this.syntax.vocabulary.blocks.get(name)?.value;
    if (block?.takes === "template") includes?.add(branches[0].label as string);
    for (const [index, branch] of branches.entries()) {
      const isCondition = block && clauseOf(block, branch, index).runs === "if-yes";
      for (const arg of isCondition ? branch.args : []) this.#addTested(arg);
    }
  }

  /** Notes the paths that reach a test through these steps unchanged. */
  #addTested(node: Expression, steps: readonly Step[] = []): void {
    for (const step of steps.toReversed()) {
      if (step.type === "fallback") this.#addTested(step.operand);
      else if (step.type !== "remember" && !(step.type === "filter" && PASSING.has(step.name)))
        return;
    }
    if (node.type === "chain") this.#addTested(node.operand, node.steps);
    if (node.type === "path") this.conditions.set(formatPath(node.keys), node.keys);
  }

  /** `unique` calls the transformer that it is told to. One that cannot be known is unknown. */
  #addCall({ name, args: [first] }: Expression & { type: "call" }): void {
    this.transformers.add(name);
    if (name === "unique")
      this.transformers.add(first?.type === "literal" ? `${first.value}` : "?");
  }
}
