import { formatPath } from "../explain/format-path.js";
import { type Block, clauseOf } from "../model/block.js";
import type { Level } from "../model/scope.js";
import type { Branch, Expression, Token, Tree } from "../model/tree.js";
import { argumentsOf, tokensIn, walk } from "../model/walk.js";

/** Paths as written, each with the name that would hide it. Nothing hides one that starts with `$`. */
type Paths = Map<string, string | undefined>;

/** The names in reach. Unlike a render's they have no values, and so need no copies. */
class Names {
  readonly #own = new Set<string>();

  constructor(
    readonly level: Level,
    readonly outer?: Names,
  ) {}

  has(name: string): boolean {
    return this.#own.has(name) || !!this.outer?.has(name);
  }
  bind(name: string): void {
    this.#own.add(name);
  }
  set(name: string): void {
    if (this.level === "block") this.outer?.set(name);
    else this.bind(name);
  }
}

/** The distinct data paths that a template and its includes read, in order. */
export function variablesOf(tree: Tree, blockOf: (name: string) => Block | undefined): string[] {
  const included = new Map<string, Paths>();
  /** For each template, the paths of each of its includes that it does not list yet. */
  const unlisted = new Map<Paths, Map<string, Paths>>();

  function pathsOf({ tokens }: Tree, paths: Paths): Paths {
    visitTokens(tokens, new Names("template"), paths);
    return paths;
  }

  function visitTokens(tokens: readonly Token[], names: Names, paths: Paths): void {
    for (const { expression } of tokens) {
      if (expression.type !== "block") visitExpression(expression, names, paths);
      else visitBlock(expression, new Names("block", names), paths);
    }
  }

  function visitBlock(node: Expression & { type: "block" }, names: Names, paths: Paths): void {
    const block = blockOf(node.name);
    const [opener] = node.branches;
    for (const [index, branch] of node.branches.entries()) {
      const clause = block ? clauseOf(block, branch, index) : {};
      for (const arg of branch.args) visitExpression(arg, names, paths);
      const inner = new Names(clause.runs === "for-each" ? "item" : "block", names);
      const bound = Object.keys(clause.binds ?? {});
      if (branch.alias !== undefined) inner.bind(branch.alias);
      if (clause.takes !== "template") for (const name of bound) inner.bind(name);
      visitTokens(tokensIn(branch.parts), inner, paths);
      if (clause.takes === "template") visitInclude(branch, bound, names, paths);
    }
    if (block?.sets) names.set(opener.label as string);
  }

  /** Each template is gone through once, whatever it is given. */
  function visitInclude(
    branch: Branch,
    bound: readonly string[],
    names: Names,
    paths: Paths,
  ): void {
    const label = branch.label as string;
    const template = tree.includes.get(label);
    if (template && !included.has(label)) {
      const own: Paths = new Map();
      included.set(label, own);
      pathsOf(template, own);
    }
    const given = new Set([...bound, ...argumentsOf(branch).map((entry) => entry[0])]);
    const byLabel = unlisted.get(paths) ?? new Map<string, Paths>();
    const left = byLabel.get(label) ?? new Map(included.get(label));
    unlisted.set(paths, byLabel.set(label, left));
    for (const [path, name] of left) {
      if (name === undefined || !given.has(name)) add(path, name, names, paths);
      if (paths.has(path)) left.delete(path);
    }
  }

  return [...pathsOf(tree, new Map()).keys()];
}

function visitExpression(expression: Expression, names: Names, paths: Paths): void {
  walk(expression, (node) => {
    if (node.type === "remember") names.bind(node.name);
    if (node.type !== "path") return;
    add(formatPath(node.keys), node.root ? undefined : (node.keys[0] as string), names, paths);
  });
}

function add(path: string, name: string | undefined, names: Names, paths: Paths): void {
  if (name === undefined || !(paths.has(path) || names.has(name))) paths.set(path, name);
}
