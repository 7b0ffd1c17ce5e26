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

/** What a component inherits from the providers above it, unless it has a prop of that name. */
export interface Inherited extends Pick<RenderOptions, "locale" | "timeZone" | "seed" | "now"> {
  /** Compiles the templates of `Infill`. The default is the catalog's, else one without plugins. */
  readonly engine?: Engine | undefined;
  /** Holds the messages of `Message` and `useMessages`. */
  readonly catalog?: Catalog | undefined;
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
  return useMemo(
    () => ({ engine, catalog, locale, timeZone, seed, now }),
    [engine, catalog, locale, timeZone, seed, now],
  );
}
