import {
  type Block,
  type Branch,
  type Clause,
  clauseOf,
  createEngine,
  type Engine,
  type Expression,
  type Template,
  type Token,
  type Tree,
} from "@infill/core";
import { compileObject, readObject } from "@infill/objects";
import { clauseOfDirective, directivesFrom, type Node } from "../analysis/object.js";
import { charge, withBudget } from "../budget.js";
import { NOTHING, type Trace, Tracer } from "./expression.js";
import type { JsonSchema, Need } from "./need.js";

/** Options of `inferSchema`, for a template that is not compiled. */
export interface InferOptions {
  /** The default has no plugins. */
  readonly engine?: Engine | undefined;
  /** With `false`, the keys of an object template are left alone. */
  readonly keys?: boolean | undefined;
}

interface Arm extends Pick<Branch, "args" | "alias"> {
  readonly clause: Clause;
  walkBody(): void;
}

/** The JSON Schema of what a template needs. It takes a compiled template, a source, or an object template. */
export function inferSchema(template: unknown, options: InferOptions = {}): JsonSchema {
  const { engine = createEngine(), keys } = options;
  const compiled = typeof template === "string" ? engine.compile(template) : template;
  // What does not compile is refused here, rather than half read.
  if (!isTemplate(compiled)) compileObject(template, { engine, keys });
  return withBudget(() => {
    const own = isTemplate(compiled) ? compiled.engine : engine;
    const walker = new Walker(new Tracer(own, own.settings.syntax));
    if (isTemplate(compiled)) walker.template(compiled);
    else walker.node(readObject(template, { engine, keys }));
    const schema = walker.tracer.data.toSchema();
    return { $schema: "https://json-schema.org/draft/2020-12/schema", type: "object", ...schema };
  });
}

function isTemplate(value: unknown): value is Template {
  return typeof (value as Template | null)?.render === "function" && "tokens" in (value as object);
}

class Walker {
  #includes: Tree["includes"] = new Map();
  readonly #including = new Set<string>();

  constructor(readonly tracer: Tracer) {}

  template({ syntax, includes, tokens }: Template): void {
    this.tracer.syntax = syntax;
    this.#includes = includes;
    this.#parts(tokens);
  }

  node(node: Node): void {
    const { engine } = this.tracer;
    if (node.type === "text") this.template(engine.compile(node.source, { syntax: node.syntax }));
    if (node.type === "list") for (const item of node.items) this.node(item);
    for (const member of node.type === "dictionary" ? node.members : []) {
      if (member.type === "field") {
        if (typeof member.key !== "string") this.node(member.key);
        this.node(member.body);
        continue;
      }
      this.#arms(
        directivesFrom(member).map((directive) => ({
          clause: clauseOfDirective(directive, engine.vocabulary.blocks.get(directive.type)?.value),
          args: directive.subject ? [directive.subject] : [],
          alias: directive.alias,
          walkBody: () => this.node(directive.body),
        })),
      );
    }
  }

  #parts(parts: readonly (string | Token)[]): void {
    const { tracer } = this;
    for (const part of parts) {
      if (typeof part === "string") continue;
      const { expression } = part;
      if (expression.type === "block") this.#block(expression);
      else tracer.require(tracer.trace(expression));
    }
  }

  #block({ name, branches }: Expression & { type: "block" }): void {
    const { tracer } = this;
    const block = tracer.ownerOf("blocks", name)?.blocks?.[name] as Block;
    const [opener] = branches;
    if (block.takes === "template") {
      this.#include(block, opener);
      return;
    }
    const [value] = this.#arms(
      branches.map((branch, index) => ({
        ...branch,
        clause: clauseOf(block, branch, index),
        walkBody: () => this.#parts(branch.parts),
      })),
    );
    if (!block.sets || opener.label === undefined) return;
    // Another branch may have set it before, so what either needs is needed.
    const needs = new Set([
      ...(tracer.names.get(opener.label)?.needs ?? []),
      ...(value?.needs ?? []),
    ]);
    tracer.names.set(opener.label, { ...NOTHING, ...value, needs: [...needs] });
  }

  /** Gives the values of the opener. */
  #arms(arms: readonly Arm[]): Trace[] {
    const { tracer } = this;
    const passed: Need[] = [];
    const values = arms.map(({ clause, args, alias, walkBody }) =>
      tracer.guarded(passed, () => {
        const traces = args.map((arg) => tracer.trace(arg));
        const [value = NOTHING] = traces;
        value.need?.takes(clause.input);
        if (!clause.optional) for (const trace of traces) tracer.require(trace);
        const names = new Map(Object.keys(clause.binds ?? {}).map((name) => [name, NOTHING]));
        const isLoop = clause.runs === "for-each";
        const item = isLoop ? { ...NOTHING, need: value.need?.items } : value;
        if (alias !== undefined) names.set(alias, item);
        const isTest = isLoop || clause.runs === "if-yes";
        this.#with(names, () => tracer.guarded(isTest ? value.yes : [], walkBody));
        passed.push(...value.no);
        return traces;
      }),
    );
    return values[0] ?? [];
  }

  #include(block: Block, { label = "", args: [given], parts }: Branch): void {
    const { tracer } = this;
    this.#parts(parts);
    const names = new Map(Object.keys(block.binds ?? {}).map((name) => [name, NOTHING]));
    for (const [name, node] of given?.type === "object" ? given.entries : [])
      names.set(name, tracer.trace(node));
    const tree = this.#includes.get(label);
    if (!tree) return;
    if (this.#including.has(label)) return;
    const [outer, syntax] = [tracer.names, tracer.syntax];
    charge(50 + outer.size);
    tracer.names = new Map([...outer, ...names]);
    tracer.syntax = tracer.engine.settings.syntax;
    this.#including.add(label);
    this.#parts(tree.tokens);
    this.#including.delete(label);
    [tracer.names, tracer.syntax] = [outer, syntax];
  }

  #with(names: ReadonlyMap<string, Trace>, work: () => void): void {
    const all = this.tracer.names;
    const hidden = [...names.keys()].map((name) => [name, all.get(name)] as const);
    for (const entry of names) all.set(...entry);
    work();
    for (const [name, trace] of hidden) {
      if (trace) all.set(name, trace);
      else all.delete(name);
    }
  }
}
