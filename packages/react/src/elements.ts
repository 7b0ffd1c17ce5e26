import { createElement, Fragment, type ReactElement, type ReactNode } from "react";

/** React marks elements and portals with a symbol, which neither JSON nor a template can forge. */
export function isElement(value: object): boolean {
  return typeof (value as { $$typeof?: unknown }).$$typeof === "symbol";
}

/**
 * Turns text and elements into keyed children. An element is known by its name in the data, or
 * else by its own key, so that its state goes with it when a translation puts it elsewhere.
 */
export function toChildren(parts: readonly unknown[], data: unknown): ReactNode {
  if (parts.every((part) => typeof part === "string")) return parts.join("");
  const names = new Map(Object.entries(data ?? {}).map(([name, value]) => [value, name]));
  const uses = new Map<string, number>();
  const children: ReactNode[] = [];
  for (const part of parts as (string | ReactElement)[]) {
    if (typeof part === "string") {
      children.push(typeof children.at(-1) === "string" ? children.pop() + part : part);
    } else {
      const name = names.get(part) ?? `${part.key}`;
      uses.set(name, (uses.get(name) ?? 0) + 1);
      children.push(createElement(Fragment, { key: `${name}:${uses.get(name)}` }, part));
    }
  }
  return children;
}
