import type { Span } from "@infill/core";
import { escapeXml } from "@infill/filters";
import { isEscaping, type Joiner, MASK, masked, refuse, spliced } from "./joiner.js";

type Place = "text" | "tag" | "attribute" | "cdata" | "comment" | "instruction";

/** For each place, the marks that end it and where they lead. */
const WAYS: Record<Exclude<Place, "attribute">, RegExp> = {
  text: /(?<comment><!--)|(?<cdata><!\[CDATA\[)|(?<instruction><\?)|(?<tag><[!/\p{L}_:])/gu,
  tag: /(?<attribute>["'])|(?<text>[>[]|(?=<))/g,
  cdata: /(?<text>\]\]>)/g,
  comment: /(?<text>-->)/g,
  instruction: /(?<text>\?>)/g,
};
const QUOTES = { '"': /(?<tag>")/g, "'": /(?<tag>')/g };
const NAME = /^[\p{L}\p{M}\p{N}_:.\u00b7-]*$/u;
const NEW_SECTION = "]]><![CDATA[";

/** Escapes each value so that a parser reads it back, wherever in the markup its token stands. */
export const joinXml: Joiner = (source, tokens) => {
  const text = masked(source.text, tokens);
  const places = placesOf(text, tokens);
  return (pieces) =>
    spliced(source.text, { start: 0, end: text.length }, pieces, (piece, index) => {
      const place = places[index] as Place;
      if (piece.isRaw) return piece.text;
      if (place === "tag" && !NAME.test(piece.text)) {
        throw refuse(source, piece, "Inside a tag, a value must be a name or stand in quotes");
      }
      return escapeIn(place, piece.text, text.slice(piece.token.end, piece.token.end + 2));
    });
};

/** For XML that is known only by its first line, whose author may have escaped by hand. */
export const joinDeclaredXml: Joiner = (source, tokens) => {
  const join = joinXml(source, tokens);
  return (pieces) =>
    join(pieces.map((it) => (isEscaping(it.filter) ? { ...it, isRaw: true } : it)));
};

function escapeIn(place: Place, value: string, after: string): string {
  if (place === "cdata") return inCdata(value, after);
  const escaped = escapeXml(value);
  // A parser turns these into spaces, and a carriage return anywhere into a line feed.
  if (place === "attribute") return escaped.replace(/[\t\n\r]/g, reference);
  if (place === "text") return escaped.replace(/\r/g, reference);
  return place === "comment" ? escaped.replace(/^-/, " -").replace(/-(?=-|$)/g, "- ") : escaped;
}

/** CDATA has no escapes, so it is ended and begun again wherever `]]>` could come about. */
function inCdata(value: string, after: string): string {
  const inside = value
    .replace(/[^&<>"']+/g, escapeXml)
    .replace(/(?<=\]\]|^\]?)>/g, `${NEW_SECTION}>`)
    .replace(/\r/g, "]]>&#13;<![CDATA[");
  const mayClose = /^\]?>/.test(after)
    ? /^$|\]$/.test(value)
    : value.endsWith("]") && after.includes(MASK);
  return mayClose ? inside + NEW_SECTION : inside;
}

function reference(char: string): string {
  return `&#${char.charCodeAt(0)};`;
}

function placesOf(text: string, tokens: readonly Span[]): Place[] {
  const places: Place[] = [];
  let place: Place = "text";
  let quote: keyof typeof QUOTES = '"';
  for (let at = 0; places.length < tokens.length; ) {
    const way: RegExp = place === "attribute" ? QUOTES[quote] : WAYS[place];
    way.lastIndex = at;
    const mark = way.exec(text);
    while ((tokens[places.length]?.start ?? Infinity) < (mark?.index ?? text.length)) {
      places.push(place);
    }
    if (!mark?.groups) break;
    const { groups } = mark;
    place = Object.keys(groups).find((name) => groups[name] !== undefined) as Place;
    if (place === "attribute") quote = mark[0] as typeof quote;
    at = way.lastIndex;
  }
  return places;
}
