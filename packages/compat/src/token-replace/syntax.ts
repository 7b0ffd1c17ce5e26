import { InfillError, type Syntax } from "@infill/core";
import { call, literal } from "../shared/expressions.js";
import { type FindTags, parseTags } from "../shared/tags.js";

/** The three marks of `{{ name:options }}`. */
export interface Marks {
  readonly startToken: string;
  readonly endToken: string;
  readonly tokenSeparator: string;
}

/** Checks a mark. White space in the start and the end is ignored, as in the original. */
export function toMark(setting: keyof Marks, text: string): string {
  const mark =
    typeof text !== "string" || setting === "tokenSeparator" ? text : text.replace(/\s/g, "");
  if (typeof mark === "string" && mark) return mark;
  throw new InfillError("config", `"${setting}" must be text that is not empty`, { setting });
}

/** Reads `{{name:options}}`, on one line, as the call `transform("name", "options")`. */
export function replacerSyntax({ startToken, endToken, tokenSeparator }: Marks): Syntax {
  const parse = parseTags(onOneLine(startToken, endToken), (raw) => {
    const body = raw.slice(startToken.length, -endToken.length);
    const [name = ""] = body.split(tokenSeparator, 1);
    const options = body.slice(name.length + tokenSeparator.length);
    return call("transform", literal(name), literal(options));
  });
  return { name: "token-replace", parse };
}

/** Unlike `between` it also finds `{{}}`, which `removeEmpty` drops. */
function onOneLine(open: string, closer: string): FindTags {
  return function* (source) {
    for (let start = source.indexOf(open); start >= 0; ) {
      const close = source.indexOf(closer, start + open.length);
      if (close < 0) return;
      const lastBreak = source.slice(start, close).lastIndexOf("\n");
      // After a line break, only an opener on the closer's own line can begin a token.
      const end = lastBreak < 0 ? close + closer.length : start + lastBreak;
      if (lastBreak < 0) yield { start, end };
      start = source.indexOf(open, end);
    }
  };
}
