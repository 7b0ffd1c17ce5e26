import { cloneVNode, Fragment, h, isVNode, type VNode, type VNodeChild } from "vue";
import { toTrusted } from "./trust.js";

/**
 * Turns text and nodes into keyed children. A node is known by its name in the data, or else by
 * its own key, so that its state goes with it when a translation puts it elsewhere. Text alone is
 * a list too: as a bare text node it would merge with its neighbours, and fail to hydrate.
 */
export function toChildren(parts: readonly unknown[], data: unknown): VNodeChild[] {
  const nodes = new Map([...new Set(parts.filter(isVNode))].map((node) => [node, toTrusted(node)]));
  const entries = nodes.size ? Object.entries(data ?? {}) : [];
  const names = new Map(entries.map(([name, value]) => [value, name]));
  const uses = new Map<string, number>();
  const children: VNodeChild[] = [];
  for (const part of parts as (string | VNode)[]) {
    if (typeof part !== "string") {
      const name = names.get(part) ?? String(part.key);
      uses.set(name, (uses.get(name) ?? 0) + 1);
      children.push(h(Fragment, { key: `${name}:${uses.get(name)}` }, [copy(nodes.get(part))]));
    } else if (part) {
      children.push(typeof children.at(-1) === "string" ? children.pop() + part : part);
    }
  }
  return children;
}

/** A node can be mounted only once, and a template may name it twice. */
function copy(child: VNodeChild): VNodeChild {
  if (Array.isArray(child)) return child.map(copy);
  if (!isVNode(child)) return child;
  const node = cloneVNode(child);
  if (Array.isArray(node.children)) node.children = node.children.map(copy);
  return node;
}
