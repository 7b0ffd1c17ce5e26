// Escapes for JavaScript. They use only `\uXXXX` and the like, which JSON reads too.
import { type Context, Markup } from "@infill/core";
import { type Escapes, refuse, replace, shield } from "./layer.js";
import { percentEncode } from "./url.js";

const UNSAFE_IN_JSON = /[<>&'`\u2028\u2029]/g;
const UNSAFE_IN_STRING = /[\p{Cc}\p{Surrogate}\\"<>&'`\u2028\u2029]/gu;
const UNSAFE_IN_TEMPLATE = /[\p{Cc}\p{Surrogate}\\"<>&'`\u2028\u2029${}]/gu;
const UNSAFE_IN_PATTERN = /[^\w \u0080-\u2027\u202a-\uffff]/g;
const SHORT: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\\": "\\\\" };
const STEPS_PER_PARSED_CHARACTER = 2;

function unicode(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function parsed(json: string, context: Context): unknown {
  context.charge(json.length * STEPS_PER_PARSED_CHARACTER);
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function toJson(text: string, value: unknown, isJson: boolean, context: Context): string {
  if (typeof value === "number") return `${value}`;
  // Inside a list the core prints any value as JSON, and keeps to the limits.
  if (typeof value !== "string" && !Markup.is(value)) return context.print([value]).slice(1, -1);
  return isJson && parsed(text, context) !== undefined ? text : JSON.stringify(text);
}

/** Leaves code as it is, but for what would end the element or hide its end. */
export function keepInScript(code: string, context: Context): string {
  return replace(code, /<(?=\/?script|!--)/gi, unicode, context);
}

export const scriptEscapes: Escapes<
  "script-value" | "script-word" | "script-string" | "script-url" | "pattern" | "code-comment"
> = {
  "script-value": (layer, encoding) => (text, value, context) => {
    const json = toJson(text, value, encoding === "json", context);
    return (layer.shieldsStart ? " " : "") + replace(json, UNSAFE_IN_JSON, unicode, context);
  },

  "script-word": (layer) => (text) =>
    /^\w+$/.test(text) && !layer.shieldsStart
      ? text
      : refuse(
          "As part of a name in a script, a value must be a plain word. Put it in […] instead",
        ),

  "script-string": (layer, encoding) => (text, _value, context) => {
    const decoded = encoding === "jsonString" ? parsed(`"${text}"`, context) : undefined;
    const unsafe = layer.isTemplate ? UNSAFE_IN_TEMPLATE : UNSAFE_IN_STRING;
    const plain = typeof decoded === "string" ? decoded : text;
    const escaped = replace(plain, unsafe, (char) => SHORT[char] ?? unicode(char), context);
    return shield(escaped, layer, unicode);
  },

  // A browser percent-decodes a `javascript:` URL before it runs it.
  "script-url": () => (text, _value, context) => replace(text, /%/g, percentEncode, context),

  pattern: (layer) => (text, _value, context) =>
    shield(replace(text, UNSAFE_IN_PATTERN, unicode, context), layer, unicode) ||
    (layer.needsText ? "(?:)" : ""),

  // A comment has no escapes, and nothing reads it.
  "code-comment": (layer) => (text, _value, context) =>
    (layer.shieldsStart ? "_" : "") +
    replace(text, /[\p{Cc}\u2028\u2029*<>&\\"'`]|^[/#@]/gu, () => " ", context),
};
