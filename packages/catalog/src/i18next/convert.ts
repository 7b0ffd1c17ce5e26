// One i18next message, as a native source.
import { includeOf, RELATIVE } from "./nesting.js";
import { expressionOf, Unconvertible } from "./placeholder.js";
import { REFUSE } from "./plugin.js";

/** Keeps a tag from standing alone on its line, which would take the line's white space away. */
export const NOTHING = '{{ "" }}';

/** Each closing tag looks through the open ones. */
const MAX_OPEN = 200;

const NESTING = /\$t\(((?:[^()"']|"[^"\n]*"|'[^'\n]*'|\([^()]*\)){0,2000}?)\)/;
const PLACEHOLDER = /\{\{(?!\{)(.{1,500}?)\}\}/;
const TAG = /<(\/?)(\w(?:[\w-]*\w)?)\s*(\/?)>/;
const SPECIAL = /* @__PURE__ */ new RegExp(
  [NESTING, PLACEHOLDER, TAG].map((it) => it.source).join("|"),
  "g",
);

/** Native text, and whether it is a block's tag. */
type Piece = { text: string; isTag?: boolean };

export function convert(message: string): string {
  const pieces: Piece[] = [];
  const open: { name: string; piece: Piece }[] = [];
  let from = 0;
  for (const match of message.matchAll(SPECIAL)) {
    const [written, nesting, placeholder, closes, name, isLone] = match;
    pieces.push({ text: quoteBraces(message.slice(from, match.index)) });
    from = match.index + written.length;
    if (nesting !== undefined) {
      pieces.push({ text: attempt(() => includeOf(nesting)), isTag: true });
    } else if (placeholder !== undefined) {
      pieces.push({ text: attempt(() => `{{ ${expressionOf(placeholder)} }}`) });
    } else if (isLone || (name === "br" && !closes && !message.startsWith("</br>", from))) {
      pieces.push({ text: `{{#loneTag ${name}}}${written}{{/loneTag}}` });
    } else {
      // A tag is text until its partner is found.
      const piece: Piece = { text: written };
      pieces.push(piece);
      if (!closes) open.push({ name: name as string, piece });
      if (open.length > MAX_OPEN) open.shift();
      const at = closes ? open.findLastIndex((tag) => tag.name === name) : -1;
      const opener = at < 0 ? undefined : open.splice(at)[0];
      if (!opener) continue;
      Object.assign(opener.piece, { text: `{{#tag ${name}}}`, isTag: true });
      Object.assign(piece, { text: "{{/tag}}", isTag: true });
    }
  }
  pieces.push({ text: quoteBraces(message.slice(from)) });
  return pieces.map(({ text }, at) => (isAlone(pieces, at) ? text + NOTHING : text)).join("");
}

/** A source in which `$t(key)` means a key of `namespace`. */
export function place(source: string, namespace: string): string {
  const prefix = JSON.stringify(namespace && `${namespace}.`).slice(0, -1);
  return source.replaceAll(RELATIVE, () => `{{> ${prefix}`);
}

/** A token that fails for a reason, which a check finds too. */
export function refusal(reason: string): string {
  return `{{ ${REFUSE}(${JSON.stringify(reason)}) }}`;
}

function attempt(work: () => string): string {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unconvertible) return refusal(error.message);
    throw error;
  }
}

/** Braces that could be taken for the start of a token. */
function quoteBraces(text: string): string {
  return text.replace(/\{\{+|\{$/g, '{{ "$&" }}');
}

/** Text and other pieces take turns, so a tag's neighbours are text. */
function isAlone(pieces: readonly Piece[], at: number): boolean {
  if (!pieces[at]?.isTag) return false;
  const before = (pieces[at - 1] as Piece).text;
  const after = (pieces[at + 1] as Piece).text;
  const lineStart = before.lastIndexOf("\n") + 1;
  const startsLine = (lineStart > 0 || at === 1) && !before.slice(lineStart).trim();
  return startsLine && /^[ \t]*(\r?\n|$)/.test(after);
}
