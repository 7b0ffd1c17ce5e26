// Reads the author's markup as the tokenizer of the HTML standard does, a character at a time.
import { decodeHTMLAttribute } from "entities/decode";
import { holdsOnlyText, isMarkupType, isPaint, isRole, kindOfAttribute } from "./names.js";
import { readScript, startOfScript } from "./script.js";
import { copyOf, END, type Inner, isSpace, type State, startOfPage } from "./state.js";
import { readStyle, startOfStyle } from "./style.js";
import { readUrl, startOfUrl } from "./url.js";

/** Longer than any name that means something. It keeps the number of states finite. */
const LONGEST_NAME = 40;
const DEEPEST_PAGE = 3;
/** In `commentEnd`: nothing of the comment has been read, so that `>` and `->` end it too. */
const AT_START = "^";

/** The state after some of the author's text. */
export function read(from: State, text: string): State {
  const state = copyOf(from);
  for (let index = 0; index < text.length; index++) {
    if (state.at === "text" && state.commentEnd === undefined) {
      index = text.indexOf("<", index);
      if (index < 0) break;
    }
    readPage(state, text[index] as string);
  }
  return state;
}

function readPage(state: State, char: string): void {
  if (state.previous) {
    state.previous.next.add(state.at === "value" && endsValue(state, char) ? END : char);
    state.previous = undefined;
  }
  if (state.commentEnd !== undefined && endsComment(state, char)) {
    state.commentEnd = undefined;
    reset(state, "text");
  } else READERS[state.at](state, char);
}

const READERS: Readonly<Record<State["at"], (state: State, char: string) => void>> = {
  text(state, char) {
    if (char === "<") state.at = "open";
  },
  open(state, char) {
    if (/[a-z]/i.test(char)) Object.assign(state, { at: "tag-name", tag: char.toLowerCase() });
    else if (state.isEndTag) reset(state, char === ">" ? "text" : "declaration");
    else if (char === "/") state.isEndTag = true;
    else if (char === "!" || char === "?")
      Object.assign(state, { at: "declaration", pending: char });
    else if (char !== "<") state.at = "text";
  },
  "tag-name"(state, char) {
    if (!endsName(char)) state.tag = longer(state.tag, char);
    else {
      state.nameValue?.rests.add(state.tag);
      if (state.nameValue) state.tag = "";
      betweenAttributes(state);
      readPage(state, char);
    }
  },
  tag(state, char) {
    if (char === ">") endTag(state);
    else if (endsName(char)) state.pending = char === "/" ? char : "";
    else Object.assign(state, { at: "attribute-name", attribute: char.toLowerCase(), pending: "" });
  },
  "attribute-name"(state, char) {
    if (!endsName(char) && char !== "=") state.attribute = longer(state.attribute, char);
    else {
      state.nameValue?.rests.add(state.attribute);
      state.at = "after-name";
      readPage(state, char);
    }
  },
  "after-name"(state, char) {
    if (char === "=") {
      if (state.nameValue) state.nameValue.namesValue = true;
      if (state.nameValue) state.attribute = "";
      Object.assign(state, { at: "before-value", nameValue: undefined });
    } else if (!isSpace(char)) {
      betweenAttributes(state);
      readPage(state, char);
    }
  },
  "before-value"(state, char) {
    if (isSpace(char)) return;
    startValue(state);
    if (char === '"' || char === "'") state.quote = char;
    else readPage(state, char);
  },
  value(state, char) {
    if (endsValue(state, char)) {
      betweenAttributes(state);
      if (char === ">") endTag(state);
      return;
    }
    state.mayBeEmpty = false;
    if (state.inner || state.isReadingRole) readEncoded(state, char);
  },
  raw: readRaw,
  declaration(state, char) {
    const pending = state.pending + char;
    if (char === ">") reset(state, "text");
    else if (pending === "!--" && state.commentEnd === undefined) {
      Object.assign(state, { at: "comment", pending: AT_START, commentEnd: AT_START });
    } else state.pending = pending === "!-" ? pending : "";
  },
  comment(state, char) {
    if (!state.pending) return;
    const pending = state.pending + char.toLowerCase();
    // The markup for Outlook starts where `[if mso]>` ends.
    if (pending === `${AT_START}[if`) reset(state, "declaration");
    else if (!isSpace(char)) state.pending = `${AT_START}[if`.startsWith(pending) ? pending : "";
  },
};

function endsName(char: string): boolean {
  return char === ">" || char === "/" || isSpace(char);
}

function endsValue({ quote }: State, char: string): boolean {
  return quote ? char === quote : char === ">" || isSpace(char);
}

function endsComment(state: State, char: string): boolean {
  const end = state.commentEnd + char;
  if (/(?:--!?|\^-?)>$/.test(end)) return true;
  state.commentEnd = end === `${AT_START}-` ? end : (/(?:--!|--?)$/.exec(end)?.[0] ?? "");
  return false;
}

function longer(name: string, char: string): string {
  return name.length < LONGEST_NAME ? name + char.toLowerCase() : name;
}

function reset(state: State, at: State["at"]): void {
  const { foreign, commentEnd, level } = state;
  Object.assign(state, startOfPage(level));
  state.at = at;
  state.foreign = foreign;
  state.commentEnd = commentEnd;
}

export function betweenAttributes(state: State): void {
  const { tag, isEndTag, role, content } = state;
  reset(state, "tag");
  state.tag = tag;
  state.isEndTag = isEndTag;
  state.role = role;
  state.content = content;
}

export function startValue(state: State): void {
  state.at = "value";
  state.inner = languageOfAttribute(state);
  state.isReadingRole = state.role === undefined && isRole(state.tag, state.attribute);
  if (state.isReadingRole) state.role = "";
}

function languageOfAttribute({ tag, attribute, level, foreign }: State): Inner | undefined {
  const kind = kindOfAttribute(tag, attribute);
  if (kind === "plain") return foreign && isPaint(attribute) ? startOfStyle(1, false) : undefined;
  if (kind === "script") return startOfScript();
  if (kind === "style") return startOfStyle(1);
  if (kind === "page") return nestedPage(level);
  if (kind === "url" || kind === "image") return startOfUrl("single", kind === "image");
  return startOfUrl(kind, kind === "srcset");
}

function nestedPage(level: number): Inner {
  if (level < DEEPEST_PAGE) return startOfPage(level + 1);
  return { ...startOfUrl("single", false), part: "code" };
}

/** An attribute's language sees its character references decoded. */
function readEncoded(state: State, char: string): void {
  if (state.pending && /[#\w]/.test(char) && state.pending.length < LONGEST_NAME) {
    state.pending += char;
  } else if (char === "&") {
    flushReference(state);
    state.pending = char;
  } else if (state.pending) {
    state.pending += char;
    flushReference(state);
  } else readInner(state, char);
}

export function flushReference(state: State): void {
  const text = decodeHTMLAttribute(state.pending);
  state.pending = "";
  for (const char of text) readInner(state, char);
}

function readInner(state: State, char: string): void {
  const { inner } = state;
  if (state.isReadingRole) state.role = longer(state.role ?? "", char);
  else if (inner?.language === "page") readPage(inner, char);
  else if (inner?.language === "script") readScript(inner, char);
  else if (inner?.language === "style") readStyle(inner, char);
  else if (inner && readUrl(inner, char) === "script") state.inner = startOfScript();
}

function endTag(state: State): void {
  const { tag, isEndTag, role, content, foreign } = state;
  const isEmpty = state.pending === "/";
  if (content && role !== undefined && /refresh|\?/.test(role)) {
    const values = new Set([content]);
    for (const value of values) {
      if (!value.isRefresh) for (const earlier of value.earlier) values.add(earlier);
      value.isRefresh = true;
    }
  }
  reset(state, "text");
  if (tag === "svg" || tag === "math") {
    if (!isEmpty) state.foreign = Math.min(Math.max(foreign + (isEndTag ? -1 : 1), 0), 2);
  } else if (isEndTag || (foreign && isEmpty)) return;
  else if (tag === "script") {
    const inner = isMarkupType(role) ? nestedPage(state.level) : startOfScript();
    Object.assign(state, { at: "raw", tag, inner });
  } else if (tag === "style") Object.assign(state, { at: "raw", tag, inner: startOfStyle(0) });
  else if (holdsOnlyText(tag) && !(foreign && tag === "title")) {
    Object.assign(state, { at: "raw", tag });
  }
}

/** The text of an element that only its own end tag ends. */
function readRaw(state: State, char: string): void {
  const { tag, pending, hidden } = state;
  const closer = `</${tag}`;
  if (pending === closer && endsName(char) && hidden < 2 && tag !== "plaintext") {
    reset(state, "tag");
    state.isEndTag = true;
    readPage(state, char);
    return;
  }
  const text = pending + char.toLowerCase();
  const awaited = [closer];
  if (tag === "script") {
    awaited.push(...(hidden ? ["-->", "<script"] : ["<!--"]));
    if (text === "<!--" || (pending === closer && endsName(char))) state.hidden = 1;
    else if (pending === "<script" && endsName(char)) state.hidden = 2;
    else if (text.endsWith("-->")) state.hidden = 0;
  }
  const starts = [text, text.slice(-2), char];
  state.pending = starts.find((start) => awaited.some((it) => it.startsWith(start))) ?? "";
  readInner(state, char);
}
