// Vue marks a node with a plain property, so parsed JSON could pose as one and set `innerHTML`.

import { InfillError } from "@infill/core";
import { EffectScope, h, isVNode, type VNode, type VNodeArrayChildren } from "vue";

const PLAIN_TAG =
  /^(a|abbr|b|bdi|br|button|cite|code|del|div|em|h[1-6]|hr|i|img|input|ins|kbd|label|li|mark|ol|p|q|s|small|span|strong|sub|sup|time|u|ul|wbr)$/;
const PLAIN_PROP =
  /^(alt|class|datetime|dir|disabled|height|href|id|key|lang|name|placeholder|rel|role|src|style|target|title|type|value|width|(aria|data)-[\w-]+)$/;
/** Relative, or with a scheme that runs no script. */
const PLAIN_URL = /^(https?:|mailto:|tel:|[^:/?#]*([/?#]|$))/i;

/**
 * Tells the host's nodes from objects that a template built to look like them. The host's are in
 * the data, or were made by a slot or a plugin during this very render.
 */
export function recognizeNodes(data: unknown): (node: VNode) => boolean {
  const renderer = makerOf(h("i"));
  const given = new Set<unknown>();
  // The data may be large, so it is searched no further than needed.
  const rest = reachable(data, (value) => !isVNode(value));
  return (node) => {
    if (renderer && makerOf(node) === renderer) return true;
    while (!given.has(node)) {
      const next = rest.next();
      if (next.done) return false;
      given.add(next.value);
    }
    return true;
  };
}

/** The node itself if JSON could not have made it, else a copy that is only plain markup. */
export function toTrusted(node: VNode): VNode {
  if (makerOf(node)?.scope instanceof EffectScope) return node;
  for (const value of reachable(node)) if (isCode(value)) return node;
  return rebuild(node);
}

/** The component that was rendering when a node was made. */
function makerOf(node: VNode): { readonly scope?: unknown } | null | undefined {
  return (node as { ctx?: object | null }).ctx;
}

/** A value and all that it holds, nearest first. */
function* reachable(root: unknown, enters = (_: object): boolean => true): Generator<unknown> {
  const found = new Set([root]);
  for (const value of found) {
    yield value;
    if (typeof value !== "object" || value === null || !enters(value)) continue;
    const isCollection = value instanceof Map || value instanceof Set;
    for (const inner of isCollection ? value.values() : Object.values(value)) found.add(inner);
  }
}

function isCode(value: unknown): boolean {
  return typeof value === "function" || typeof value === "symbol";
}

function rebuild({ type, props, children }: VNode): VNode {
  if (typeof type !== "string" || !PLAIN_TAG.test(type)) throw refuse();
  for (const [name, value] of Object.entries(props ?? {})) {
    const isUrl = name === "href" || name === "src";
    if (!PLAIN_PROP.test(name) || (isUrl && !PLAIN_URL.test(value))) throw refuse();
  }
  const inside: VNodeArrayChildren = [children as unknown].flat(Infinity).flatMap((child) => {
    if (isVNode(child)) return rebuild(child) as VNode | string;
    return typeof child === "string" || typeof child === "number" ? `${child}` : [];
  });
  return h(type, props, inside);
}

function refuse(): InfillError {
  const reason = "A node in the data is more than plain markup: make it in a slot or in a render";
  return new InfillError("config", reason);
}
