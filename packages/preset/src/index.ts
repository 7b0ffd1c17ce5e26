import { InfillError, isPlainObject, type Plugin, suggest } from "@infill/core";
import { type DateOptions, date } from "@infill/date";
import { type EnglishOptions, english } from "@infill/english";
import { file } from "@infill/file";
import { escapes, intl, lists, text } from "@infill/filters";
import { type RandomOptions, random } from "@infill/random";
import { russian } from "@infill/russian";
import { url } from "@infill/url";

/** Options of `standard`: those of each plugin that has any, under its name. */
export interface StandardOptions {
  readonly date?: DateOptions | undefined;
  readonly english?: EnglishOptions | undefined;
  readonly random?: RandomOptions | undefined;
}

const CONFIGURABLE: readonly string[] = ["date", "english", "random"];

/** The filters, and the plugins for English, Russian, dates, URLs, files and random draws. */
export function standard(options: StandardOptions = {}): Plugin[] {
  requireKnown(options);
  return [
    text(),
    lists(),
    intl(),
    escapes(),
    english(options.english),
    russian(),
    date(options.date),
    url(),
    file(),
    random(options.random),
  ];
}

function requireKnown(options: unknown): void {
  const names = isPlainObject(options) ? Object.keys(options) : [""];
  const stray = names.find((name) => !CONFIGURABLE.includes(name));
  if (stray === undefined) return;
  const reason = `standard() takes an object of options by plugin: ${CONFIGURABLE.join(", ")}`;
  throw new InfillError("config", reason, { suggestion: suggest(stray, CONFIGURABLE) });
}
