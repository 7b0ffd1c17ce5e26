import {
  Liquid,
  LiquidError,
  Tag,
  type Template,
  type Token,
  Tokenizer,
  TypeGuards,
} from "liquidjs";
import type { Notes } from "../notes.js";

/** These belong to a block, and are errors outside one. */
const INNER_TAG =
  /^(?:els(?:e|e?if)|elif|when|end(?:if|unless|for|case|capture|comment|raw|block|tablerow))$/;

/** A tag of the host's, such as Shopify's `section`. */
export class ForeignTag extends Tag {
  render(): void {}
}

/** An engine that reads no files. */
export function createLiquid(templates: Readonly<Record<string, string>> = {}): Liquid {
  const own = Object.assign(Object.create(null), templates);
  return new Liquid({ templates: own, locale: "en-US", timezoneOffset: 0 });
}

export function parse(source: string, notes: Notes): Template[] {
  const liquid = createLiquid();
  try {
    for (const token of new Tokenizer(source).readTopLevelTokens()) {
      if (!TypeGuards.isTagToken(token) || liquid.tags[token.name] || INNER_TAG.test(token.name))
        continue;
      liquid.registerTag(token.name, ForeignTag);
    }
    return liquid.parse(source);
  } catch (cause) {
    if (!(cause instanceof LiquidError)) throw cause;
    if (cause.originalError instanceof RangeError) throw cause.originalError;
    const reason = cause.message.replace(/, line:\d+, col:\d+$/, "");
    throw notes.syntaxError(`Not valid Liquid: ${reason}`, cause.token.begin, cause);
  }
}

/** What stands between `{% comment %}` and its end, which the parser does not keep. */
export function commentAfter({ input, end }: Token): string {
  const tags = /\{%-?\s*(end)?comment\b/g;
  tags.lastIndex = end;
  for (let depth = 1, tag = tags.exec(input); tag; tag = tags.exec(input)) {
    depth += tag[1] ? -1 : 1;
    if (!depth) return input.slice(end, tag.index);
  }
  return "";
}
