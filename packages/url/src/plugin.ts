import { type Context, definePlugin, InfillError, type Plugin } from "@infill/core";
import { UrlParts } from "./parts.js";
import { withQuery } from "./query.js";

/** The transformer `url(x)`, which gives a URL's parts, and the filter `withQuery`. */
export function url(): Plugin {
  return definePlugin({
    name: "url",
    transformers: {
      url: ([value], context) =>
        value === null ? null : new UrlParts(textOf(value, context), context),
    },
    filters: {
      withQuery: (value, [changes], context) => withQuery(textOf(value, context), changes, context),
    },
  });
}

/** A URL is text, or an instance that prints as one: a `URL`, or what `url(x)` gave. */
function textOf(value: unknown, context: Context): string {
  if (typeof value === "string") return value.trim();
  if (!(value instanceof URL || value instanceof UrlParts)) {
    throw new InfillError("plugin", "Expected a URL");
  }
  const text = context.print(value);
  context.reserve(text.length);
  return text;
}
