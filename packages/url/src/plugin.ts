import {
  type Described,
  definePlugin,
  described,
  type Filter,
  InfillError,
  type Plugin,
  type Result,
  type Scope,
  type Transformer,
} from "@infill/core";
import { UrlParts } from "./parts.js";
import { withQuery } from "./query.js";

/** The transformer `url(x)`, which gives a URL's parts, and the filter `withQuery`. */
export function url(): Plugin {
  return definePlugin({
    name: "url",
    ...described({ transformers: { url: parts }, filters: { withQuery: query } }),
  });
}

const PART: Result = { either: ["string", "missing"] };

const parts: Described<Transformer> = {
  summary: "The parts of a URL. One that it lacks is missing.",
  example: '{{ url("https://example.com/shop?page=2").host }}',
  args: [
    {
      name: "url",
      summary: "a URL",
      takes: ["string", "object", "null"],
      check: (value, scope) => void read(value, scope),
    },
  ],
  gives: {
    either: [
      {
        object: {
          scheme: PART,
          user: PART,
          pass: PART,
          host: PART,
          port: { either: ["integer", "missing"] },
          path: PART,
          query: PART,
          fragment: PART,
          params: "object",
        },
      },
      "null",
    ],
  },
  run: ([value], scope) => read(value, scope),
};

const query: Described<Filter> = {
  summary: "Sets the parameters of a URL's query, and removes those that are null.",
  example: '{{ "/shop?page=1" | withQuery({ page: 2, q: "green tea" }) }}',
  input: ["string"],
  args: [{ name: "parameters", summary: "parameters, such as { page: 2 }", takes: ["object"] }],
  gives: "string",
  run: (value, [changes], scope) => withQuery(textOf(value, scope), changes, scope),
};

function read(value: unknown, scope: Scope): UrlParts | null {
  return value === null ? null : new UrlParts(textOf(value, scope), scope);
}

/** A URL is text, or an instance that prints as one: a `URL`, or what `url(x)` gave. */
function textOf(value: unknown, scope: Scope): string {
  if (typeof value === "string") return value.trim();
  if (!(value instanceof URL || value instanceof UrlParts)) {
    throw new InfillError("plugin", "Expected a URL");
  }
  const text = scope.print(value);
  scope.reserve(text.length);
  return text;
}
