import type { Catalog } from "@infill/catalog";
import { InfillError, type RenderOptions, type TagWrapper } from "@infill/core";
import { type ReactNode, useMemo } from "react";
import { isElement, toChildren } from "./elements.js";
import { printingChildren } from "./lists.js";
import { type Inherited, useInherited } from "./provider.js";
import { toWrappers } from "./tags.js";

/** Props of `Message`. */
export interface MessageProps extends Omit<Inherited, "engine"> {
  /** The message's key. */
  readonly id: string;
  readonly data?: unknown;
}

/** The provider's catalog, in the provider's locale. */
export interface Translator<Known extends Catalog = Catalog> {
  /** Fills a message as plain text, which React escapes. For elements there is `Message`. */
  readonly t: Known["t"];
  readonly locale: string;
}

/** Fills a message of the catalog. Elements in the data stay elements, and all else is text. */
export function Message(props: MessageProps): ReactNode {
  const { engine, catalog, tags, ...options } = useInherited(props);
  const parts = required(catalog).parts(props.id, props.data, {
    ...options,
    opaque: isElement,
    tags: toWrappers(tags, props.data),
  });
  return toChildren(parts, props.data);
}

/** Messages as text. With `useMessages<typeof catalog>()`, keys and parameters are typed. */
export function useMessages<Known extends Catalog = Catalog>(): Translator<Known> {
  const inherited = useInherited({});
  return useMemo(() => {
    const { engine, catalog, tags, ...options } = inherited;
    const { parts, locale } = required(catalog);
    // Not `catalog.t`, which would escape what React escapes again.
    const t = (key: string, data?: unknown, own?: RenderOptions): string =>
      toText(
        parts(key, data, { ...options, ...own, tags: unescaped(own?.tags), opaque: isElement }),
        key,
      );
    return { t, locale: options.locale ?? locale };
  }, [inherited]);
}

/** Wrappers that get their text as it is, since React will escape what they make of it. */
function unescaped(tags: RenderOptions["tags"] = {}): RenderOptions["tags"] {
  const wrappers = Object.entries(tags).map(([name, wrap]): [string, TagWrapper] => [
    name,
    (_, parts) => wrap(toText(parts, name), parts),
  ]);
  return Object.fromEntries(wrappers);
}

function toText(parts: readonly unknown[], key: string): string {
  if (parts.every((part) => typeof part === "string")) return parts.join("");
  const reason = "t() gives text, and a value is an element: use <Message>";
  throw new InfillError("config", reason, { template: key });
}

function required(catalog: Catalog | undefined): Catalog {
  if (catalog) return catalog.withEngine(printingChildren(catalog.engine));
  const reason = "Messages need an InfillProvider with a catalog above them";
  throw new InfillError("config", reason, { setting: "catalog" });
}
