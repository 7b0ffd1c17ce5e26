import { checkOptions, InfillError } from "@infill/core";
import { fromHandlebars } from "./handlebars/convert.js";
import { fromLiquid } from "./liquid/convert.js";
import type { Conversion, ConvertOptions, Dialect } from "./model.js";

/** Rewrites a Handlebars or Liquid template as a native one. It throws if the source does not parse. */
export function convert(source: string, options: ConvertOptions): Conversion {
  checkInput(source, options, ["from", "partials", "tidy"]);
  try {
    return (options.from === "liquid" ? fromLiquid : fromHandlebars)(source, options);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new InfillError("limit", "The template is nested too deeply to convert", { cause });
  }
}

export function checkInput(
  source: string,
  options: { from: Dialect },
  known: readonly string[],
): void {
  if (typeof source !== "string") throw new InfillError("config", "The source must be a string");
  if (options?.from !== "handlebars" && options?.from !== "liquid") {
    throw new InfillError("config", 'The option "from" must be "handlebars" or "liquid"', {
      setting: "from",
    });
  }
  checkOptions(options, known);
}

/** The language that a file's name suggests, as in `order.hbs` or `order.liquid.html`. */
export function dialectOf(fileName: string): Dialect | undefined {
  const extensions = (fileName.toLowerCase().split(/[\\/]/).at(-1) ?? "").split(".").slice(1);
  if (extensions.includes("liquid")) return "liquid";
  return extensions.some((it) => /^(?:hbs|handlebars|mustache)$/.test(it))
    ? "handlebars"
    : undefined;
}
