import { type Engine, type Expression, InfillError, isYes, type Syntax, walk } from "@infill/core";
import { findUnmergeable } from "./entries.js";
import { type Binding, Names } from "./names.js";
import { locate, misfit } from "./place.js";
import { boundNames, loopItemsOf } from "./text.js";
import { type Block, type Dictionary, hasBlocks, type Node, soleBlock, type Text } from "./tree.js";

const MAX_PROBLEMS = 1000;

/** Nested loops multiply. Past this much work, a loop is checked against its first item only. */
const MAX_EFFORT = 200_000;

/** Every problem in a template, in order. It runs no plugin. */
export function checkTree(tree: Node, engine: Engine, data: unknown): InfillError[] {
  const checker = new Checker(engine);
  checker.visit(tree, new Names(), data, false);
  return [...checker.problems.values()];
}

class Checker {
  /** By message, since a loop meets the same problem once for each item. */
  readonly problems = new Map<string, InfillError>();
  #effort = 0;
  /** True once a plugin has been called that may remember any name. */
  #anyNameMayExist = false;

  constructor(readonly engine: Engine) {}

  /** `data` is `undefined` where missing values are not to be looked for. */
  visit(node: Node, names: Names, data: unknown, isMerged: boolean): void {
    this.#effort++;
    const problem = isMerged && findUnmergeable(node);
    if (problem) this.#add(problem);
    if (node.type === "text") this.#visitText(node, names, data);
    if (node.type === "dictionary") this.#visitMembers(node, names, data, isMerged);
    if (node.type === "list") for (const item of node.items) this.visit(item, names, data, false);
  }

  #visitMembers(node: Dictionary, names: Names, data: unknown, isMerged: boolean): void {
    for (const member of node.members) {
      if (member.type === "field") {
        if (typeof member.key !== "string") this.#visitText(member.key, names, data);
        this.visit(member.body, names, data, false);
      } else {
        this.#visitBlock(member, new Names(names), data, isMerged || !soleBlock(node));
      }
    }
  }

  #visitBlock(block: Block, names: Names, data: unknown, isMerged: boolean): void {
    this.#visitText(block.key, names, data);
    const visitBody = (value: unknown, dataInBody: unknown, bound: object = {}): void => {
      const inner = new Names(names);
      for (const entry of Object.entries(bound)) inner.set(...entry);
      if (block.alias) inner.set(block.alias, value);
      this.visit(block.body, inner, dataInBody, isMerged);
    };
    const subject = block.subject && this.#peek(block.subject, names, data);
    // What follows is filled for sure only if this one is sure not to be.
    const visitOtherwise = (isSure: boolean): void =>
      block.otherwise &&
      this.#visitBlock(block.otherwise, names, isSure ? data : undefined, isMerged);
    if (block.type === "if") {
      visitBody(subject, isYes(subject) ? data : undefined);
      visitOtherwise(subject !== undefined && !isYes(subject));
      return;
    }
    const items = loopItemsOf(subject, this.engine);
    if (!items && subject !== undefined && subject !== null) {
      this.#add(misfit("Expected a list", block.key.place));
    }
    const { values } = items ?? { values: [] };
    const bound = (index: number): object => boundNames(index, items ?? { values }, this.engine);
    if (!values.length) {
      visitBody(undefined, block.subject && subject === undefined ? data : undefined, bound(0));
    }
    for (const [index, item] of values.entries()) {
      visitBody(item ?? null, data, bound(index));
      if (this.#effort > MAX_EFFORT) break;
    }
    visitOtherwise(!!items && !values.length);
  }

  #visitText(text: Text, names: Names, data: unknown): void {
    const { source, syntax, templates, tokens, place } = text;
    if (this.problems.size > MAX_PROBLEMS) return;
    // An include may read any name.
    const remembered: Binding[] = hasBlocks(text) ? names.all() : [];
    const added: string[] = [];
    for (const { expression } of tokens) {
      walk(expression, (node) => {
        if (node.type === "remember") added.push(node.name);
        if (node.type === "call") this.#anyNameMayExist ||= this.#remembers(node.name, syntax);
        if (node.type !== "path") return;
        const name = node.keys[0] as string;
        const isUnsure = this.#anyNameMayExist && this.#read(data, name) === undefined;
        const binding = names.find(name) ?? (isUnsure && name);
        if (binding) remembered.push(binding);
      });
    }
    this.#effort += 1 + source.length / 16;
    for (const problem of this.engine.check(source, { syntax, templates, data, remembered })) {
      this.#effort += 50;
      this.#add(locate(problem, place));
    }
    for (const name of added) names.set(name);
    names.addSetBy(text, this.engine);
  }

  #remembers(transformer: string, syntax: Syntax): boolean {
    return [syntax, ...this.engine.plugins].some(
      ({ remembers, transformers = {} }) => remembers && Object.hasOwn(transformers, transformer),
    );
  }

  /** The value of a plain path, or `undefined` if it is missing or only a render could tell. */
  #peek(expression: Expression, names: Names, data: unknown): unknown {
    if (expression.type === "literal") return expression.value;
    if (expression.type !== "path" || data === undefined) return undefined;
    const binding = expression.root ? undefined : names.find(expression.keys[0] as string);
    if (typeof binding === "string") return undefined;
    let value = binding ? binding[1] : data;
    for (const key of expression.keys.slice(binding ? 1 : 0)) value = this.#read(value, key);
    return value instanceof Promise ? undefined : value;
  }

  #read(container: unknown, key: string | number): unknown {
    if (container === undefined || container === null) return undefined;
    return this.engine.settings.lookup(container, key);
  }

  #add(problem: InfillError): void {
    if (this.problems.size > MAX_PROBLEMS) return;
    const isLast = this.problems.size === MAX_PROBLEMS;
    const entry = isLast
      ? new InfillError("limit", `Stopped after ${MAX_PROBLEMS} problems`)
      : problem;
    this.problems.set(`${entry.inKey}${entry.message}`, entry);
  }
}
