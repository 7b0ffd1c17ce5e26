import type { Catalog } from "@infill/catalog";
import { InfillError, type RenderOptions, type TagWrapper } from "@infill/core";
import { type ComputedRef, computed, type DefineSetupFnComponent, defineComponent } from "vue";
import { contentOf } from "./content.js";
import { opaqueFor } from "./data.js";
import { type InfillProviderProps, OPTION_PROPS, useInherited } from "./provider.js";
import { withoutRefs } from "./refs.js";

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
    return () =>
      contentOf(props.data, inherited.value.tags, slots, (data, options) =>
        partsOf(inherited.value, props.id, data, options),
      );
  },
  { name: "Message", props: ["id", "data", "catalog", ...OPTION_PROPS] },
);

/** Messages as text. With `useMessages<typeof catalog>()`, keys and parameters are typed. */
export function useMessages<Known extends Catalog = Catalog>(): Translator<Known> {
  const inherited = useInherited({});
  const locale = computed(() => inherited.value.locale ?? required(inherited.value).locale);
  // Not `catalog.t`, which would escape what Vue escapes again.
  const t = (key: string, given?: unknown, options?: RenderOptions): string => {
    const data = withoutRefs(given);
    const textOf = (parts: readonly unknown[]): string => {
      if (parts.every((part) => typeof part === "string")) return parts.join("");
      const reason = "t() gives text, and a value is an element: use <Message>";
      throw new InfillError("config", reason, { template: key });
    };
    const tags: Record<string, TagWrapper> = {};
    for (const [name, wrap] of Object.entries(options?.tags ?? {})) {
      tags[name] = (_, parts) => wrap(textOf(parts), parts);
    }
    return textOf(
      partsOf(inherited.value, key, data, { ...options, tags, opaque: opaqueFor(data) }),
    );
  };
  return { t, locale };
}

function partsOf(
  inherited: InfillProviderProps,
  key: string,
  data: unknown,
  own: RenderOptions,
): unknown[] {
  const { engine, catalog, tags, ...options } = inherited;
  return required(inherited).parts(key, data, { ...options, ...own });
}

function required({ catalog }: InfillProviderProps): Catalog {
  if (catalog) return catalog;
  const reason = "Messages need an InfillProvider with a catalog above them";
  throw new InfillError("config", reason, { setting: "catalog" });
}
