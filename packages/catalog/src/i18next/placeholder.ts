// What stands between `{{` and `}}`, as a native expression.
import { formatPath } from "@infill/core";
import { FORMATS } from "./formats.js";

/** Something in a message that has no counterpart here. */
export class Unconvertible extends Error {}

const PLAIN_NAME = /^(?!(true|false|null|not|else)$)[\p{L}_][\p{L}\p{N}_]*$/u;
const FORMAT = /^([A-Za-z_]\w*)\s*(?:\((.*)\))?$/s;

/** `price, currency(EUR)` is a path and any number of formats. A leading `-` turns escaping off. */
export function expressionOf(inside: string): string {
  const isRaw = inside.startsWith("-");
  // Commas inside a format's parentheses do not count.
  const pieces = inside.slice(isRaw ? 1 : 0).match(/(?:[^,(]|\([^()]*\)?)+/g) ?? [];
  const [name = "", ...formats] = pieces.map((piece) => piece.trim());
  const filters = formats.filter(Boolean).map((format) => filterOf(format, name));
  return [pathOf(name), ...filters, ...(isRaw ? ["raw"] : [])].join(" | ");
}

function pathOf(name: string): string {
  const keys = name.split(".");
  if (PLAIN_NAME.test(keys[0] as string)) return formatPath(keys);
  return `$${keys.map((key) => `[${JSON.stringify(key)}]`).join("")}`;
}

/** A format that is not built in becomes a filter of its name, for the engine to define. */
function filterOf(format: string, valueName: string): string {
  const [, written, inside] = FORMAT.exec(format) ?? [];
  if (!written) throw new Unconvertible(`The format "${format}" is not one of i18next's own`);
  const name = written.toLowerCase();
  const options = JSON.stringify(optionsOf(name, inside?.trim() ?? ""));
  if (Object.hasOwn(FORMATS, name))
    return `i18next.${name}(${JSON.stringify(valueName)}, ${options})`;
  return inside ? `${written}(${options})` : written;
}

function optionsOf(format: string, text: string): object {
  if (text && !text.includes(":")) {
    if (format === "currency") return { currency: text };
    if (format === "relativetime") return { range: text };
  }
  const entries = text.split(";").flatMap((option) => {
    const [key = "", ...rest] = option.split(":");
    const value = rest.join(":").trim().replace(/^'|'$/g, "");
    return key.trim()
      ? [[key.trim(), /^(true|false|0|[1-9]\d*)$/.test(value) ? JSON.parse(value) : value]]
      : [];
  });
  return Object.fromEntries(entries);
}
