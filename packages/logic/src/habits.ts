// What people type who know another template language, and how it is spelt here.
import type { Advice, ErrorCode } from "@infill/core";

type Respelling = readonly [habit: RegExp, spelling: string];

/** Each sees a whole token, with its strings blanked out. `$1` is what precedes the tag's name. */
const TAGS: readonly Respelling[] = [
  [
    /^([^\w\s]+\s*)#unless\s+(?=.*(?:\b(?:and|or)\b|&&|\|\|))(.*?)(\s*~?[^\w\s)\]"']+)$/,
    "$1#if not ($2)$3",
  ],
  [/^([^\w\s]+\s*)#unless\b/, "$1#if not"],
  [
    /^([^\w\s]+?\s*)#?(?:for|foreach)\s+([\w$-]+)\s+(?:in|of)\s+(.*?)(\s*~?[^\w\s)\]"']+)$/,
    "$1#each $3 as $2$4",
  ],
  [/^([^\w\s]+\s*)#with\s+([^|]*?)(\s*~?[^\w\s)\]"']+)$/, "$1#if $2 as name$3"],
  [/^([^\w\s]+?\s*)[#:]?(?:elsif|elif|elseif)\b/, "$1:else if"],
  [/^([^\w\s]+\s*)(?:#else|:default)\b/, "$1:else"],
  [/^([^\w\s]+\s*)[#:]when\b/, "$1:case"],
  [/^([^\w\s]+?\s*)#?(?:assign|let|var)\b(?=.*=)/, "$1#set"],
  [/^([^\w\s]+?\s*)#?(?:include|partial|render)\b(?=\s+["'\w])/, "$1>"],
  [/^([^\w\s]+?\s*)(?<![#/:]\s*)\b(if|each|set)\s+(?=\w)/, "$1#$2 "],
  [/\bas\s*\|\s*([\w$-]+)[^|]*\|/, "as $1"],
];

const SIGNS: readonly Respelling[] = [
  [/^([^\w\s]+?)-(?=\s|[#/:])/, "$1~"],
  [/(?<=\s)-(?=[^\w\s]+$)/, "~"],
  [/\s*&&\s*/g, " and "],
  [/\s*\|\|\s*/g, " or "],
  [/([=!])==/g, "$1="],
  [/<>/g, "!="],
  [/!(?=[\w(@$])/g, "not "],
  [/([\w.$@"']+)\s+contains\s+([\w.$@"']+)/g, "$2 in $1"],
  [/([\w.$@"']+)\s+not in\s/g, "not $1 in "],
  [/(?<!#set\b[^=]*)(?<=[\w)\]"']\s*)=(?![=>])/g, "=="],
  [/(?<![\w.])(?:\.\.\/)+/g, ""],
];

const NAMES: readonly (readonly [habit: RegExp, advice: Advice])[] = [
  [/^this(\.|$)/, { reason: "give the loop's item a name", suggestion: "#each list as item" }],
  [/^(for)?loop\.index0$/, { suggestion: "@index" }],
  [/^(for)?loop\.index$/, { suggestion: "@number" }],
  [/^(for)?loop\.first$/, { suggestion: "@first" }],
  [/^(for)?loop\.last$/, { suggestion: "@last" }],
  [/^@root(\.|$)/, { suggestion: "$" }],
  [/^@(index|number|first|last|key)$/, { reason: "only #each gives it" }],
  [/^@content$/, { reason: "only a template that is used by #layout has it" }],
];

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

export function advise(code: ErrorCode, text: string): Advice | undefined {
  if (code === "missing") return NAMES.find(([habit]) => habit.test(text))?.[1];
  if (code !== "syntax") return undefined;
  const strings: string[] = [];
  const blanked = text
    .replace(STRING, (string) => `"${strings.push(string) - 1}"`)
    .replace(/\s+/g, " ");
  const respelt = [...TAGS, ...SIGNS].reduce((token, rule) => token.replace(...rule), blanked);
  if (respelt === blanked) return undefined;
  const suggestion = respelt.replace(/"(\d+)"/g, (whole, index) => strings[index] ?? whole);
  const mayWantFallback = blanked.includes("||") && !/[#:]\w/.test(blanked);
  return { suggestion, reason: mayWantFallback ? "a fallback is written ??" : undefined };
}
