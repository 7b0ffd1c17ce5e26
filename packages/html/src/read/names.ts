// What the names of elements and attributes mean to a browser.
const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const TEXT_ONLY = words("title textarea xmp iframe noembed noframes plaintext");
const ACTIVE = words(
  "script style svg math meta base link object embed applet frame frameset noscript template set animate",
);
const URLS = words(
  "href src action formaction poster background cite longdesc manifest codebase classid icon usemap profile lowsrc dynsrc xml:base",
);
const IMAGES = words("img image input source feimage v:image v:imagedata v:fill amp-img");
const ANIMATIONS = words("set animate");
const ANIMATED = words("to from by values");
/** SVG reads these as CSS, in which `url()` fetches. */
const PAINTS = words("fill stroke filter mask clip-path cursor marker-start marker-mid marker-end");

export type AttributeKind =
  "plain" | "script" | "style" | "page" | "url" | "image" | "srcset" | "list" | "refresh";

/** Whether all up to the element's end tag is text. */
export function holdsOnlyText(tag: string): boolean {
  return TEXT_ONLY.has(tag);
}

/** Whether the element runs or loads something, or changes how what follows is read. */
export function isSpecialTag(tag: string): boolean {
  return TEXT_ONLY.has(tag) || ACTIVE.has(tag);
}

export function kindOfAttribute(tag: string, name: string): AttributeKind {
  if (name.startsWith("on")) return "script";
  if (name === "style") return "style";
  if (name === "srcdoc") return "page";
  if (name === "srcset" || name === "imagesrcset") return "srcset";
  if (name === "ping" || name === "archive") return "list";
  if (name === "poster" || name === "background") return "image";
  if (URLS.has(name) || /.:(?:href|src)$/.test(name)) {
    return IMAGES.has(tag) && name !== "formaction" ? "image" : "url";
  }
  if (name === "data" && tag === "object") return "url";
  if (ANIMATIONS.has(tag) && ANIMATED.has(name)) return "list";
  return name === "content" && tag === "meta" ? "refresh" : "plain";
}

export function isPaint(name: string): boolean {
  return PAINTS.has(name);
}

/** Whether the attribute decides how the element's text, or another attribute, is read. */
export function isRole(tag: string, name: string): boolean {
  return tag === "script" ? name === "type" : tag === "meta" && name === "http-equiv";
}

/** Any other type is taken as code, since libraries run `text/plain` and `text/babel` too. */
export function isMarkupType(type: string | undefined): boolean {
  return /html|template|tmpl|handlebars|mustache/.test(type ?? "");
}
