// Reads CSS, as far as it takes to tell declarations from strings, URLs and comments.
import { isSpace, type Sequel, type Style } from "./state.js";
import { passValueInUrl, readUrl, startOfUrl } from "./url.js";

const LONGEST_WORD = 8;
const DEEPEST = 8;

export function startOfStyle(depth: number, isAtStart = true): Style {
  return { language: "style", mode: "code", last: "", isAtStart, depth, url: undefined };
}

export function readStyle(style: Style, char: string): void {
  const { mode, last, url } = style;
  style.last = "";
  if (mode === "comment") {
    if (last === "*" && char === "/") style.mode = "code";
    else if (char === "*") style.last = char;
  } else if (last === "\\") return;
  else if (char === "\\") style.last = char;
  else if (mode === "code") readCode(style, last, char);
  else if (mode === "url" ? char === ")" : char === mode || char === "\n") {
    Object.assign(style, { mode: "code", url: undefined });
  } else if (mode === "url" && (char === '"' || char === "'")) style.mode = char;
  else if (url) readUrl(url, char);
}

export function passValueInStyle(style: Style, value: Sequel): void {
  style.last = "";
  if (style.url) passValueInUrl(style.url, value);
}

function readCode(style: Style, last: string, char: string): void {
  if (isSpace(char)) {
    if (last === "@import") style.last = last;
  } else if (last === "/" && char === "*") style.mode = "comment";
  else if (char === "/") style.last = char;
  else if (char === ";" || char === "{" || char === "}") {
    style.isAtStart = true;
    if (char === "{") style.depth = Math.min(style.depth + 1, DEEPEST);
    if (char === "}") style.depth = Math.max(style.depth - 1, 0);
  } else {
    style.isAtStart = false;
    if (char === '"' || char === "'") {
      style.mode = char;
      if (last === "@import") style.url = startOfUrl("single", false);
    } else if (char === "(" && last === "url") {
      Object.assign(style, { mode: "url", url: startOfUrl("single", style.depth > 0) });
    } else if (/[\w@-]/.test(char)) {
      const word = last === "/" || last === "@import" ? "" : last;
      style.last = (word + char.toLowerCase()).slice(0, LONGEST_WORD);
    }
  }
}
