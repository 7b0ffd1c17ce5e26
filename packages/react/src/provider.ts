import type { Catalog } from "@infill/catalog";
import type { Engine, RenderOptions } from "@infill/core";
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
} from "react";
import type { Tags } from "./tags.js";

/** What a component inherits from the providers above it, unless it has a prop of that name. */
export interface Inherited extends Pick<RenderOptions, "locale" | "timeZone" | "seed" | "now"> {
  /** Compiles the templates of `Infill`. The default is the catalog's, else one without plugins. */
  readonly engine?: Engine | undefined;
  /** Holds the messages of `Message` and `useMessages`. */
  readonly catalog?: Catalog | undefined;
  /** What stands for the tags of rich text. They add to those of the providers above. */
  readonly tags?: Tags | undefined;
}

/** Props of `InfillProvider`. */
export interface InfillProviderProps extends Inherited {
  readonly children?: ReactNode;
}

const Provided = /* @__PURE__ */ createContext<Inherited>({});

/** Gives an engine, a catalog and render options to the components inside it. */
export function InfillProvider(props: InfillProviderProps): ReactElement {
  return createElement(Provided.Provider, { value: useInherited(props) }, props.children);
}

export function useInherited(own: Inherited): Inherited {
  const outer = useContext(Provided);
  const {
    engine = outer.engine,
    catalog = outer.catalog,
    locale = outer.locale,
    timeZone = outer.timeZone,
    seed = outer.seed,
    now = outer.now,
  } = own;
  const tags = useMemo(
    () => (own.tags ? { ...outer.tags, ...own.tags } : outer.tags),
    [outer.tags, own.tags],
  );
  return useMemo(
    () => ({ engine, catalog, locale, timeZone, seed, now, tags }),
    [engine, catalog, locale, timeZone, seed, now, tags],
  );
}
