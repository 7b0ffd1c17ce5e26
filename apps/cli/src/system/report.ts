import { MAX_DEPTH, type Place } from "@infill/core";
import { type Problem, type ProblemDetails, placeOf } from "./problem.js";

/** For each setting of the library, the flag that gives it. */
const ADVICE = new Map([
  ["decimal", "Settle it with --decimal point or --decimal comma."],
  ["order", "Settle it with --date-order dmy or --date-order mdy."],
  ["limits.steps", "If you trust the template, raise the limit: --limit steps=N, or steps=none."],
  [
    "limits.output",
    "If you trust the template, raise the limit: --limit output=N, or output=none.",
  ],
  ["limits.depth", `If it is not circular, raise the limit: --limit depth=N, up to ${MAX_DEPTH}.`],
]);

/** Characters of a long line that are shown on either side of the fault. */
const MARGIN = 60;

/** A problem as it is printed: its place and cause, the line with a caret, and what would mend it. */
export function describe(problem: Problem): string {
  const { message, details } = problem;
  const { suggestion, record, setting = "", advice = ADVICE.get(setting) } = details;
  const place = placeOf(problem) || "infill";
  const lines = [
    `${place}: ${details.isWarning ? "Warning: " : ""}${message}${suggestion ? `. Did you mean ${suggestion}?` : ""}`,
    ...pointAt(details),
    ...(details.related ?? []).map(describePlace),
    record && `  in ${record}`,
    advice && `  ${advice}`,
  ];
  return lines.map((text) => (text ? `${printable(text)}\n` : "")).join("");
}

/** A place in a string of JSON or YAML has no name, and its line is not the file's. */
function describePlace({ note, template, line, column }: Place): string {
  return template
    ? `  ${note} ${template}:${line}:${column}`
    : `  ${note} ${line}:${column} of the string`;
}

function pointAt({ excerpt, line, column = 1, token = "" }: ProblemDetails): string[] {
  if (excerpt === undefined) return token ? [`  at ${token}`] : [];
  const start = column - 1;
  const end = start + Math.min(token.length, 2 * MARGIN);
  const before = (start > MARGIN ? "…" : "") + excerpt.slice(Math.max(start - MARGIN, 0), start);
  const rest = excerpt.slice(start, end + MARGIN) + (excerpt.length > end + MARGIN ? "…" : "");
  const carets = "^".repeat(Math.max(widthOf(excerpt.slice(start, end)), 1));
  const gutter = " ".repeat(`${line}`.length);
  return [`  ${line} | ${before}${rest}`, `  ${gutter} | ${" ".repeat(widthOf(before))}${carets}`];
}

/** Columns on a terminal: none for a combining mark, two for East Asian letters and emoji. */
function widthOf(text: string): number {
  const wide = /[\u1100-\u115f\u2e80-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}

/** Keeps text from a file from moving the cursor or recolouring the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** A line of a text, counted from 1. */
export function lineOf(text: string, line: number | undefined): string | undefined {
  return line ? text.split(/\r\n?|\n/, line)[line - 1] : undefined;
}

/** As in "1 problem" and "2 problems". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
