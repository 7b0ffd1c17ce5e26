import { isRaw } from "@infill/core";
import { plugin, type Site } from "./expression.js";
import type { Sink } from "./sink.js";

/** The statements that print, escape and write a token's value. */
export function writeValue(value: string, site: Site, sink: Sink): string {
  const { program, token } = site;
  const { missing, escape: escapeText } = program.engine.settings;
  let escaped = escapeText && !isRaw(token) ? "escapeText(text)" : "text";
  let ofObject = `Markup.is(value) ? value.text : ${escaped}`;
  if (token.escape) {
    escaped = ofObject = plugin(
      [],
      site,
      `${program.constant(token.escape)}(text, value, context)`,
    );
  }
  const ifMissing = {
    error: "giveUp();",
    keep: sink.text(token.raw),
    empty: `value = text = ""; ${sink.value(escaped, "text")}`,
  }[missing as string];
  const cost = escaped === "text" ? "" : "spent += text.length; if (spent > budget) giveUp();";
  return `value = ${value};
    if (typeof value === "string" || typeof value === "number") {
      text = "" + value; ${cost} ${sink.value(escaped, "text")}
    } else if (value === undefined) { ${ifMissing} }
    else { text = print(value, context); ${cost} ${sink.value(ofObject, "text")} }`;
}
