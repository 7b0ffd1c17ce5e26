// What the engine itself finds: slips of syntax, unknown filters, and what a plugin refuses.
import type { InfillError, Tree } from "@infill/core";
import { type Fixer, replaceAll, replaceString, replaceWord } from "./fixes.js";
import type { Finding, Report, Site } from "./report.js";

/** `tree` is the checked template, of which `site` tells. A limit ends the check. */
export function reportError(error: InfillError, tree: Tree, site: Site, report: Report): void {
  const { start, end = 0, related = [] } = error;
  if (start === undefined) throw error;
  const includedFrom = related.filter(({ note }) => note === "included from");
  const included = includedFrom.length
    ? [...tree.includes.values()].find(({ name }) => error.template === name)
    : undefined;
  const where = included ? { ...site, ...included, includedFrom } : site;
  report.add(where, { start, end }, findingOf(error, where.source.slice(start, end)));
}

function findingOf({ code, reason, suggestion }: InfillError, token: string): Finding {
  const hint = suggestion ? { suggestion } : undefined;
  const name = /^Unknown \w+ "(.*?)"/.exec(reason)?.[1];
  if (name !== undefined && code.startsWith("unknown-")) {
    const id = code as `unknown-${"filter" | "transformer" | "template"}`;
    const fix = suggestion ? fixName(id, name, suggestion, token) : undefined;
    return { id, params: { name, reason, ...hint }, fix };
  }
  if (code === "unknown-template") return { id: code, params: { name: token, reason } };
  const fix = suggestion ? fixSyntax(name, suggestion, token) : undefined;
  return { id: code === "limit" ? code : "syntax", params: { reason, ...hint }, fix };
}

function fixName(code: string, name: string, suggestion: string, token: string): Fixer | undefined {
  if (/[\s(]/.test(suggestion) && code !== "unknown-template") return undefined;
  if (code === "unknown-filter") return replaceWord(name, suggestion, (before) => before === "|");
  if (code === "unknown-transformer")
    return replaceWord(name, suggestion, (_, next) => next === "(");
  const isQuoted = token.includes(`"${name}"`) || token.includes(`'${name}'`);
  return isQuoted ? replaceString(name, suggestion) : replaceWord(name, suggestion);
}

/** A suggestion is a block's name or the whole token. Any other is only advice. */
function fixSyntax(
  block: string | undefined,
  suggestion: string,
  token: string,
): Fixer | undefined {
  if (block && /^#\S+$/.test(suggestion)) return replaceWord(`#${block}`, suggestion);
  const isWhole = suggestion[0] === token[0] && suggestion.at(-1) === token.at(-1);
  return isWhole ? replaceAll(suggestion) : undefined;
}
