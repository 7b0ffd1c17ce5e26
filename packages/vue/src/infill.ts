import { compile, type Template } from "@infill/core";
import { computed, type DefineSetupFnComponent, defineComponent, toRaw } from "vue";
import { contentOf } from "./content.js";
import { type InfillProviderProps, OPTION_PROPS, useInherited } from "./provider.js";

/** Props of `Infill`. */
export interface InfillProps extends Omit<InfillProviderProps, "catalog"> {
  /** A source, or a template that is already compiled. */
  readonly template: string | Template;
  readonly data?: unknown;
}

/** Fills a template. Named slots, and nodes in the data, stay elements; all else is text. */
export const Infill: DefineSetupFnComponent<InfillProps> = /* @__PURE__ */ defineComponent(
  (props: InfillProps, { slots }) => {
    const inherited = useInherited(props);
    const compiler = computed(() => {
      const { catalog, engine = catalog?.engine } = inherited.value;
      return engine?.compile ?? compile;
    });
    const compiled = computed(() =>
      isCompiled(props.template) ? toRaw(props.template) : compiler.value(props.template),
    );
    return () => {
      const { engine, catalog, locale = catalog?.locale, tags, ...options } = inherited.value;
      return contentOf(props.data, tags, slots, (data, own) =>
        compiled.value.parts(data, { ...options, locale, ...own }),
      );
    };
  },
  { name: "Infill", props: ["template", "data", "engine", ...OPTION_PROPS] },
);

/** Whatever else stands in for a source goes to the compiler, which has the error for it. */
function isCompiled(template: string | Template): template is Template {
  return typeof (template as Template | undefined)?.parts === "function";
}
