// Runs the old engines, to compare a conversion with what it came from.
import { InfillError } from "@infill/core";
import Handlebars from "handlebars";
import { checkInput } from "./convert.js";
import { createLiquid } from "./liquid/parse.js";
import type { ConvertOptions } from "./model.js";

/** Options of `renderOriginal`. */
export interface OriginalOptions extends Pick<ConvertOptions, "from" | "partials"> {
  /** The host's Handlebars helpers or Liquid filters. */
  readonly helpers?: Readonly<Record<string, (...args: never[]) => unknown>> | undefined;
}

/** Renders an old template with Handlebars or LiquidJS, in UTC and without Infill's limits. */
export function renderOriginal(source: string, data: unknown, options: OriginalOptions): string {
  checkInput(source, options, ["from", "partials", "helpers"]);
  const { from, partials = {} } = options;
  const helpers = (options.helpers ?? {}) as Record<string, (...args: unknown[]) => unknown>;
  try {
    if (from === "handlebars")
      return Handlebars.create().compile(source)(data, { helpers, partials } as object);
    const liquid = createLiquid(partials);
    for (const [name, filter] of Object.entries(helpers)) liquid.registerFilter(name, filter);
    // Liquid's counters write to the data.
    return liquid.parseAndRenderSync(source, { ...(data as object) });
  } catch (cause) {
    const engine = from === "liquid" ? "LiquidJS" : "Handlebars";
    throw new InfillError("plugin", `${engine} failed: ${(cause as Error).message}`, { cause });
  }
}

/** For the `escape` option: Handlebars' own entities, which `escapeHtml` spells otherwise. */
export function escapeLikeHandlebars(text: string): string {
  return Handlebars.escapeExpression(text);
}
