import { InfillError } from "@infill/core";
import { refuse } from "../shared/refuse.js";
import { exactly } from "../shared/tags.js";

/** How a key is written: text in which `++key++` stands for it, or a function of it. */
export type TokenFormat = string | ((key: string) => string);

const KEY = "++key++";
/** Shows where a format puts its key. Digits survive a change of case or an encoding. */
const PROBE = "7302958164";

export function checkFormat(format: TokenFormat): void {
  if (typeof format === "function" || (typeof format === "string" && format.includes(KEY))) return;
  throw refuse("The token format", `a function, or text with ${KEY} in it`);
}

/** The token for a key. */
export function spell(format: TokenFormat, key: string): string {
  const shape = typeof format === "function" ? format(key) : format;
  if (typeof shape === "string") return shape.split(KEY).join(key);
  throw new InfillError("config", "The token format must return a string");
}

/** The names, of ASCII letters, digits and `_`, that stand in the text in this format. */
export function findNames(text: string, format: TokenFormat, standAlone: boolean): string[] {
  const [before = "", ...after] = spell(format, PROBE).split(PROBE);
  if (!after.length || after.slice(0, -1).some(isWord)) {
    throw new InfillError("config", "The token format does not show where a name starts and ends");
  }
  const token = `${quote(before)}(\\w+)${after.map(quote).join("\\1")}`;
  // A word that failed is skipped whole: trying again from each letter would be quadratic.
  const skip = isWord(before) ? `|${before}\\w+` : "";
  const pattern = new RegExp(standAlone ? `(?<!\\S)${token}(?!\\S)` : token + skip, "g");
  return Array.from(text.matchAll(pattern)).flatMap(([, name]) => name ?? []);
}

function isWord(text: string): boolean {
  return !/\W/.test(text);
}

function quote(text: string): string {
  return exactly(text).source;
}
