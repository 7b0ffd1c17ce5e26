import { inData, type Source } from "../../system/problem.js";
import { exactNumber } from "./numbers.js";

const STRING = /"{3}(?:\\[\s\S]|[^\\])*?"{3,5}|'{3}[\s\S]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'/;
const WORD = /\d{4}-\d\d-\d\d \d[\w:.+-]*|[\w:.+-]+/;
const TOKEN = new RegExp(`${STRING.source}|#.*|${WORD.source}|[=,[\\]{}\\n]`, "g");

/**
 * Valid TOML with quotes around each value that the parser would round. A day that does not exist,
 * which it would move into the next month, is an error.
 */
export function withExactValues(source: Source): string {
  const open: string[] = [];
  let isValue = false;
  return source.text.replace(TOKEN, (token: string, offset: number) => {
    if (token === "=") isValue = true;
    else if (token === "\n") isValue &&= open.length > 0;
    else if (token === "]" || token === "}") open.pop();
    else if (token === "{" || token === "," || (token === "[" && isValue)) {
      if (token !== ",") open.push(token);
      isValue = open.at(-1) === "[";
    } else if (isValue && /^[+-]?\d/.test(token)) {
      if (!isRealDay(token)) throw inData(source, offset, "This month has no such day");
      return exact(token);
    }
    return token;
  });
}

function isRealDay(token: string): boolean {
  const day = /^\d{4}-\d\d-\d\d/.exec(token)?.[0];
  return !day || new Date(day).toJSON()?.startsWith(day) === true;
}

function exact(token: string): string {
  // A `Date` ends at milliseconds.
  if (/:\d\d\.\d{4}/.test(token)) return `"${token.replace(" ", "T").toUpperCase()}"`;
  const digits = token.replaceAll("_", "");
  const isDecimal = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(digits);
  return isDecimal && typeof exactNumber(digits) === "string" ? `"${digits}"` : token;
}
