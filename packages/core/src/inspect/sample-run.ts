import type { Miss } from "../explain/missing-value.js";
import { type Block, type Clause, clauseOf } from "../model/block.js";
import type { Level } from "../model/scope.js";
import type { Branch, Expression, Span, Token, Tree } from "../model/tree.js";
import { findDefinition } from "../model/vocabulary.js";
import { argumentsOf, placeOf, tokensIn, walk } from "../model/walk.js";
import { COST } from "../render/limits.js";
import { Names } from "../render/names.js";
import { isEqual } from "../values/compare.js";
import { isYes, itemsOf } from "../values/kinds.js";
import { type SampleEvaluator, UNKNOWN } from "./sample-value.js";

/** Whether a branch is filled: yes, no, or there is no telling. */
type Verdict = boolean | typeof UNKNOWN;

/**
 * Goes through a template as a render of sample data would, and reports the values that it would
 * miss. It knows a block only by what its clauses say, and passes over a body that may not be filled.
 */
export class SampleRun {
  #tree: Tree;
  #depth = 0;

  constructor(
    readonly root: Tree,
    readonly evaluator: SampleEvaluator,
    readonly report: (miss: Miss, place: Span, tree: Tree) => void,
  ) {
    this.#tree = root;
  }

  visit(tokens: readonly Token[]): void {
    for (const token of tokens) {
      const { expression } = token;
      if (expression.type !== "block") this.#require(expression, placeOf(token));
      else this.#block(expression);
    }
  }

  #block({ name, branches }: Expression & { type: "block" }): void {
    const block = this.#blockOf(name);
    if (!block) return;
    const [opener] = branches;
    let subject: unknown = UNKNOWN;
    let taken: Verdict = false;
    for (const [index, branch] of branches.entries()) {
      if (taken === true) break;
      const clause = clauseOf(block, branch, index);
      const values: unknown[] = taken === UNKNOWN ? [] : this.#valuesOf(branch, clause);
      if (!index) subject = values.length ? values[0] : UNKNOWN;
      const runs: Verdict = taken || this.#branch(branch, clause, values, subject);
      if (runs === UNKNOWN) this.#passOver(branch);
      taken = runs;
    }
    if (block.takes === "template") this.#include(opener, block);
    if (block.sets) {
      const miss = subject === undefined ? this.evaluator.misses[0] : undefined;
      this.evaluator.names.set(opener.label as string, subject, miss);
    }
  }

  #valuesOf({ args, tag }: Branch, { takes, optional }: Clause): unknown[] {
    if (takes === "template") return [];
    return args.map((arg) => (optional ? this.evaluator.evaluate(arg) : this.#require(arg, tag)));
  }

  #branch(branch: Branch, clause: Clause, values: unknown[], subject: unknown): Verdict {
    const [value] = values;
    if (clause.runs === "for-each") return this.#loop(branch, clause, value);
    const runs = this.#decide(clause, values, subject);
    if (runs === true) this.#body(branch, clause, "block", value, () => UNKNOWN);
    return runs;
  }

  #decide({ runs }: Clause, values: unknown[], subject: unknown): Verdict {
    if (runs === "always" || runs === "otherwise") return true;
    if (runs === "never") return false;
    if (runs === "if-yes") return values[0] === UNKNOWN ? UNKNOWN : isYes(values[0]);
    if (runs !== "if-equal" || subject === UNKNOWN || values.includes(UNKNOWN)) return UNKNOWN;
    const { evaluator } = this;
    const matches = (value: unknown): boolean => isEqual(subject, value, evaluator.scope);
    return evaluator.attempt(() => values.some(matches)) as Verdict;
  }

  /** A list that only a filter could tell is taken to have an item. */
  #loop(branch: Branch, clause: Clause, list: unknown): Verdict {
    const items = list === UNKNOWN ? undefined : itemsOf(list);
    if (!items) {
      this.#body(branch, clause, "item", UNKNOWN, () => UNKNOWN);
      return UNKNOWN;
    }
    for (const [index, item] of items.values.entries()) {
      this.#body(branch, clause, "item", item, (name) => clause.binds?.[name]?.of?.(index, items));
    }
    return items.values.length > 0;
  }

  #body(
    branch: Branch,
    clause: Clause,
    level: Level,
    aliased: unknown,
    bound: (name: string) => unknown,
  ): void {
    const names = new Names(level, this.evaluator.names);
    if (branch.alias !== undefined) names.bind(branch.alias, aliased);
    for (const name of Object.keys(clause.binds ?? {})) names.bind(name, bound(name) ?? UNKNOWN);
    this.#within(names, tokensIn(branch.parts));
  }

  #include(branch: Branch, block: Block): void {
    const { evaluator } = this;
    const included = this.root.includes.get(branch.label as string);
    const names = new Names("template", evaluator.names);
    for (const name of Object.keys(block.binds ?? {})) names.bind(name, UNKNOWN);
    for (const [name, expression] of argumentsOf(branch)) {
      const value = evaluator.evaluate(expression);
      names.bind(name, value, value === undefined ? evaluator.misses[0] : undefined);
    }
    if (!included || this.#depth >= evaluator.scope.limits.depth) return;
    const outer = this.#tree;
    this.#tree = included;
    this.#depth++;
    this.#within(names, included.tokens);
    this.#depth--;
    this.#tree = outer;
  }

  #within(names: Names, tokens: readonly Token[]): void {
    const { evaluator } = this;
    // Loops and includes multiply the work, so it is bounded as a render's is.
    evaluator.scope.charge(COST.level + names.entries.size + 2 * tokens.length);
    evaluator.names = names;
    this.visit(tokens);
    evaluator.names = names.outer as Names;
  }

  /** Whatever a body that may be filled would set is unknown from here on. */
  #passOver({ parts }: Branch): void {
    for (const token of tokensIn(parts)) {
      walk(token.expression, (node) => {
        this.evaluator.scope.charge(1);
        if (node.type !== "block" || !this.#blockOf(node.name)?.sets) return;
        this.evaluator.names.set(node.branches[0].label as string, UNKNOWN);
      });
    }
  }

  #require(expression: Expression, place: Span): unknown {
    const value = this.evaluator.evaluate(expression);
    for (const miss of this.evaluator.misses) this.report(miss, place, this.#tree);
    return value === undefined ? UNKNOWN : value;
  }

  #blockOf(name: string): Block | undefined {
    const { syntax, scope } = this.evaluator;
    return findDefinition("blocks", name, syntax, scope.engine.vocabulary)?.value;
  }
}
