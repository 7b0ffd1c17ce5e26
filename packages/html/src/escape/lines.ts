import { type Context, Markup } from "@infill/core";
import { replace } from "./layer.js";
import { escapeText } from "./markup.js";

/** Text with a `<br>` for each line break. Where a tag means nothing, it is its plain text. */
export class Lines extends Markup {}

export function toLines(text: string, context: Context): Lines {
  context.charge(text.length / 2);
  const lines = replace(escapeText(text), /\r\n?|\n/g, () => "<br>", context);
  context.reserve(lines.length);
  return new Lines(lines, text);
}
