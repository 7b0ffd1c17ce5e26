import type { Filter, Plugin, Transformer } from "@infill/core";

/** A filter of a native plugin, for a dialect to call. The plugin is built at the first call. */
export function borrowFilter(factory: () => Plugin, name: string): Filter {
  let filter: Filter | undefined;
  return (value, args, context) => {
    filter ??= factory().filters?.[name] as Filter;
    return filter(value, args, context);
  };
}

/** The same for a transformer. */
export function borrowTransformer(factory: () => Plugin, name: string): Transformer {
  let transformer: Transformer | undefined;
  return (args, context) => {
    transformer ??= factory().transformers?.[name] as Transformer;
    return transformer(args, context);
  };
}
