import { InfillError } from "@infill/core";
import type { Middleware } from "./types.js";

/** Planes 15 and 16 are for private use: no case mapping or text transform touches them. */
const FIRST_MARK = 0xf0000;
const MARK = /([\u{f0000}-\u{10ffff}])/u;

/** One function that runs `steps` in order. */
export function compose(steps: readonly Middleware[]): Middleware {
  return (text, key, parameters) =>
    steps.reduce((before, step) => {
      const after = step(before, key, parameters);
      if (typeof after === "string") return after;
      throw new InfillError("config", "Middleware must return a string", { setting: "middleware" });
    }, text);
}

/** Lets `change` see parts as one text, in which a private-use character stands for each value. */
export function changeParts(
  parts: readonly unknown[],
  change: (text: string) => string,
): unknown[] {
  const held: unknown[] = [];
  const hold = (value: unknown): string => String.fromCodePoint(FIRST_MARK + held.push(value) - 1);
  // Such characters in the text itself are held too, so that a parameter cannot pose as a value.
  const marked = parts.map((part) =>
    typeof part === "string" ? part.replace(new RegExp(MARK, "gu"), hold) : hold(part),
  );
  return change(marked.join(""))
    .split(MARK)
    .map((piece, at) => {
      const index = (piece.codePointAt(0) as number) - FIRST_MARK;
      return at % 2 && index < held.length ? held[index] : piece;
    })
    .filter((part) => part !== "");
}
