import { compile, type Template } from "@infill/core";
import { type ReactNode, useMemo } from "react";
import { isElement, toChildren } from "./elements.js";
import { printingChildren } from "./lists.js";
import { type Inherited, useInherited } from "./provider.js";
import { toWrappers } from "./tags.js";

/** Props of `Infill`. */
export interface InfillProps extends Omit<Inherited, "catalog"> {
  /** A source, or a template that is already compiled. */
  readonly template: string | Template;
  readonly data?: unknown;
}

/** Fills a template. Elements in the data stay elements, and all else is text. */
export function Infill(props: InfillProps): ReactNode {
  const { template, data } = props;
  const { catalog, engine = catalog?.engine, locale, tags, ...options } = useInherited(props);
  const compiled = useMemo(
    () => (isCompiled(template) ? template : (engine?.compile ?? compile)(template)),
    [engine, template],
  );
  const settled = {
    ...options,
    locale: locale ?? catalog?.locale,
    opaque: isElement,
    tags: toWrappers(tags, data),
  };
  const parts = printingChildren(compiled.engine).run(data, settled, (scope) =>
    scope.parts(compiled),
  );
  return toChildren(parts as unknown[], data);
}

/** Whatever else stands in for a source goes to the compiler, which has the error for it. */
function isCompiled(template: string | Template): template is Template {
  return typeof (template as Template | undefined)?.parts === "function";
}
