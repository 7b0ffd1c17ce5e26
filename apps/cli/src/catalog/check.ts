import { type CatalogProblem, createCatalog, type Messages } from "@infill/catalog";
import { type Engine, InfillError } from "@infill/core";
import type { Call } from "../args/call.js";
import { openSession } from "../fill/session.js";
import type { Host } from "../system/host.js";
import { badData, Problem } from "../system/problem.js";
import { counted } from "../system/report.js";
import { type LocaleFile, loadLocaleFiles } from "./files.js";
import { type Form, guessForm, statedForm } from "./form.js";

const FORM_NAMES = { native: "Infill's", icu: "ICU", i18next: "i18next's" };

/** The problems of a folder of locale files, each with its file and line. */
export async function checkCatalog(folder: string, call: Call, host: Host): Promise<Problem[]> {
  const stated = statedForm(call);
  const { syntax: _form, ...flags } = call.flags;
  const { engine: base, reader } = await openSession({ ...call, flags }, host);
  const { files, problems } = await loadLocaleFiles(folder, reader);
  const form = stated ?? guessForm(files);
  const engine =
    form === "icu" ? base.extend({ syntax: (await import("@infill/icu")).icuSyntax() }) : base;

  // In i18next `$t(common:key)` names its namespace, even if there is no other.
  const hasNamespaces = form === "i18next" || new Set(files.map((it) => it.namespace)).size > 1;
  const shelves = files.map((file) => ({
    ...file,
    namespace: hasNamespaces ? file.namespace : "",
  }));
  const { found, refused } = await checkMessages(shelves, form, engine);
  // Against a file that could not be read, every key would seem to be missing.
  const isWhole = !refused.length && problems.every(({ details }) => details.isWarning);
  const listed = found.filter(({ code }) => isWhole || code !== "missing-key");

  if (!stated && files.length) {
    const locales = counted(new Set(files.map(({ locale }) => locale)).size, "locale");
    host.report(
      `Reading ${locales} as ${FORM_NAMES[form]} messages. If they are not, name the form with --syntax.\n`,
    );
  }
  return [
    ...problems,
    ...refused,
    ...shelves.flatMap(repeatedIn),
    ...listed.map((it) => place(it, shelves)),
  ];
}

async function checkMessages(
  files: readonly LocaleFile[],
  form: Form,
  engine: Engine,
): Promise<{ found: CatalogProblem[]; refused: Problem[] }> {
  const prepare =
    form === "i18next" ? (await import("@infill/catalog/i18next")).fromI18next : Object;
  const fallbackLocale = engine.settings.locale;
  let catalog = createCatalog({
    engine,
    fallbackLocale,
    skipEmpty: true,
    messages: {} as Record<string, Messages>,
  });
  const refused: Problem[] = [];
  const taken = new Map<string, string>();
  for (const file of files) {
    const { path, locale, namespace, messages, places } = file;
    const slot = `${locale.toLowerCase()} ${namespace}`;
    const rival = taken.get(slot);
    taken.set(slot, path);
    if (rival)
      refused.push(badData(`${rival} has the same locale, and one would hide the other`, path));
    try {
      const options = namespace ? { namespace } : undefined;
      catalog = catalog.withMessages(
        { [locale]: prepare(messages) as Messages },
        options,
      ) as typeof catalog;
    } catch (error) {
      if (!(error instanceof InfillError)) throw error;
      const key = error.template?.slice(error.template.indexOf("/") + 1) ?? "";
      refused.push(badData(error.reason, path).with(places.locate(ownKey(key, file))));
    }
  }
  return { found: catalog.check(), refused };
}

function repeatedIn({ path, locale, places }: LocaleFile): Problem[] {
  return places.repeated.map((key) =>
    badData(`${key}: The key is repeated, and the earlier message is lost`, path).with({
      ...places.locate(key),
      locale,
      key,
    }),
  );
}

function place(
  { code, locale, key, message }: CatalogProblem,
  files: readonly LocaleFile[],
): Problem {
  const holds = ({ namespace }: LocaleFile): boolean =>
    !namespace || key.startsWith(`${namespace}.`);
  const has = (file: LocaleFile): boolean => file.places.has(ownKey(key, file));
  const candidates = files.filter(holds);
  const own = candidates.filter((file) => isSameLocale(file.locale, locale));
  // If the locale has no file for it, the place to look at is the message that wants translating.
  const file = own.find(has) ?? own.at(-1) ?? candidates.find(has) ?? candidates[0];
  const text = own.length ? message.replace(`${locale}/`, "") : message;
  return new Problem(text, {
    code,
    locale,
    key,
    file: file?.path,
    ...file?.places.locate(ownKey(key, file)),
  });
}

/** A key as its file has it. */
function ownKey(key: string, { namespace }: LocaleFile): string {
  return namespace ? key.slice(namespace.length + 1) : key;
}

function isSameLocale(one: string, other: string): boolean {
  return Intl.getCanonicalLocales([one, other]).length === 1;
}
