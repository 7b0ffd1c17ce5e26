// Reads JavaScript and JSON, as far as it takes to tell code from strings, comments and patterns.
import type { Script } from "./state.js";

const BEFORE_VALUE =
  /^(?:await|break|case|continue|default|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const HEAD = /^(?:if|for|while|with)$/;
const WORD_CHARACTER = /[\w$#\\\u0080-\uffff]/;
const LINE_END = /[\n\r\u2028\u2029]/;
/** Longer than any keyword. */
const LONGEST_WORD = 12;
const DEEPEST = 200;

export function startOfScript(): Script {
  const language = "script";
  return { language, mode: "code", last: "", expectsValue: true, isHead: false, brackets: "" };
}

export function readScript(script: Script, char: string): void {
  const { mode, last } = script;
  if (mode === "code") readCode(script, char);
  else if (mode === "slash") readAfterSlash(script, char);
  else if (mode === "line-comment") {
    if (LINE_END.test(char)) script.mode = "code";
  } else if (mode === "block-comment") {
    if (last === "*" && char === "/") script.mode = "code";
    script.last = char === "*" ? char : "";
  } else readLiteral(script, char);
}

/** Settles what a slash just before a value is. */
export function settleSlash(script: Script): void {
  if (script.mode !== "slash") return;
  script.mode = script.expectsValue ? "regex" : "code";
  script.expectsValue = true;
}

export function passValueInScript(script: Script): void {
  script.last = "";
  if (script.mode === "code") Object.assign(script, { expectsValue: false, isHead: false });
}

/** Whether a value here would go on with a name or a number, as in `row_{{ id }}`. */
export function isInWord({ last }: Script): boolean {
  return last === "." || (endsInWord(last) && !BEFORE_VALUE.test(last));
}

function endsInWord(text: string): boolean {
  return WORD_CHARACTER.test(text.slice(-1));
}

function readCode(script: Script, char: string): void {
  const { last } = script;
  if (/\s/.test(char)) {
    if (last !== ".") script.last = "";
  } else if (WORD_CHARACTER.test(char)) {
    // The dot stays, since a property may have the name of a keyword.
    script.last = ((last === "." || endsInWord(last) ? last : "") + char).slice(0, LONGEST_WORD);
    script.expectsValue = BEFORE_VALUE.test(script.last);
    script.isHead = HEAD.test(script.last);
  } else if (char === '"' || char === "'" || char === "`" || char === "/") {
    Object.assign(script, { mode: char === "/" ? "slash" : char, last: "", isHead: false });
  } else readSign(script, char);
}

function readSign(script: Script, char: string): void {
  const { last, brackets, isHead, expectsValue } = script;
  const signs = endsInWord(last) ? char : last + char;
  script.isHead = false;
  script.expectsValue = char !== ")" && char !== "]" && signs !== ".";
  script.last = /(?:<!?|<!--?|\.+|\++|-+)$/.exec(signs)?.[0].slice(-4) ?? "";
  if (script.last === "<!--")
    Object.assign(script, { mode: "line-comment", last: "", expectsValue });
  else if (script.last === "++" || script.last === "--") script.expectsValue = false;
  else if (char === "(" && isHead) open(script, "h");
  else if ((char === "(" || char === "{") && brackets) open(script, char);
  else if (char === ")" || char === "}") {
    script.brackets = brackets.slice(0, -1);
    if (brackets.endsWith("h")) script.expectsValue = true;
    if (brackets.endsWith("$")) script.mode = "`";
  }
}

function open(script: Script, bracket: string): void {
  script.brackets = (script.brackets + bracket).slice(-DEEPEST);
}

function readAfterSlash(script: Script, char: string): void {
  if (char === "/") script.mode = "line-comment";
  else if (char === "*") script.mode = "block-comment";
  else {
    settleSlash(script);
    readScript(script, char);
  }
}

function readLiteral(script: Script, char: string): void {
  const { mode, last } = script;
  script.last = "";
  if (last === "\\") return;
  if (char === "\\" || (char === "$" && mode === "`")) script.last = char;
  else if (last === "$" && char === "{") {
    open(script, "$");
    Object.assign(script, { mode: "code", expectsValue: true });
  } else if (mode === "regex" && char === "[") script.mode = "class";
  else if (mode === "class" && char === "]") script.mode = "regex";
  else if (char === (mode === "regex" ? "/" : mode)) {
    Object.assign(script, { mode: "code", expectsValue: false });
  }
}
