import { type Host, warn } from "../../system/host.js";
import { locate, type Source } from "../../system/problem.js";

/** A value in double quotes that starts as a path does, with a backslash that is not doubled. */
const PATH = /[=:,[-][ \t]*"(?:[A-Za-z]:|\.\.?|~|%\w+%|\\\\[\w.$-]+)(\\(?!\\)[^"\r\n]*)/g;

/** Warns of `"C:\tools"`, in which every format reads a tab. */
export function warnOfWindowsPaths({ name, text }: Source, host: Host): void {
  for (const { 1: rest = "", index } of text.matchAll(PATH)) {
    const [, letter] = /\\([tnr])/.exec(rest.replaceAll("\\\\", "")) ?? [];
    // In ".\n" and "Q:\n" no name follows, and a line break is meant.
    if (!letter || /^(?:\\[tnr])+(?:$|[^a-z\d\\])/.test(rest)) continue;
    const { line, excerpt } = locate(text, index);
    if (/^\s*(?:#|\/\/)/.test(excerpt)) continue;
    warn(
      host,
      `${name}:${line} has a path in double quotes, where \\${letter} is ${letter === "t" ? "a tab" : "a line break"}`,
      "Double each backslash, or outside JSON use single quotes.",
    );
    return;
  }
}
