// Joins the layers of a plan into one token's escape.
import { Markup } from "@infill/core";
import { decodeHTMLAttribute } from "entities/decode";
import type { Encoding, Escape, Layer } from "./layer.js";
import { Lines } from "./lines.js";
import { confine, escapeText, markupEscapes } from "./markup.js";
import { nameEscapes } from "./name.js";
import { keepInScript, scriptEscapes } from "./script.js";
import { styleEscapes } from "./style.js";
import { INVALID, isActive, urlEscapes } from "./url.js";

const ESCAPES = {
  ...markupEscapes,
  ...nameEscapes,
  ...urlEscapes,
  ...scriptEscapes,
  ...styleEscapes,
};

export const inText: Escape = (text, value) =>
  typeof value === "object" && Markup.is(value) ? value.text : escapeText(text);

const inAttribute: Escape = (text, value, context) =>
  typeof value === "object" && isWritten(value) ? confine(value.text, context) : escapeText(text);

/** Markup whose references are the author's own. Outside text, `lineBreaks` has nothing to add. */
function isWritten(value: unknown): value is Markup {
  return Markup.is(value) && !(value instanceof Lines);
}

function stepsOf(layer: Layer, index: number, encoding: Encoding): Escape[] {
  const { kind, shieldsStart } = layer;
  const own = ESCAPES[kind](layer, encoding);
  if (kind === "text") return [inText];
  if (kind === "quoted" || kind === "unquoted") {
    const signs = index ? escapeText : inAttribute;
    return kind === "quoted" && !shieldsStart ? [signs] : [signs, own];
  }
  if (index || (kind !== "url" && kind !== "parameter")) return [own];
  return [
    (text, value, context) =>
      own(isWritten(value) ? decodeHTMLAttribute(value.text) : text, value, context),
  ];
}

export function escapeFor(layers: readonly Layer[], encoding: Encoding): Escape {
  return layers
    .flatMap((layer, index) => stepsOf(layer, index, encoding))
    .reduce(
      (inner, outer) => (text, value, context) =>
        outer(inner(text, value, context), value, context),
    );
}

/** `raw` leaves a value as it is, except that it cannot end a script, and that JSON stays JSON. */
export function rawEscapeFor(layers: readonly Layer[], encoding: Encoding): Escape {
  const kind = layers[0]?.kind;
  const isInScript = kind === "script-value" || kind === "script-string";
  if (isInScript && encoding === "json") return escapeFor(layers, encoding);
  const isInElement = isInScript && layers[1]?.kind === "element";
  return (text, value, context) => {
    const raw = Markup.is(value) ? value.text : text;
    return isInElement ? keepInScript(raw, context) : raw;
  };
}

/** For a name whose body was escaped for this very place. Data of that name is escaped as ever. */
export function heldEscapeFor(layers: readonly Layer[]): Escape {
  const otherwise = escapeFor(layers, undefined);
  const url = layers.find((layer) => layer.kind === "url" && layer.starts?.includes(""));
  return (text, value, context) => {
    if (!isWritten(value)) return otherwise(text, value, context);
    return url && isActive(text, url) ? INVALID : value.text;
  };
}
