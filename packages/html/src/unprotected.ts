import { InfillError, isRaw, type Template, type Token, type Tree } from "@infill/core";
import type { Encoding, Layer } from "./escape/layer.js";
import { planFor } from "./escape/plan.js";
import { encodingsIn } from "./follow/encoding.js";
import type { Site } from "./follow/flow.js";
import { follow } from "./follow/follow.js";
import { spanOf } from "./follow/tokens.js";

/** A token in a place where `escapeHtml` is not enough. */
export interface Unprotected {
  /** The place, as it reads after "in": `a script`. */
  readonly place: string;
  /** The token as written. */
  readonly token: string;
  /** The name of the template or include that holds it. */
  readonly template: string | undefined;
  readonly line: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
  /** One sentence, without the position and without advice. */
  readonly reason: string;
  /** The reason after the position and the token, as in an error. */
  readonly message: string;
}

const LONGEST_TOKEN = 60;

/** The first token of a template or its includes that plain escaping does not protect, if any. */
export function findUnprotected(template: Template): Unprotected | undefined {
  const { source, name, tokens, includes, engine } = template;
  if (tokens.every((token) => token.escape)) return undefined;
  const root: Tree = { source, name, tokens, includes };
  const encodingOf = encodingsIn(root, engine);
  for (const [token, site] of follow(root, engine).everySite()) {
    // A token with an escape of its own does not get the engine's.
    if (!site.prints || token.escape || isRaw(token)) continue;
    const plan = planFor(site.entry, site.sequel);
    const encoding = encodingOf(token.expression);
    const place =
      plan && !("refusal" in plan)
        ? plan.map((layer) => dangerOf(layer, encoding)).find(Boolean)
        : "this place";
    if (place) return describe(token, site, place);
  }
  return undefined;
}

function dangerOf({ kind, starts, links }: Layer, encoding: Encoding): string | undefined {
  switch (kind) {
    case "text":
    case "quoted":
    case "comment":
      return undefined;
    case "url":
      return (starts?.length || links?.length) && encoding !== "uri"
        ? "the start of a URL"
        : undefined;
    case "parameter":
      return encoding === "uri" ? undefined : "a URL's query";
    case "srcset":
    case "list":
      return encoding === "uri" ? undefined : "a list of URLs";
    case "unquoted":
      return "an unquoted attribute";
    case "tag-name":
    case "attribute-name":
      return "a tag";
    case "delay":
      return "a refresh";
    case "page":
      return "a nested page";
    case "style-value":
    case "style-string":
    case "style-url":
      return "a style";
    case "code-comment":
      return "a comment of a script or a style";
    default:
      return "a script";
  }
}

function describe(token: Token, { tree }: Site, place: string): Unprotected {
  const { start, end } = spanOf(token);
  const lines = tree.source.slice(0, start).split(/\r\n?|\n/);
  const written = tree.source.slice(start, end);
  const where = {
    token: written.length > LONGEST_TOKEN ? `${written.slice(0, LONGEST_TOKEN)}…` : written,
    template: tree.name,
    line: lines.length,
    column: (lines.at(-1) as string).length + 1,
  };
  const reason = `Plain HTML escaping does not protect a value in ${place}`;
  const { message } = new InfillError("config", reason, where);
  return { ...where, start, end, place, reason, message };
}
