import type { Plugin } from "@infill/core";
import type { DateOrder } from "@infill/date";
import type { Usage } from "./usage.js";

export interface BuiltInOptions {
  readonly locale: string;
  readonly order: DateOrder | undefined;
  /** Is told of a number that is taken as milliseconds, and looks like something else. */
  readonly warn: (message: string) => void;
}

/** A plugin that is loaded only if a template has a use for it. */
export interface BuiltIn {
  readonly name: string;
  /** Its names, parted by spaces. A provider has hundreds, and all begin with its own name. */
  readonly filters?: string;
  readonly transformers?: string;
  readonly isProvider?: true;
  load(options: BuiltInOptions): Promise<Plugin>;
}

/** The standard preset, then madlibs and the providers. */
export const BUILT_INS: readonly BuiltIn[] = [
  {
    name: "text",
    filters:
      "upper lower capitalize title slug camel snake kebab trim string truncate padStart padEnd " +
      "replace prefix suffix quote maxLength hide printf dict nonEmpty eq gt lt not number " +
      "boolean json parseJson base64 indent startsWith endsWith stripHtml truncateWords " +
      "trimStart trimEnd replaceFirst",
    load: async () => (await import("@infill/filters")).text(),
  },
  {
    name: "lists",
    filters:
      "split join map first last compact sort distinct length where groupBy slice reverse keys entries concat",
    transformers: "range",
    load: async () => (await import("@infill/filters")).lists(),
  },
  {
    name: "intl",
    filters: "formatNumber percent currency list forms",
    load: async () =>
      (await import("./amounts.js")).withCurrencyCheck((await import("@infill/filters")).intl()),
  },
  {
    name: "escapes",
    filters: "html xml uri jsonString shell csv header httpHeader formEncode",
    load: async () => (await import("@infill/filters")).escapes(),
  },
  {
    name: "english",
    filters:
      "plural singular possessive adjective past participle ing thirdPerson a ordinal count trimVowels",
    load: async () => (await import("@infill/english")).english(),
  },
  {
    name: "russian",
    filters: "ru.plural ru.count ru.case ru.name ru.words",
    load: async () => (await import("@infill/russian")).russian(),
  },
  {
    name: "date",
    filters: "date phpDate shift relative",
    transformers: "now date",
    load: async ({ order, warn }) => (await import("@infill/date")).date({ order, warn }),
  },
  {
    name: "url",
    filters: "withQuery",
    transformers: "url",
    load: async () => (await import("@infill/url")).url(),
  },
  {
    name: "file",
    filters: "fileSize safeFileName",
    transformers: "file",
    load: async () => (await import("@infill/file")).file(),
  },
  {
    name: "random",
    filters: "shuffle",
    transformers: "pick int maybe unique",
    load: async () => (await import("@infill/random")).random({ scope: new Map() }),
  },
  {
    name: "math",
    filters: "round floor ceil abs sum min max",
    load: async () => (await import("@infill/filters")).math(),
  },
  { name: "hints", load: async () => (await import("@infill/filters")).hints() },
  {
    name: "madlibs",
    transformers: "noun adjective",
    load: async () => (await import("@infill/grammar")).madlibs(),
  },
  { name: "faker", isProvider: true, load: loadFaker },
  { name: "chance", isProvider: true, load: async () => (await import("@infill/chance")).chance() },
];

/** All of Faker's locales take several times as long to load as English alone. */
async function loadFaker({ locale }: BuiltInOptions): Promise<Plugin> {
  if (locale !== "en") return (await import("@infill/faker")).faker();
  const english = await import("@faker-js/faker/locale/en");
  return (await import("@infill/faker/lite")).faker({ locale: english.faker });
}

export function offers(builtIn: BuiltIn, kind: "filters" | "transformers", name: string): boolean {
  if (builtIn.isProvider) return kind === "transformers" && name.startsWith(`${builtIn.name}.`);
  return builtIn[kind]?.split(" ").includes(name) ?? false;
}

/** Whether a template uses a plugin. A provider's name in a path may be a call without its `()`. */
export function isUsed(builtIn: BuiltIn, usage: Usage): boolean {
  return (
    (!!builtIn.isProvider && usage.names.has(builtIn.name)) ||
    [...usage.filters].some((name) => offers(builtIn, "filters", name)) ||
    [...usage.transformers].some((name) => offers(builtIn, "transformers", name))
  );
}
