// Escapes for URLs.
import type { Context } from "@infill/core";
import { ACTIVE_SCHEMES } from "../read/url.js";
import { type Escapes, type Layer, refuse, replace } from "./layer.js";

export const INVALID = "about:invalid";

const LONGEST_SCHEME = "javascript:".length;
const STEPS_PER_COMPARISON = 8;
/** The key under which a render notes each start of an active scheme that its values have made. */
const BEGUN = Symbol("begun schemes");

export function percentEncode(char: string): string {
  if (char < "\x80") return `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return encodeURIComponent(/\p{Surrogate}/u.test(char) ? "\ufffd" : char);
}

/** The start of a URL as a browser reads it, without what it skips. */
function headOf(url: string, isRefresh = false): string {
  const bare = isRefresh ? url.replace(/^[\s;,]*(?:url\s*=\s*)?['"]?/i, "") : url;
  let head = "";
  for (let index = 0; index < bare.length && head.length < LONGEST_SCHEME; index++) {
    const char = bare[index] as string;
    if (char > " " || (head && !"\t\n\r".includes(char))) head += char;
  }
  return head.toLowerCase();
}

export function isActive(url: string, { refusesData, isRefresh }: Layer): boolean {
  const head = headOf(url, isRefresh);
  return ACTIVE_SCHEMES.some((it) => head.startsWith(it) && (refusesData || it !== "data:"));
}

/**
 * Whether a value gives the URL an active scheme, alone or with what stands around it. What earlier
 * values began is kept for the whole render, so the order in which bodies are filled cannot matter.
 */
function completesScheme(text: string, layer: Layer, context: Context): boolean {
  const { starts = [], links = [], rests = [] } = layer;
  const begun = context.state.get(BEGUN) as ReadonlySet<string> | undefined;
  const linked = links.flatMap((link) => ["", ...(begun ?? [])].map((start) => start + link));
  for (const before of linked.length ? [...starts, ...linked] : starts) {
    context.charge(STEPS_PER_COMPARISON * (1 + rests.length) + (before ? text.length / 8 : 0));
    const head = headOf(before + text, layer.isRefresh);
    if (isActive(head, layer) || rests.some((rest) => isActive(head + rest, layer))) return true;
    if (head && ACTIVE_SCHEMES.some((scheme) => scheme.startsWith(head))) {
      const known = context.state.get(BEGUN) as Set<string> | undefined;
      context.state.set(BEGUN, (known ?? new Set()).add(head));
    }
  }
  return false;
}

export const urlEscapes: Escapes<"url" | "parameter" | "srcset" | "list" | "delay"> = {
  url: (layer) => (text, _value, context) => {
    if (completesScheme(text, layer, context)) return INVALID;
    return layer.followsRoot ? text.replace(/^[/\\\t\n\r]/, percentEncode) : text;
  },

  parameter(_layer, encoding) {
    const reserved = encoding === "uri" ? /[^\w.~%-]|%(?![\dA-Fa-f]{2})/gu : /[^\w.~-]/gu;
    return (text, _value, context) => replace(text, reserved, percentEncode, context);
  },

  // A comma inside a URL does not end it, and a data URL needs one.
  srcset: (layer) => (text, _value, context) =>
    layer.isOne
      ? replace(text, /[\t\n\f\r ]|^,|,$/g, percentEncode, context)
      : checkEach(text, /[^\s,]+/g, layer, context),

  list: (layer) => (text, _value, context) => {
    const checked = checkEach(text, /[^;]+/g, layer, context);
    return layer.isOne
      ? replace(checked, /[\t\n\f\r ;]/g, percentEncode, context)
      : checkEach(checked, /\S+/g, layer, context);
  },

  delay: () => (text) =>
    /^[\w.]*$/.test(text)
      ? text
      : refuse('A refresh starts with a number of seconds: write content="0; url=…" out'),
};

function checkEach(list: string, item: RegExp, layer: Layer, context: Context): string {
  return replace(list, item, (url) => (isActive(url, layer) ? INVALID : url), context);
}
