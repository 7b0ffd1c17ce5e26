type Remembers<List, Depth extends unknown[] = []> = Depth["length"] extends 4
  ? never
  : List extends readonly (infer Item)[]
    ? Remembers<Item, [...Depth, 0]>
    : List extends { readonly remembers: true }
      ? true
      : never;

type Option<Options, Name> = Name extends keyof Options ? Options[Name] : undefined;

/** True if an engine with these options reads and fails on a source as the default one does. */
export type KeepsInference<Options> = [
  Option<Options, "delimiters" | "syntax" | "lookup">,
  Option<Options, "missing" | "invalid">,
  Remembers<Option<Options, "plugins">>,
] extends [undefined, "error" | undefined, never]
  ? true
  : boolean;
