import type { Catalog } from "@infill/catalog";
import { InfillError, type RenderOptions } from "@infill/core";
import { type ComputedRef, computed, type DefineSetupFnComponent, defineComponent } from "vue";
import { toChildren } from "./children.js";
import { opaqueFor, toData } from "./data.js";
import { type InfillProviderProps, OPTION_PROPS, useInherited } from "./provider.js";

/** Props of `Message`. */
export interface MessageProps extends Omit<InfillProviderProps, "engine"> {
  /** The message's key. */
  readonly id: string;
  readonly data?: unknown;
}

/** The provider's catalog, in the provider's locale. Whatever uses either follows their changes. */
export interface Translator<Known extends Catalog = Catalog> {
  /** Fills a message as plain text, which Vue escapes. For elements there is `Message`. */
  readonly t: Known["t"];
  readonly locale: ComputedRef<string>;
}

/** Fills a message of the catalog. Named slots, and nodes in the data, stay elements. */
export const Message: DefineSetupFnComponent<MessageProps> = /* @__PURE__ */ defineComponent(
  (props: MessageProps, { slots }) => {
    const inherited = useInherited(props);
    return () => {
      const data = toData(props.data, slots);
      return toChildren(partsOf(inherited.value, props.id, data), data);
    };
  },
  { name: "Message", props: ["id", "data", "catalog", ...OPTION_PROPS] },
);

/** Messages as text. With `useMessages<typeof catalog>()`, keys and parameters are typed. */
export function useMessages<Known extends Catalog = Catalog>(): Translator<Known> {
  const inherited = useInherited({});
  const locale = computed(() => inherited.value.locale ?? required(inherited.value).locale);
  // Not `catalog.t`, which would escape what Vue escapes again.
  const t = (key: string, data?: unknown, options?: RenderOptions): string => {
    const parts = partsOf({ ...inherited.value, ...options }, key, toData(data, {}));
    if (parts.every((part) => typeof part === "string")) return parts.join("");
    const reason = "t() gives text, and a value is an element: use <Message>";
    throw new InfillError("config", reason, { template: key });
  };
  return { t, locale };
}

function partsOf(inherited: InfillProviderProps, key: string, data: unknown): unknown[] {
  const { engine, catalog, ...options } = inherited;
  return required(inherited).parts(key, data, { ...options, opaque: opaqueFor(data) });
}

function required({ catalog }: InfillProviderProps): Catalog {
  if (catalog) return catalog;
  const reason = "Messages need an InfillProvider with a catalog above them";
  throw new InfillError("config", reason, { setting: "catalog" });
}
