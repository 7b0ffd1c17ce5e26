// Escapes for CSS.
import type { Context } from "@infill/core";
import { type Escapes, refuse, replace, shield } from "./layer.js";
import { percentEncode } from "./url.js";

/** The functions that only compute. Others, such as `url` and `image-set`, may fetch. */
const PURE =
  /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|calc|min|max|clamp|round|var|env|minmax|repeat|fit-content|(?:repeating-)?(?:linear|radial|conic)-gradient|(?:translate|scale|rotate|skew|matrix)(?:[xyz]|3d)?|perspective|cubic-bezier|steps|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|inset|circle|ellipse|polygon|rect|counters?)$/i;
const PIECE = /([\w-]+)(\()?|"[^"\\\p{Cc}<>&]*"|'[^'\\\p{Cc}<>&]*'|\/\*|\*\/|[\s\S]/uy;
const HARMLESS_SIGN = /[\t\n\r #%.,:!+*/=\u0080-\uffff]/;
const UNSAFE_IN_VALUE = /[^\w #%.,\u0080-\uffff-]/g;
const UNSAFE_IN_STRING = /[\p{Cc}\\"'<>&]/gu;
const UNSAFE_IN_URL = /[\p{Cc} \\"'()<>]/gu;

function hex(char: string): string {
  return `\\${char.charCodeAt(0).toString(16)} `;
}

/** Whether it closes all that it opens, ends nothing that it did not open, and fetches nothing. */
function isContained(text: string, context: Context): boolean {
  if (/^[*/]|[*/]$/.test(text)) return false;
  let depth = 0;
  for (PIECE.lastIndex = 0; PIECE.lastIndex < text.length; ) {
    context.charge(1);
    const [piece, word, call] = PIECE.exec(text) as RegExpExecArray;
    if (call && !PURE.test(word as string)) return false;
    if (call || (piece === "(" && depth)) depth++;
    else if (piece === ")" && depth) depth--;
    else if (piece === "/*" || piece === "*/") return false;
    else if (!word && piece.length === 1 && !HARMLESS_SIGN.test(piece)) return false;
  }
  return depth === 0;
}

/** What is not contained becomes one name, so that the browser drops only this declaration. */
function contain(text: string, context: Context): string {
  return isContained(text, context) ? text : replace(text, UNSAFE_IN_VALUE, hex, context);
}

export const styleEscapes: Escapes<"style-value" | "style-string" | "style-url"> = {
  "style-value": (layer) => (text, _value, context) => {
    if (layer.isCalled && !PURE.test(text)) {
      refuse('Before "(" in a style, a value must name a function such as rgb or rotate');
    }
    if (layer.startsRule && text.includes("{")) {
      refuse("A value cannot hold whole rules of a style sheet. If you trust it, add | raw");
    }
    const contained = layer.isOne
      ? contain(text, context)
      : replace(text, /[^;]+/g, (declaration) => contain(declaration, context), context);
    return shield(contained, layer, (char) => ` ${char}`);
  },
  "style-string": (layer) => (text, _value, context) =>
    shield(replace(text, UNSAFE_IN_STRING, hex, context), layer, hex),
  "style-url": (layer) => (text, _value, context) =>
    shield(replace(text, UNSAFE_IN_URL, percentEncode, context), layer, hex),
};
