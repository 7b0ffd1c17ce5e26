import type { Plugin, Template } from "@infill/core";

/** Where a group of messages names its dialect. It is shared by all copies of this package. */
export const DIALECT: unique symbol = /* @__PURE__ */ Symbol.for("infill.catalog.dialect");

/** One locale's messages, as far as a dialect needs them. */
export type Siblings = ReadonlyMap<string, { readonly source: string }>;

/** A key that is one form of a plural, as `files_one` is of `files`. */
export interface Form {
  readonly base: string;
  readonly type: Intl.PluralRuleType;
  readonly category: string;
}

/** What a catalog has to know of messages from a library that spreads one over several keys. */
export interface Dialect {
  /** Defines what its messages call. */
  readonly plugin: Plugin;
  /** A source as it reads under a namespace. */
  place(source: string, namespace: string): string;
  /** The keys that may serve a call, best first. */
  keysFor(key: string, parameters: unknown, locale: string): string[];
  /** For an include: a source that makes the same choice, and else is `otherwise`. */
  choice(key: string, table: Siblings, locale: string, otherwise?: string): string | undefined;
  /** The key that this one would be a variant of. */
  withoutContext(key: string): string | undefined;
  formOf(key: string): Form | undefined;
  /** The keys of the plural forms that a key may have. */
  formsOf(key: string): string[];
  /** What of a message could not be carried over. */
  faultsOf(key: string, table: Siblings, template: Template): string[];
}
