import { explainMissing, type Miss } from "../explain/missing-value.js";
import { explainUnknown } from "../explain/unknown-name.js";
import type { Engine } from "../model/engine.js";
import type { InfillError } from "../model/error.js";
import type { CheckOptions, CompileOptions } from "../model/options.js";
import type { Syntax } from "../model/syntax.js";
import type { Expression, Span, Token, Tree } from "../model/tree.js";
import { findDefinition, kindOf } from "../model/vocabulary.js";
import { placeOf, tokensIn, walk } from "../model/walk.js";
import { TreeReader } from "../parse/read-tree.js";
import { Problems } from "./problems.js";
import { SampleRun } from "./sample-run.js";
import { SampleEvaluator, UNKNOWN } from "./sample-value.js";

/** Comparing each missing name with every name that is remembered is costly. */
const MAX_HINTS = 20;

export function parse(
  source: string,
  engine: Engine,
  options: CompileOptions = {},
): { tree: Tree; problems: InfillError[] } {
  const { name } = options;
  const problems = new Problems(name);
  const tree = problems.collect(() => new TreeReader(engine, options, problems.add).read(source));
  return {
    tree: tree ?? { source, name, tokens: [], includes: new Map() },
    problems: problems.list(),
  };
}

export function check(source: string, engine: Engine, options: CheckOptions = {}): InfillError[] {
  const { settings } = engine;
  const syntax = options.syntax ?? settings.syntax;
  const problems = new Problems(options.name);
  const reader = new TreeReader(engine, options, problems.add);
  problems.collect(() => {
    const tree = reader.rewrite(reader.read(source));
    findUnknown(tree.tokens, tree, syntax, reader);
    for (const included of tree.includes.values()) {
      findUnknown(included.tokens, included, settings.syntax, reader);
    }
    if (options.data === undefined || settings.missing !== "error") return;
    engine.run(options.data, undefined, (scope) =>
      findMissing(tree, new SampleEvaluator(scope, syntax), options, reader),
    );
  });
  return problems.list();
}

function findUnknown(
  tokens: readonly Token[],
  tree: Tree,
  syntax: Syntax,
  reader: TreeReader,
): void {
  const { engine } = reader;
  const look = (node: Parameters<typeof kindOf>[0], place: Span): void => {
    const kind = kindOf(node);
    if (!kind || !("name" in node) || findDefinition(kind, node.name, syntax, engine.vocabulary))
      return;
    reader.report(reader.error(tree, place, ...explainUnknown(kind, node.name, engine)));
  };
  const lookIn = (expression: Expression, place: Span): void =>
    walk(expression, (node) => look(node, place));

  for (const token of tokens) {
    const { expression } = token;
    if (expression.type !== "block") {
      lookIn(expression, placeOf(token));
      continue;
    }
    look(expression, placeOf(token));
    for (const { args, tag, parts } of expression.branches) {
      for (const arg of args) lookIn(arg, tag);
      findUnknown(tokensIn(parts), tree, syntax, reader);
    }
  }
}

function findMissing(
  tree: Tree,
  evaluator: SampleEvaluator,
  { remembered = [] }: CheckOptions,
  reader: TreeReader,
): void {
  for (const entry of remembered) {
    if (typeof entry === "string") evaluator.names.bind(entry, UNKNOWN);
    else evaluator.names.bind(...entry);
  }
  // In a loop, each place is reported for the first item that lacks the value.
  const reported = new Map<Span, Set<Miss["keys"] | string>>();
  new SampleRun(tree, evaluator, (miss, place, where) => {
    const seen = reported.get(place) ?? new Set();
    const key = miss.kind === "path" ? miss.keys : `${miss.keys}`;
    if (seen.has(key)) return;
    reported.set(place, seen.add(key));
    const names = reported.size <= MAX_HINTS ? evaluator.names.entries.keys() : [];
    const explanation = explainMissing(miss, reader.engine, names);
    reader.report(reader.error(where, place, "missing", ...explanation));
  }).visit(tree.tokens);
}
