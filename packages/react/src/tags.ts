import { InfillError, type TagWrapper } from "@infill/core";
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";
import { toChildren } from "./elements.js";

/** What stands for each tag of rich text: an element to fill, or a function of the children. */
export type Tags = Readonly<
  Record<string, ReactElement | ((children: ReactNode) => ReactNode) | undefined>
>;

const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The core's wrappers. Each result has its tag's name as its key, and so keeps its state. */
export function toWrappers(tags: Tags | undefined, data: unknown): Record<string, TagWrapper> {
  const wrappers = Object.entries(tags ?? {}).flatMap(([name, tag]) => {
    if (!tag) return [];
    if (typeof tag !== "function" && !isValidElement(tag)) {
      const reason = `The tag "${name}" must be an element or a function`;
      throw new InfillError("config", reason, { setting: "tags" });
    }
    const wrap: TagWrapper = (_, parts) => {
      const children = toChildren(parts, data);
      const content = typeof tag === "function" ? tag(children) : fill(tag, children);
      return createElement(Fragment, { key: `<${name}>` }, content);
    };
    return [[name, wrap] as const];
  });
  return Object.fromEntries(wrappers);
}

function fill(element: ReactElement, children: ReactNode): ReactNode {
  if (children === "") return element;
  // React would throw, and a translator's `<br>text</br>` must not take the page down.
  const isVoid = typeof element.type === "string" && VOID_ELEMENT.test(element.type);
  return isVoid
    ? createElement(Fragment, null, element, children)
    : cloneElement(element, undefined, children);
}
