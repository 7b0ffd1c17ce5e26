import {
  clauseOf,
  type Expression,
  formatPath,
  type Key,
  MAX_DEPTH,
  type ParseOptions,
  type Step,
  type Syntax,
  type Token,
  walk,
} from "@infill/core";
import type { Language } from "./language.js";

/** A long text is read in slices, so that its tokens are never all in memory. */
const SLICE_LENGTH = 2 ** 16;

/** In a path, stands for each item of a list. */
export const EACH_ITEM = -1;

/** More than a check reports. */
const MOST_PROBLEMS = 10_000;

/** Filters after which the text `false` is still a yes to a condition. */
const PASSING = new Set(["not", "trim", "nonEmpty", "lower", "upper"]);

/** Filters that take their value as text, so that it matters how a number is spelt. */
const TEXTUAL = new Set(
  "raw string quote json join trim nonEmpty upper lower prefix suffix replace split slug html xml uri shell csv base64".split(
    " ",
  ),
);

/** Filters that give some of the items of their list. */
const SELECTING = new Set(["where", "sort", "reverse", "slice", "compact", "distinct"]);

/** As deep as any engine allows. A syntax that is only asked for tokens should refuse none. */
export const LENIENT: ParseOptions = { depth: MAX_DEPTH, report() {} };

/** The expressions of a text's tokens, whatever else is wrong with it. */
function* expressionsIn(
  text: string,
  syntax: Syntax,
  mostProblems = Infinity,
  onProblem?: () => void,
): Generator<Expression> {
  let problems = 0;
  const whole: ParseOptions = {
    ...LENIENT,
    report() {
      problems++;
      onProblem?.();
    },
  };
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
  /** The paths whose value is printed as it is, likewise. */
  readonly printed = new Map<string, readonly Key[]>();
  /** For each name after `as`, the paths of the values or lists that it stands for. */
  readonly aliases = new Map<string, Map<string, readonly Key[]>>();
  /** Every key at any depth, and every text that a filter could take for one, as in `sum("fee")`. */
  readonly keys = new Set<string>();
  /** Whether some text is about to fail for its syntax. */
  hasFaults = false;

  constructor(
    readonly syntax: Language,
    /** Whether what does not parse is text. If not, a text that is full of it need not be read. */
    readonly isTolerant = false,
  ) {}

  /** Reads a text. The names of the templates that it includes go into `includes`. */
  add(text: string, includes?: Set<string>): this {
    const mostProblems = this.isTolerant ? Infinity : MOST_PROBLEMS;
    const onProblem = (): void => {
      this.hasFaults = !this.isTolerant;
    };
    for (const expression of expressionsIn(text, this.syntax, mostProblems, onProblem)) {
      this.#addPrinted(expression);
      walk(expression, (node) => {
        this.#addKeys(node);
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

  #addKeys(node: Expression | Step): void {
    if (node.type === "path") for (const key of node.keys) this.keys.add(`${key}`);
    const args =
      node.type === "filter" ? node.args.slice(0, 1) : node.type === "key" ? [node.key] : [];
    for (const arg of args) if (arg.type === "literal") this.keys.add(`${arg.value}`);
  }

  /** Notes the paths that reach the output through these steps as text. */
  #addPrinted(node: Expression, steps: readonly Step[] = []): void {
    for (const step of steps.toReversed()) {
      if (step.type === "fallback") {
        this.#addPrinted(step.operand);
      } else if (step.type === "choice") {
        for (const branch of [step.yes, step.no]) if (branch) this.#addPrinted(branch);
        return;
      } else if (
        step.type !== "filter" ||
        !(TEXTUAL.has(step.name) || step.name === "shell.nonEmpty")
      ) {
        return;
      }
    }
    if (node.type === "chain") this.#addPrinted(node.operand, node.steps);
    if (node.type === "text") this.#addParts(node.parts);
    if (node.type !== "path") return;
    const isJoined = steps.some((step) => step.type === "filter" && step.name === "join");
    const keys = isJoined ? [...node.keys, EACH_ITEM] : node.keys;
    this.printed.set(formatPath(node.keys), keys);
  }

  #addParts(parts: readonly (string | Token)[]): void {
    for (const part of parts) if (typeof part !== "string") this.#addPrinted(part.expression);
  }

  #addAlias(name: string, node: Expression, steps: readonly Step[] = []): void {
    const selects = (step: Step): boolean =>
      step.type === "fallback" || (step.type === "filter" && SELECTING.has(step.name));
    if (!steps.every(selects)) return;
    if (node.type === "chain") this.#addAlias(name, node.operand, node.steps);
    if (node.type !== "path") return;
    this.aliases.set(
      name,
      (this.aliases.get(name) ?? new Map()).set(formatPath(node.keys), node.keys),
    );
  }

  #addChain({ operand, steps }: Expression & { type: "chain" }): void {
    const last = steps.at(-1);
    if (last?.type === "remember") this.#addAlias(last.name, operand, steps.slice(0, -1));
    const first = steps.findIndex((step) => step.type === "choice" || isLogical(step));
    if (first >= 0) this.#addTested(operand, steps.slice(0, first));
    for (const step of steps) if (isLogical(step) && step.operand) this.#addTested(step.operand);
  }

  #addBlock({ name, branches }: Expression & { type: "block" }, includes?: Set<string>): void {
    const block = this.syntax.vocabulary.blocks.get(name)?.value;
    if (block?.takes === "template") includes?.add(branches[0].label as string);
    for (const [index, branch] of branches.entries()) {
      this.#addParts(branch.parts);
      if (branch.alias && branch.args[0]) this.#addAlias(branch.alias, branch.args[0]);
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
