import type { RenderOptions } from "@infill/core";
import type { Slots, VNodeChild } from "vue";
import { toChildren } from "./children.js";
import { opaqueFor, withSlots } from "./data.js";
import { withoutRefs } from "./refs.js";
import { type Tags, toWrappers } from "./tags.js";

/** A component's children: what `partsOf` makes of its data, tags and slots. */
export function contentOf(
  given: unknown,
  tags: Tags | undefined,
  slots: Slots,
  partsOf: (data: unknown, options: RenderOptions) => unknown[],
): VNodeChild[] {
  const data = withoutRefs(given);
  const options = { opaque: opaqueFor(data), tags: toWrappers(tags, slots, data) };
  return toChildren(partsOf(withSlots(data, slots), options), data);
}
