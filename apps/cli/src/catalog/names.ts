const TAG = /^[a-z]{2,3}([-_]([A-Za-z]{4}|[A-Za-z]{2}|\d{3}|[a-z\d]{5,8}))*$/;

const languages = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/**
 * The locale in a path without its extension, and the rest as a namespace. The locale is a folder,
 * as in `pt-BR/common`, or ends the file's name, as in `pt-BR`, `app_pt_BR` and `errors.pt-BR`.
 */
export function nameParts(path: string): { locale: string; namespace: string } | undefined {
  const folders = path.split(/[\\/]/);
  const name = folders.pop() as string;
  for (const [index, folder] of folders.entries()) {
    const locale = localeOf(folder);
    if (locale) return { locale, namespace: [...folders.toSpliced(index, 1), name].join(".") };
  }
  const starts = [0, ...Array.from(name.matchAll(/[._-]/g), ({ index }) => index + 1)];
  for (const start of starts) {
    const locale = localeOf(name.slice(start));
    const prefix = start ? [name.slice(0, start - 1)] : [];
    if (locale) return { locale, namespace: [...folders, ...prefix].join(".") };
  }
  return undefined;
}

function localeOf(written: string): string | undefined {
  if (!TAG.test(written)) return undefined;
  const tag = written.replaceAll("_", "-");
  const [language = ""] = tag.split("-");
  try {
    // `nav` is a folder of messages sooner than an old code for Navajo, which is `nv`.
    const isAlias = language.length === 3 && new Intl.Locale(tag).language !== language;
    return Intl.getCanonicalLocales(tag).length && !isAlias && languages.of(language)
      ? tag
      : undefined;
  } catch {
    return undefined;
  }
}
