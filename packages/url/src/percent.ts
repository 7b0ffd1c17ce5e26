import type { Scope } from "@infill/core";

const STEPS_PER_CHARACTER = 2;
const STEPS_PER_RUN = 20;
/** A UTF-16 unit takes up to three bytes, and a byte three characters. */
const MAX_GROWTH = 9;

/** Text as a name or value of a query. A space is `%20`: only forms read `+` as one. */
export function encode(text: string, scope: Scope): string {
  scope.reserve(text.length * MAX_GROWTH);
  scope.charge(text.length * STEPS_PER_CHARACTER);
  // The built-in throws on half a character, and leaves what would end a quote or a Markdown link.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Reads a name or value as browsers do: a stray `%` stays, and bad UTF-8 becomes U+FFFD. */
export function decode(text: string, scope: Scope): string {
  scope.charge(text.length * STEPS_PER_CHARACTER);
  return text.replaceAll("+", " ").replace(/(?:%[\da-f]{2})+/gi, (run) => {
    scope.charge(STEPS_PER_RUN);
    const bytes = Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16));
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  });
}
