import { InfillError, parseExpression, type Syntax, type Token } from "@infill/core";

/**
 * A syntax whose tokens are the matches of `pattern`. The first group that took part in a match
 * holds a native expression. The pattern is trusted: parsing is only as fast as it is.
 */
export function patternSyntax(pattern: RegExp): Syntax {
  if (!(pattern instanceof RegExp) || !hasGroup(pattern)) {
    throw new InfillError("config", "The pattern must be a RegExp with a group, such as /<(.+?)>/");
  }
  const everywhere = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
  return {
    name: "pattern",
    parse(source, options) {
      const tokens: Token[] = [];
      for (const match of source.matchAll(everywhere)) {
        const [raw, ...groups] = match;
        if (!raw) continue;
        const start = match.index;
        const end = start + raw.length;
        const body = groups.find((group) => group !== undefined) ?? "";
        const expression = parseExpression(body, { start, end }, options);
        if (expression) tokens.push({ raw, start, end, expression });
      }
      return tokens;
    },
  };
}

/** With an empty alternative any pattern matches, and the match tells how many groups it has. */
function hasGroup({ source, flags }: RegExp): boolean {
  return (new RegExp(`${source}|`, flags).exec("") ?? []).length > 1;
}
