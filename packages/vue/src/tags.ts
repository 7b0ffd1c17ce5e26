import { InfillError, type TagWrapper } from "@infill/core";
import { Fragment, h, isVNode, type Slot, type Slots, type VNode, type VNodeChild } from "vue";
import { toChildren } from "./children.js";
import { toTrusted } from "./trust.js";

/** What stands for each tag of rich text: a node to fill, or a function of the children. */
export type Tags = Readonly<
  Record<string, VNode | ((children: VNodeChild[]) => VNodeChild) | undefined>
>;

type Wrap = (children: VNodeChild[], text: string) => VNodeChild;

const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The core's wrappers. Each result has its tag's name as its key, and so keeps its state. */
export function toWrappers(
  tags: Tags | undefined,
  slots: Slots,
  data: unknown,
): Record<string, TagWrapper> {
  const wraps = new Map<string, Wrap>();
  for (const [name, tag] of Object.entries(tags ?? {})) if (tag) wraps.set(name, wrapOf(name, tag));
  for (const [name, slot] of Object.entries(slots)) {
    if (typeof slot === "function") wraps.set(name, (...content) => throughSlot(slot, ...content));
  }
  const wrappers = [...wraps].map(([name, wrap]): [string, TagWrapper] => [
    name,
    (_, parts) => {
      const text = parts.filter((part) => typeof part === "string").join("");
      return h(Fragment, { key: `<${name}>` }, [wrap(toChildren(parts, data), text)]);
    },
  ]);
  return Object.fromEntries(wrappers);
}

function wrapOf(name: string, tag: Tags[string]): Wrap {
  if (typeof tag === "function") return (children) => tag(children);
  if (isVNode(tag)) return (children) => fill(toTrusted(tag), children);
  const reason = `The tag "${name}" must be a node or a function`;
  throw new InfillError("config", reason, { setting: "tags" });
}

/** A slot places the body through its props. One that does not, and is one node, is filled. */
function throughSlot(slot: Slot, children: VNodeChild[], text: string): VNodeChild {
  let isPlaced = false;
  const placing = (value: unknown): PropertyDescriptor => ({
    enumerable: true,
    get() {
      isPlaced = true;
      return value;
    },
  });
  const props = Object.defineProperties(
    {},
    { children: placing(h(Fragment, children)), text: placing(text) },
  );
  const nodes = slot(props);
  if (isPlaced) return nodes;
  const [only] = nodes;
  // The body is never dropped: it follows whatever cannot hold it.
  return nodes.length === 1 && only ? fill(only, children) : [...nodes, ...children];
}

function fill(node: VNode, children: VNodeChild[]): VNodeChild {
  if (!children.length) return node;
  const { type, props, dirs, ref, scopeId, transition } = node;
  if (typeof type === "symbol" || (typeof type === "string" && VOID_ELEMENT.test(type))) {
    return [node, ...children];
  }
  // Made anew, since a compiled node's flags would say that its children never change.
  const filled =
    typeof type === "string"
      ? h(type, props, children)
      : h(type as never, props, { ...namedSlotsOf(node), default: () => children });
  return Object.assign(filled, { dirs, ref, scopeId, transition });
}

function namedSlotsOf({ children }: VNode): object {
  const entries = Object.entries(children ?? {});
  return Object.fromEntries(entries.filter(([, slot]) => typeof slot === "function"));
}
