import { type Engine, formatPath, walk } from "@infill/core";
import { Names } from "./names.js";
import { type Block, branchesOf, hasBlocks, type Node, type Text } from "./tree.js";

/** The distinct data paths that a template reads, in order. Aliases are not data. */
export function variablesOf(tree: Node, engine: Engine): string[] {
  const paths = new Set<string>();

  /** The core knows which names a string's own blocks bind, and what its includes read. */
  function visitBlocks(text: Text, names: Names): void {
    const { source, syntax, templates } = text;
    for (const path of engine.compile(source, { syntax, templates }).variables) {
      const name = /^\$\["(@\w+)"]|^[^.[]*/.exec(path);
      if (!names.find(name?.[1] ?? name?.[0] ?? "")) paths.add(path);
    }
    names.addSetBy(text, engine);
  }

  function visitText(text: Text, names: Names): void {
    const isCompiled = hasBlocks(text);
    if (isCompiled) visitBlocks(text, names);
    for (const { expression } of text.tokens) {
      if (expression.type === "block") continue;
      walk(expression, (node) => {
        if (node.type === "remember") names.set(node.name);
        if (
          node.type === "path" &&
          !isCompiled &&
          (node.root || !names.find(node.keys[0] as string))
        ) {
          paths.add(formatPath(node.keys));
        }
      });
    }
  }

  function visit(node: Node, names: Names): void {
    if (node.type === "text") visitText(node, names);
    if (node.type === "list") for (const item of node.items) visit(item, names);
    if (node.type !== "dictionary") return;
    for (const member of node.members) {
      if (member.type !== "field") {
        for (const branch of branchesOf(member)) visitBranch(branch, new Names(names));
      } else {
        if (typeof member.key !== "string") visitText(member.key, names);
        visit(member.body, names);
      }
    }
  }

  function visitBranch({ type, key, alias, body }: Block, names: Names): void {
    visitText(key, names);
    if (alias) names.set(alias);
    const binds = type === "each" && engine.vocabulary.blocks.get("each")?.value.binds;
    for (const name of Object.keys(binds || {})) names.set(name);
    visit(body, names);
  }

  visit(tree, new Names());
  return [...paths];
}
