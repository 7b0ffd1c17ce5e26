import {
  checkOptions,
  definePlugin,
  described,
  InfillError,
  Markup,
  type Plugin,
} from "@infill/core";
import { toLines } from "./escape/lines.js";
import { rewrite } from "./rewrite.js";

/** Options of `html`. */
export interface HtmlOptions {
  /** With `false`, `| raw` is an error. */
  readonly raw?: boolean | undefined;
}

/** Escapes each value for its place in the page. It takes the place of the `escape` option. */
export function html(options: HtmlOptions = {}): Plugin {
  checkOptions(options, ["raw"]);
  const { raw = true } = options;
  if (typeof raw !== "boolean") {
    throw new InfillError("config", '"raw" must be true or false', { setting: "raw" });
  }
  return definePlugin({
    name: "html",
    ...described({
      filters: {
        lineBreaks: {
          summary: "Escapes text, and writes each line break as <br>.",
          example: '{{ "Tea Corner\\n1 High Street" | lineBreaks }}',
          input: ["text"],
          args: [],
          gives: "string",
          run: (value, _args, context) => toLines(context.print(value), context),
        },
      },
    }),
    yields: ["lineBreaks"],
    rewrite: (tree, context) => rewrite(tree, context, raw),
  });
}

/** Marks text as HTML that you trust, so that it is not escaped where markup can stand. */
export function markup(text: string): Markup {
  if (typeof text !== "string") throw new InfillError("config", "Markup must be a string");
  return new Markup(text);
}
