// The bodies of captures and layouts, which are filled in one place and printed in another.
import {
  type Branch,
  clauseOf,
  type Engine,
  type Expression,
  eachToken,
  partsOf,
  type Token,
  type Tree,
  walk,
} from "@infill/core";
import { bareName, blockOf } from "./tokens.js";

/** A name, with every body that it may hold and every token that prints it. */
export interface Held {
  readonly isLayout: boolean;
  readonly bodies: { readonly branch: Branch; readonly tree: Tree }[];
  readonly prints: Token[];
}

/** The names that hold nothing but bodies, and are only ever printed or tested. */
export function findHeld(root: Tree, engine: Engine): Held[] {
  const captures = new Map<string, Held>();
  /** By the layout's label. */
  const layouts = new Map<string, Held & { names: readonly string[] }>();
  const prints: { name: string; token: Token; label: string | undefined }[] = [];
  const usedOtherwise = new Set<string>();
  const plainlyIncluded = new Set<string>();

  const noteUses = (expression: Expression): void =>
    walk(expression, (node) => {
      if (node.type === "path" && !node.root) usedOtherwise.add(`${node.keys[0]}`);
      if (node.type === "remember") usedOtherwise.add(node.name);
      if (node.type === "object") for (const [key] of node.entries) usedOtherwise.add(key);
    });

  function visit(token: Token, tree: Tree, label: string | undefined): void {
    const { expression } = token;
    if (expression.type !== "block") {
      const name = bareName(expression, engine);
      if (name === undefined) noteUses(expression);
      else prints.push({ name, token, label });
      return;
    }
    const block = blockOf(expression, engine);
    for (const [index, branch] of expression.branches.entries()) {
      const isTest = clauseOf(block, branch, index).runs === "if-yes" && !branch.alias;
      if (!isTest) branch.args.forEach(noteUses);
      if (branch.alias) usedOtherwise.add(branch.alias);
    }
    const [branch] = expression.branches;
    const name = branch.label as string;
    if (block.body === "none") {
      if (block.sets) usedOtherwise.add(name);
      if (block.takes === "template") plainlyIncluded.add(name);
    } else if (block.sets) {
      if (!captures.has(name)) captures.set(name, { isLayout: false, bodies: [], prints: [] });
      captures.get(name)?.bodies.push({ branch, tree });
    } else if (block.takes === "template") {
      const names = Object.keys(block.binds ?? {});
      if (!layouts.has(name)) layouts.set(name, { isLayout: true, bodies: [], prints: [], names });
      layouts.get(name)?.bodies.push({ branch, tree });
    }
  }

  eachToken(root.tokens, (token) => visit(token, root, undefined));
  for (const [label, tree] of root.includes) {
    eachToken(partsOf(tree), (token) => visit(token, tree, label));
  }
  for (const label of plainlyIncluded) layouts.delete(label);
  for (const { name, token, label } of prints) {
    const layout = label === undefined ? undefined : layouts.get(label);
    const held = layout?.names.includes(name) ? layout : captures.get(name);
    if (held) held.prints.push(token);
    else usedOtherwise.add(name);
  }
  return [
    ...[...captures].filter(([name]) => !usedOtherwise.has(name)).map(([, held]) => held),
    ...[...layouts.values()].filter(({ names }) => !names.some((name) => usedOtherwise.has(name))),
  ];
}
