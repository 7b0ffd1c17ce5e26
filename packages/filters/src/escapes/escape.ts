import { InfillError } from "@infill/core";

const MARKUP = /[&<>"']/;
const CHUNK = 4096;
const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const LONE_SURROGATE = /\p{Surrogate}/gu;
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const SIGNED_NUMBER =
  /^(?:-\p{Sc}?[.,]?\d[\d.,' \u00a0\u202f]{0,400}|\+\d+(?:[.,]\d+)?)(?:e[+-]?\d+)?[%\p{Sc}]?$/iu;

/** Makes text safe in an HTML element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return escapeMarkup(text, "&#39;");
}

/** Makes text safe in XML. A character that XML cannot hold becomes U+FFFD. */
export function escapeXml(text: string): string {
  return escapeMarkup(text.replace(NOT_IN_XML, "\ufffd"), "&apos;");
}

function escapeMarkup(text: string, apostrophe: string): string {
  if (text.length <= CHUNK) return escapeChunk(text, apostrophe);
  return inChunks(text, (chunk) => escapeChunk(chunk, apostrophe));
}

function escapeChunk(text: string, apostrophe: string): string {
  if (!MARKUP.test(text)) return text;
  let escaped = "";
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const entity = code === 39 ? apostrophe : entityOf(code);
    if (!entity) continue;
    escaped += text.slice(from, at) + entity;
    from = at + 1;
  }
  return escaped + text.slice(from);
}

function entityOf(code: number): string {
  if (code === 38) return "&amp;";
  if (code === 60) return "&lt;";
  if (code === 62) return "&gt;";
  return code === 34 ? "&quot;" : "";
}

/** Makes text one component of a URL: all but the unreserved characters of RFC 3986 are encoded. */
export function escapeUri(text: string): string {
  return inChunks(encodeURIComponent(text.replace(LONE_SURROGATE, "\ufffd")), (chunk) =>
    chunk
      .replace(/!/g, "%21")
      .replace(/'/g, "%27")
      .replace(/\(/g, "%28")
      .replace(/\)/g, "%29")
      .replace(/\*/g, "%2A"),
  );
}

/** Makes text safe between the quotes of a JSON string. */
export function escapeJsonString(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

/** Makes text exactly one word of a POSIX shell, quotes included. */
export function escapeShell(text: string): string {
  if (text.includes("\0")) throw new InfillError("plugin", "A shell word cannot hold a NUL");
  return `'${inChunks(text, (chunk) => chunk.replace(/'/g, "'\\''"))}'`;
}

/** Makes text one CSV cell. What a spreadsheet would run as a formula gets a leading apostrophe. */
export function escapeCsv(text: string): string {
  const inert = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  if (!/[",;\t\r\n]/.test(inert)) return inert;
  return `"${inChunks(inert, (chunk) => chunk.replace(/"/g, '""'))}"`;
}

/** Makes text one line, for a mail header: line breaks and controls become a space. */
export function escapeHeader(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what must not get through
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029]+/g, " ");
}

/** Makes text one line of ASCII, for an HTTP header. Other characters are percent-encoded as UTF-8. */
export function escapeHttpHeader(text: string): string {
  const line = escapeHeader(text).replace(LONE_SURROGATE, "\ufffd");
  return line.replace(/[^\t -~]+/g, encodeURIComponent);
}

/** Replacing millions of characters at once takes seconds, and holds every piece in memory. */
function inChunks(text: string, replace: (chunk: string) => string): string {
  let replaced = "";
  for (let from = 0; from < text.length; from += CHUNK) {
    // Cutting off the added dot makes the engine join this chunk's pieces now.
    replaced += `${replace(text.slice(from, from + CHUNK))}.`.slice(0, -1);
  }
  return replaced;
}
