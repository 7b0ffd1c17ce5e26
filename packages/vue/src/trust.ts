// Vue marks a node with a plain property, so parsed JSON could pose as one and set `innerHTML`.

import { InfillError } from "@infill/core";
import { EffectScope, h, isVNode, type VNode, type VNodeArrayChildren } from "vue";

const PLAIN_TAG =
  /^(a|abbr|b|bdi|br|button|cite|code|del|div|em|h[1-6]|hr|i|img|input|ins|kbd|label|li|mark|ol|p|q|s|small|span|strong|sub|sup|time|u|ul|wbr)$/;
const PLAIN_PROP =
  /^(alt|class|datetime|dir|disabled|height|href|id|key|lang|name|placeholder|rel|role|src|style|target|title|type|value|width|(aria|data)-[\w-]+)$/;
/** Relative, or with a scheme that runs no script. */
const PLAIN_URL = /^(https?:|mailto:|tel:|[^:/?#]*([/?#]|$))/i;

/** A node made while a component renders holds that component, which no data can. */
export function isMadeInRender(node: VNode): boolean {
  return (node as { ctx?: { scope?: unknown } }).ctx?.scope instanceof EffectScope;
}

/** The node itself if JSON could not have made it, else a copy that is only plain markup. */
export function toTrusted(node: VNode): VNode {
  return isMadeInRender(node) || [...reachable(node)].some(isCode) ? node : rebuild(node);
}

/** A value and all that it holds, at any depth. */
export function reachable(root: unknown, enters = (_: object): boolean => true): Set<unknown> {
  const found = new Set([root]);
  for (const value of found) {
    if (typeof value !== "object" || value === null || !enters(value)) continue;
    const isCollection = value instanceof Map || value instanceof Set;
    for (const inner of isCollection ? value.values() : Object.values(value)) found.add(inner);
  }
  return found;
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
