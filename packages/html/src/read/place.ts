// Kinds of places, in words. Two states are in the same kind of place if their words are the same.
import type { Inner, Script, State, Style } from "./state.js";

export const TEXT = "text";
export const TAG = "a tag";

const IN_SCRIPT: Readonly<Record<Script["mode"], string>> = {
  code: "",
  slash: "",
  '"': 'a "string" in ',
  "'": "a 'string' in ",
  "`": "a template literal in ",
  regex: "a regular expression in ",
  class: "a regular expression in ",
  "line-comment": "a comment in ",
  "block-comment": "a /* comment */ in ",
};

const IN_STYLE: Readonly<Record<Style["mode"], string>> = {
  code: "",
  '"': 'a "string" in ',
  "'": "a 'string' in ",
  url: "a url() in ",
  comment: "a comment in ",
};

/** Reads after "in". */
export function placeOf(state: State): string {
  const isForOutlook = state.commentEnd !== undefined && state.at !== "comment";
  return markupPlaceOf(state) + (isForOutlook ? " in a conditional comment" : "");
}

function markupPlaceOf({ at, tag, attribute, quote, inner }: State): string {
  if (at === "text") return TEXT;
  if (at === "comment") return "a comment";
  if (at === "declaration") return "a <!declaration>";
  if (at === "raw") return `${within(inner)}<${tag}>`;
  // An unquoted value ends at the next space, as a name does.
  if (at !== "value" || !quote) return TAG;
  return `${within(inner)}${attribute || "an attribute"}=${quote}…${quote}`;
}

function within(inner: Inner | undefined): string {
  if (inner?.language === "script") return IN_SCRIPT[inner.mode];
  if (inner?.language === "style") return IN_STYLE[inner.mode];
  return inner?.language === "page" ? `${placeOf(inner)} in ` : "";
}
