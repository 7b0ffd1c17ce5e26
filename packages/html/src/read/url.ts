// Reads a URL, or a list of them.
import { isSpace, type Sequel, type Url } from "./state.js";

/** The schemes whose URLs are code or a document of their own. */
export const ACTIVE_SCHEMES = ["javascript:", "vbscript:", "data:"];

const PASSIVE_MEDIA =
  /^(?:image\/(?!svg)|audio\/|video\/|font\/|text\/(?:plain|csv|calendar|vcard)$|application\/(?:pdf|json|octet-stream)$)/;
const LONGEST_MEDIA_TYPE = 32;

export function startOfUrl(form: Url["form"], isImage: boolean): Url {
  const part = form === "refresh" ? "delay" : "scheme";
  return { language: "url", part, text: "", value: undefined, mayBeQuery: false, form, isImage };
}

/** Gives `script` if the author has written `javascript:`. */
export function readUrl(url: Url, char: string): "script" | undefined {
  if (startsAnother(url, char)) {
    moveTo(url, "scheme");
    url.mayBeQuery = false;
  } else if (url.part === "scheme") return readScheme(url, char);
  else if (url.part === "media-type") readMediaType(url, char);
  else readRest(url, char);
  return undefined;
}

export function passValueInUrl(url: Url, value: Sequel): void {
  if (url.part === "scheme") Object.assign(url, { text: "", value });
  if (url.part === "media-type") moveTo(url, "code");
  url.mayBeQuery = true;
}

function startsAnother({ form, part }: Url, char: string): boolean {
  if (form === "srcset") return char === ",";
  if (form === "list") return char === ";" || isSpace(char);
  return part === "delay" && (char === ";" || char === "," || isSpace(char));
}

function readScheme(url: Url, char: string): "script" | undefined {
  const isAtStart = !url.text && !(url.value && url.form === "srcset");
  if (/[\t\n\r]/.test(char) && url.form !== "srcset") return undefined;
  if (char <= " " && isAtStart) return undefined;
  const text = url.text + char.toLowerCase();
  if (url.form === "refresh" && /^(?:url ?=|['"]|url ?|ur?)$/.test(text)) {
    url.text = /[='"]/.test(char) ? "" : text;
    return undefined;
  }
  if (char === ":") {
    url.value?.rests.add(text);
    if (text === "javascript:" && url.form === "single" && !url.isImage) return "script";
    if (text === "data:") moveTo(url, url.isImage ? "path" : "media-type");
    else moveTo(url, ACTIVE_SCHEMES.includes(text) ? "code" : "path");
  } else if (ACTIVE_SCHEMES.some((it) => (url.value ? it.includes(text) : it.startsWith(text)))) {
    url.text = text;
  } else {
    const isRoot = text === "/" && !url.value;
    moveTo(url, "path");
    readRest(url, char);
    if (isRoot) url.text = "/";
  }
  return undefined;
}

function readMediaType(url: Url, char: string): void {
  if (char === "," || char === ";") moveTo(url, PASSIVE_MEDIA.test(url.text) ? "path" : "code");
  else if (url.text.length < LONGEST_MEDIA_TYPE) url.text += char.toLowerCase();
}

function readRest(url: Url, char: string): void {
  if (url.part === "code" || url.part === "delay" || url.part === "descriptor") return;
  url.text = "";
  if (url.form === "srcset" && isSpace(char)) url.part = "descriptor";
  else if (char === "#") Object.assign(url, { part: "path", mayBeQuery: true });
  else if (char === "&" || (char === "?" && url.part === "path")) url.part = "key";
  else if (char === "=" && (url.part === "key" || url.mayBeQuery)) url.part = "value";
  else if (char === "/") url.mayBeQuery = false;
}

function moveTo(url: Url, part: Url["part"]): void {
  Object.assign(url, { part, text: "", value: undefined });
}
