import { charge } from "../budget.js";
import { isKeywords } from "./standard.js";

/** Finds what a `$ref` names within one document. Nothing is ever fetched. */
export class References {
  #named: Map<string, unknown> | undefined;

  constructor(readonly root: unknown) {}

  resolve(reference: string): unknown {
    charge(10 + reference.length);
    const [document = "", fragment = ""] = reference.split("#");
    if (fragment && !fragment.startsWith("/")) return this.#byName(`#${fragment}`);
    let node = document ? this.#byName(document) : this.root;
    for (const step of fragment.split("/").slice(1)) {
      const key = decode(step).replaceAll("~1", "/").replaceAll("~0", "~");
      const isThere = typeof node === "object" && node !== null && Object.hasOwn(node, key);
      node = isThere ? (node as Record<string, unknown>)[key] : undefined;
    }
    return node;
  }

  #byName(name: string): unknown {
    this.#named ??= namedIn(this.root);
    return this.#named.get(name);
  }
}

/** The schemas that have an `$id` or an `$anchor`. */
function namedIn(root: unknown): Map<string, unknown> {
  const named = new Map<string, unknown>();
  const nodes = new Set<unknown>([root]);
  for (const node of nodes) {
    if (isKeywords(node) && typeof node.$id === "string") named.set(node.$id, node);
    if (isKeywords(node) && typeof node.$anchor === "string") named.set(`#${node.$anchor}`, node);
    for (const child of Object.values(node ?? {})) {
      charge(3);
      if (typeof child === "object") nodes.add(child);
    }
  }
  return named;
}

function decode(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    return step;
  }
}
