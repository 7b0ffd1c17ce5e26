import { literal, type Program } from "./program.js";

/** Gives the statements that write to one output. Their arguments are JavaScript expressions. */
export interface Sink {
  text(text: string): string;
  value(escaped: string, plain: string): string;
  /** The length so far. */
  readonly length: string;
}

/** Adds to the variable `out` and, for a capture, the unescaped text to `plain`. */
export function variableSink(out: string, plain?: string): Sink {
  const value = (escaped: string, unescaped: string): string =>
    `${out} += ${escaped};${plain ? `${plain} += ${unescaped};` : ""}`;
  return {
    value,
    text: (text) => (text ? value(literal(text), literal(text)) : ""),
    length: plain ? `${out}.length + ${plain}.length` : `${out}.length`,
  };
}

/** Indents each line of the author's text. The variable `atStart` tells whether a line has just ended. */
export function indentedSink(
  target: Sink,
  indent: string,
  atStart: string,
  program: Program,
): Sink {
  const startLine = (): string => {
    program.countText(indent.length);
    return `if (${atStart}) { ${target.text(indent)} }`;
  };
  return {
    length: target.length,
    value: (escaped, plain) => `${startLine()} ${atStart} = false; ${target.value(escaped, plain)}`,
    text(text) {
      if (!text) return "";
      program.count(1);
      program.countText(text.length + (text.split("\n").length + 1) * indent.length);
      const indented = text.replace(/\n(?!$)/g, `\n${indent}`);
      // The core pays for each line.
      return `spent += ${2 * text.length}; ${startLine()} ${target.text(indented)} ${atStart} = ${text.endsWith("\n")};`;
    },
  };
}
