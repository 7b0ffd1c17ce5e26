import type { Catalog } from "@infill/catalog";
import type { Engine, RenderOptions } from "@infill/core";
import {
  type ComputedRef,
  computed,
  type DefineSetupFnComponent,
  defineComponent,
  type InjectionKey,
  inject,
  provide,
} from "vue";
import type { Tags } from "./tags.js";

/** Props of `InfillProvider`. A component inside inherits each, unless it has one of that name. */
export interface InfillProviderProps
  extends Pick<RenderOptions, "locale" | "timeZone" | "seed" | "now"> {
  /** Compiles the templates of `Infill`. The default is the catalog's, else one without plugins. */
  readonly engine?: Engine | undefined;
  /** Holds the messages of `Message` and `useMessages`. */
  readonly catalog?: Catalog | undefined;
  /** What stands for the tags of rich text. They add to those of the providers above. */
  readonly tags?: Tags | undefined;
}

export const OPTION_PROPS = ["locale", "timeZone", "seed", "now", "tags"] as const;

const PROVIDED: InjectionKey<ComputedRef<InfillProviderProps>> = Symbol("infill");

/** Gives an engine, a catalog and render options to the components inside it. */
export const InfillProvider: DefineSetupFnComponent<InfillProviderProps> =
  /* @__PURE__ */ defineComponent(
    (props: InfillProviderProps, { slots }) => {
      provide(PROVIDED, useInherited(props));
      return () => slots.default?.();
    },
    { name: "InfillProvider", props: ["engine", "catalog", ...OPTION_PROPS] },
  );

export function useInherited(own: InfillProviderProps): ComputedRef<InfillProviderProps> {
  const outer = inject(PROVIDED, undefined);
  return computed(() => ({
    engine: own.engine ?? outer?.value.engine,
    catalog: own.catalog ?? outer?.value.catalog,
    locale: own.locale ?? outer?.value.locale,
    timeZone: own.timeZone ?? outer?.value.timeZone,
    seed: own.seed ?? outer?.value.seed,
    now: own.now ?? outer?.value.now,
    tags: { ...outer?.value.tags, ...own.tags },
  }));
}
