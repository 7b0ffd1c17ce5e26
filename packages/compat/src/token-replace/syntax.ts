import { type Expression, InfillError, type Syntax, type Token } from "@infill/core";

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
  const toExpression = (body: string): Expression => {
    const [name = ""] = body.split(tokenSeparator, 1);
    const parts = [name, body.slice(name.length + tokenSeparator.length)];
    const args = parts.map((value): Expression => ({ type: "literal", value }));
    return { type: "call", name: "transform", args };
  };
  return {
    name: "token-replace",
    parse(source) {
      const tokens: Token[] = [];
      for (let start = source.indexOf(startToken); start >= 0; ) {
        const close = source.indexOf(endToken, start + startToken.length);
        if (close < 0) break;
        const body = source.slice(start + startToken.length, close);
        const lastBreak = body.lastIndexOf("\n");
        // After a line break, only an opener on the closer's own line can begin a token.
        const end = lastBreak < 0 ? close + endToken.length : close - body.length + lastBreak;
        if (lastBreak < 0) {
          tokens.push({
            raw: source.slice(start, end),
            start,
            end,
            expression: toExpression(body),
          });
        }
        start = source.indexOf(startToken, end);
      }
      return tokens;
    },
  };
}
