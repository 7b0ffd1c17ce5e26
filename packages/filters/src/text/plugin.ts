import { definePlugin, described, type Plugin } from "@infill/core";
import * as casts from "./cast.js";
import * as edits from "./edit.js";
import * as tests from "./logic.js";
import { printf } from "./printf.js";
import * as spellings from "./spelling.js";
import { stripHtml } from "./strip-html.js";
import * as trims from "./trim.js";

/** Filters for letter case, length, words, comparisons and casts. */
export function text(): Plugin {
  return definePlugin({
    name: "text",
    ...described({
      filters: { ...spellings, ...trims, stripHtml, ...edits, printf, ...tests, ...casts },
    }),
    yields: [
      "indent",
      "startsWith",
      "endsWith",
      "trimStart",
      "trimEnd",
      "stripHtml",
      "truncateWords",
      "replaceFirst",
    ],
  });
}
