import { checkOptions, type Plugin } from "@infill/core";
import { type DateOptions, date } from "@infill/date";
import { type EnglishOptions, english } from "@infill/english";
import { file } from "@infill/file";
import { escapes, hints, intl, lists, math, text } from "@infill/filters";
import { type RandomOptions, random } from "@infill/random";
import { russian } from "@infill/russian";
import { url } from "@infill/url";

/** Options of `standard`: those of each plugin that has any, under its name. */
export interface StandardOptions {
  readonly date?: DateOptions | undefined;
  readonly english?: EnglishOptions | undefined;
  readonly random?: RandomOptions | undefined;
}

/** The filters, and the plugins for English, Russian, dates, URLs, files and random draws. */
export function standard(options: StandardOptions = {}): Plugin[] {
  checkOptions(options, ["date", "english", "random"]);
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
    math(),
    hints(),
  ];
}
