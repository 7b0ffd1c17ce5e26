// Escapes for the places of HTML itself.
import type { Context } from "@infill/core";
import { type Escapes, replace, shield } from "./layer.js";

const SPECIAL = /[&<>"']/;
const CHUNK = 4096;
/** The key under which a render notes whether an unquoted attribute is still empty. */
const IS_EMPTY = Symbol("is empty");

/** Gives the same text as `escapeHtml` in @infill/filters. */
export function escapeText(text: string): string {
  if (text.length > CHUNK) return escapeLongText(text);
  let at = text.search(SPECIAL);
  if (at < 0) return text;
  let escaped = "";
  let from = 0;
  for (; at < text.length; at++) {
    const entity = entityOf(text.charCodeAt(at));
    if (!entity) continue;
    escaped += text.slice(from, at) + entity;
    from = at + 1;
  }
  return escaped + text.slice(from);
}

function escapeLongText(text: string): string {
  let escaped = "";
  for (let from = 0; from < text.length; from += CHUNK) {
    // Cutting off the added dot joins this chunk's pieces now, so that millions are never held.
    escaped += `${escapeText(text.slice(from, from + CHUNK))}.`.slice(0, -1);
  }
  return escaped;
}

function entityOf(code: number): string {
  if (code === 38) return "&amp;";
  if (code === 60) return "&lt;";
  if (code === 62) return "&gt;";
  if (code === 39) return "&#39;";
  return code === 34 ? "&quot;" : "";
}

function reference(char: string): string {
  return entityOf(char.charCodeAt(0)) || `&#${char.charCodeAt(0)};`;
}

/** Keeps markup inside an attribute or a `<title>`, without escaping its references again. */
export function confine(markup: string, context: Context): string {
  return replace(markup, /[<>"']/g, reference, context);
}

/** Keeps text that is escaped for a quoted attribute inside an unquoted one. */
function unquote(text: string, context: Context): string {
  return replace(text, /[\t\n\f\r `]/g, reference, context);
}

/** All but `text` take text whose own signs have been escaped already, by `escapeText`. */
export const markupEscapes: Escapes<
  "text" | "quoted" | "unquoted" | "comment" | "element" | "page"
> = {
  text: () => (text) => text,
  quoted: (layer) => (text) => shield(text, layer, reference),
  page: (layer) => (text) => shield(text, layer, reference),

  unquoted: (layer) => (text, _value, context) => {
    const { isFirst, isLast, awaitsAnother } = layer;
    const isEmpty = !text && (isFirst || context.state.get(IS_EMPTY) === true);
    if (awaitsAnother) context.state.set(IS_EMPTY, isEmpty);
    return isEmpty && isLast ? '""' : unquote(shield(text, layer, reference), context);
  },

  // A value's own `>` is escaped by now, but markup's is not, and the author's may follow.
  comment: (layer) => (text, _value, context) => {
    const inside = replace(text, /(?<=--!?|^-?!?)>/g, reference, context);
    return layer.shieldsEnd ? inside.replace(/-$|(?<=^|-)!$/, reference) : inside;
  },

  element:
    ({ decodes }) =>
    (text, _value, context) => {
      const closed = replace(text, /<(?=\/?script|!--)/gi, reference, context);
      return decodes ? replace(closed, /&/g, reference, context) : closed;
    },
};
