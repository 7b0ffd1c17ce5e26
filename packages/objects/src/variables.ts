import { formatPath, walk } from "@infill/core";
import { Names } from "./names.js";
import type { Node, Text } from "./tree.js";

/** The distinct data paths that a template reads, in order. Aliases are not data. */
export function variablesOf(tree: Node): string[] {
  const paths = new Set<string>();

  function visitText({ tokens }: Text, names: Names): void {
    for (const { expression } of tokens) {
      walk(expression, (node) => {
        if (node.type === "remember") names.set(node.name);
        if (node.type === "path" && (node.root || !names.find(node.keys[0] as string))) {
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
      const inner = member.type === "field" ? names : new Names(names);
      if (typeof member.key !== "string") visitText(member.key, inner);
      if (member.type !== "field" && member.alias) inner.set(member.alias);
      visit(member.body, inner);
    }
  }

  visit(tree, new Names());
  return [...paths];
}
