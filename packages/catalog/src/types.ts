import type { Engine } from "@infill/core";
import type { AnySources, MessageArguments, Sources } from "./infer.js";

/** One locale's messages, flat or nested. `null` stands for a message that is not yet translated. */
export type Messages =
  | { readonly [key: string]: string | null | undefined | Messages }
  | readonly (string | null | Messages)[];

/** Messages by language tag. */
export type Translations = { readonly [locale: string]: Messages };

/** Changes a finished message. `parameters` is what the caller passed. */
export type Middleware = (text: string, key: string, parameters: unknown) => string;

/** Options of `createCatalog`. */
export interface CatalogOptions<Given = Translations, Infers extends boolean = boolean> {
  readonly messages: Given;
  /** Compiles the messages. The default engine has no plugins. */
  readonly engine?: Engine<Infers> | undefined;
  /** The default is the engine's locale. */
  readonly locale?: string | undefined;
  /** Where to look, in order, for what the locale and its parents lack. The default is `en`. */
  readonly fallbackLocale?: string | readonly string[] | undefined;
  /** Runs on each finished message, first to last. */
  readonly middleware?: Middleware | readonly Middleware[] | undefined;
  /** Hears of a key that has no message. If it returns text, that stands in for the key. */
  readonly onMissing?: ((key: string, locale: string, parameters: unknown) => unknown) | undefined;
  /** Takes `""` for not yet translated, as translation tools export it. */
  readonly skipEmpty?: boolean | undefined;
}

/** Messages by key, seen from one locale. It never changes, and its methods need no `this`. */
export interface Catalog<Known = AnySources, Infers extends boolean = boolean> {
  readonly engine: Engine;
  readonly locale: string;
  /** The locales that have messages. */
  readonly locales: readonly string[];
  /** Fills a message. `options.locale` chooses another translation for this call. */
  t<Key extends keyof Known & string, Data>(
    key: Key,
    ...rest: MessageArguments<Known[Key], Infers, Data>
  ): string;
  /** Like `t`, but gives literal text and values, neither printed nor escaped. */
  parts<Key extends keyof Known & string, Data>(
    key: Key,
    ...rest: MessageArguments<Known[Key], Infers, Data>
  ): unknown[];
  /** Whether `t` would find a message, in this locale or a fallback. */
  has(key: string): key is keyof Known & string;
  /** The catalog in another locale. It is cheap, and shares the compiled messages. */
  withLocale(locale: string): Catalog<Known, Infers>;
  /** The catalog with another engine, which compiles each message anew. */
  withEngine(engine: Engine): Catalog<Known>;
  /** A catalog with more messages, whose keys start with `namespace.` if that is given. */
  withMessages<const More extends Translations, Namespace extends string = "">(
    messages: More,
    options?: { readonly namespace?: Namespace | undefined },
  ): Catalog<Merged<Known, Sources<More, Namespace>>, Infers>;
  /** Every problem in the messages of all locales. It runs no plugin. */
  check(): CatalogProblem[];
}

type Merged<Old, New> = {
  [Key in keyof Old | keyof New]: Old[Key & keyof Old] | New[Key & keyof New];
};

/** Something wrong with one key in one locale, as plain data. */
export interface CatalogProblem {
  /** `syntax` is whatever keeps a message from compiling, an unknown filter included. */
  readonly code:
    | "missing-key"
    | "variables"
    | "syntax"
    | "plural-forms"
    | "tags"
    | "circle"
    | "not-converted";
  readonly locale: string;
  readonly key: string;
  /** The whole problem in words, starting with `locale/key`. */
  readonly message: string;
}
