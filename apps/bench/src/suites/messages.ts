import { createCatalog } from "@infill/catalog";
import { createEngine } from "@infill/core";
import { intl } from "@infill/filters";
import { icuSyntax } from "@infill/icu";
import { russian } from "@infill/russian";
import MessageFormat from "@messageformat/core";
import { createInstance } from "i18next";
import { IntlMessageFormat } from "intl-messageformat";
import { compare, type Work } from "../compare.js";

type Values = Record<string, string | number>;

const FILES = { one: "файл", few: "файла", many: "файлов", other: "файла" };
const FOLDERS = { one: "папке", few: "папках", many: "папках", other: "папки" };
const NAMES = ["Аня", "Борис", "Вера", "Глеб", "Дарья"];

const list = (words: Values, write: (form: string, word: unknown) => string): string[] =>
  Object.entries(words).map(([form, word]) => write(form, word));
const ours = (name: string, words: Values): string =>
  `{{ ${name} | forms({ ${list(words, (form, word) => `${form}: "# ${word}"`).join(", ")} }) }}`;
const icu = (name: string, words: Values): string =>
  `{${name}, plural, ${list(words, (form, word) => `${form} {# ${word}}`).join(" ")}}`;

const catalog = createCatalog({
  engine: createEngine({ plugins: [intl(), russian()] }),
  locale: "ru",
  messages: {
    ru: {
      greeting: "Привет, {{ name }}!",
      files: `{{ name }}: ${ours("count", FILES)}`,
      short: '{{ name }}: {{ count }} {{ count | ru.plural("файл", "файла", "файлов") }}',
      found: `${ours("count", FILES)} в ${ours("folders", FOLDERS)}`,
    } as Record<string, string>,
  },
});

const icuEngine = createEngine({ syntax: icuSyntax() });

const i18next = createInstance();
const plurals = list(FILES, (form) => form).map((form) => [
  `files_${form}`,
  `{{name}}: {{count, number}} ${(FILES as Values)[form]}`,
]);
await i18next.init({
  showSupportNotice: false,
  lng: "ru",
  interpolation: { escapeValue: false },
  resources: {
    ru: { translation: { greeting: "Привет, {{name}}!", ...Object.fromEntries(plurals) } },
  },
});

/**
 * The peers get their message already compiled, while ours is still looked up by key. Without a
 * `key`, ours is the same ICU message as theirs.
 */
function contest(title: string, key: string | undefined, message: string, largest: number): void {
  const messages = key
    ? catalog
    : createCatalog({ engine: icuEngine, locale: "ru", messages: { ru: { message } } });
  const t = messages.t as (key: string, values: Values) => string;
  const valuesOf = (index: number): Values => ({
    name: NAMES[index % NAMES.length] as string,
    count: (index * 7919) % largest,
    folders: index % 37,
  });
  const parsed = new IntlMessageFormat(message, "ru");
  const generated = new MessageFormat("ru").compile(message);
  const contenders: Record<string, Work> = {
    "@infill/catalog": (index) => t(key ?? "message", valuesOf(index)),
    "intl-messageformat": (index) => parsed.format(valuesOf(index)),
    "@messageformat/core (eval)": (index) => generated(valuesOf(index)),
  };
  if (key && i18next.exists(key, { count: 1 })) {
    contenders.i18next = (index) => i18next.t(key, valuesOf(index));
  }
  compare({ title, contenders });
}

const files = `{name}: ${icu("count", FILES)}`;
contest("A name in a message", "greeting", "Привет, {name}!", 1);
contest("A Russian plural, counts below 1,000", "files", files, 1000);
contest("A Russian plural, counts that do not repeat", "files", files, 1e9);
contest("A Russian plural through ru.plural", "short", files, 1000);
contest("Two counts", "found", `${icu("count", FILES)} в ${icu("folders", FOLDERS)}`, 1000);
contest("A name in an ICU message", undefined, "Привет, {name}!", 1);
contest("An ICU plural, counts that do not repeat", undefined, files, 1e9);
