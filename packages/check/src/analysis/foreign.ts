// What was meant to be filled in, and would reach the reader as it stands.
import type { Span, Token } from "@infill/core";
import { charge } from "../budget.js";
import { replaceAll } from "../problems/fixes.js";
import { shorten } from "../problems/wording.js";
import type { Context } from "./context.js";

/** Liquid's and Jinja's tags, EJS's, and Mailchimp's. */
const FOREIGN = /\{%[-+]?\s*[a-z#][^{}]{0,200}?%\}|<%[=-][^<>]{1,200}?%>|\*\|[A-Z][\w:]{1,60}\|\*/g;
const ENCODED =
  /%7B%7B(.{1,200}?)%7D%7D|(?:&#0*123;|&#x7b;|&lbrace;|&lcub;){2}.{1,200}?(?:&#0*125;|&#x7d;|&rbrace;|&rcub;){2}/gi;

export function checkLiteralText(context: Context, { start, end }: Span): void {
  charge(2 + (end - start) / 32);
  const { source, dialect } = context.site;
  const text = source.slice(start, end);
  if (!/[%|&]/.test(text)) return;
  const placeOf = (match: RegExpExecArray): Span => ({
    start: start + match.index,
    end: start + match.index + match[0].length,
  });
  for (const match of text.matchAll(FOREIGN)) {
    const params = { text: shorten(match[0].replace(/\s+/g, " ")) };
    context.problems.add(context.site, placeOf(match), { id: "foreign-syntax", params });
  }
  for (const match of text.matchAll(ENCODED)) {
    // Entities are also how an author shows braces on purpose, so only a URL's encoding has a fix.
    const decoded = match[1] === undefined ? undefined : decode(match[0]);
    const fix = decoded && dialect.isToken(decoded) ? replaceAll(decoded) : undefined;
    if (!fix && !dialect.pairAt("{{", 0)) continue;
    const params = { text: shorten(match[0]) };
    context.problems.add(context.site, placeOf(match), {
      id: "foreign-syntax.encoded",
      params,
      fix,
    });
  }
}

/** `{{{ name }}}` is Mustache's way not to escape. Here it is a token between two braces. */
export function checkBraces(context: Context, { raw, start, end }: Token): void {
  const { source } = context.site;
  if (source[start - 1] !== "{" || source[end] !== "}" || !raw.startsWith("{{")) return;
  const params = {
    text: shorten(`{${raw}}`),
    suggestion: shorten(raw.replace(/\s?\}\}$/, " | raw$&")),
  };
  // The fix keeps the value escaped: whether it is safe as markup is for the author to say.
  const finding = { id: "foreign-syntax.braces", params, fix: replaceAll(raw) } as const;
  context.problems.add(context.site, { start: start - 1, end: end + 1 }, finding);
}

/** A value is never read as a template. Single marks such as `[a]` are too common to mean a token. */
export function checkString(context: Context, text: string): void {
  if (!/[^\w\s]{2}/.test(text)) return;
  charge(30 + text.length);
  const { syntax } = context.site.dialect;
  const { limits } = context.engine.settings;
  const [token] = syntax.parse(text, { depth: limits.depth, lenient: true, report() {} });
  if (
    token &&
    /^[^\w\s]{2}/.test(token.raw) &&
    context.site.dialect.pairAt(token.raw, 0)?.[0].length !== 1
  ) {
    context.report("foreign-syntax.string", { text: shorten(token.raw) });
  }
}

function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}
