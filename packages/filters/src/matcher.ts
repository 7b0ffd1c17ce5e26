import type { Filter } from "@infill/core";

/** Takes the matched text and its groups, and gives the filter's result. */
type Convert = (match: string, ...groups: string[]) => unknown;

/** A filter made of ordered patterns. A value that matches none passes unchanged. */
export interface Matcher extends Filter {
  /** A new matcher that tries `pattern` after those of this one. */
  case(pattern: RegExp, convert: Convert): Matcher;
}

/** Starts a filter made of ordered patterns: `matcher().case(regex, fn).case(…)`. */
export function matcher(): Matcher {
  return matcherOf([]);
}

function matcherOf(cases: readonly (readonly [RegExp, Convert])[]): Matcher {
  const filter: Filter = (value, _args, context) => {
    const text = context.print(value);
    for (const [pattern, convert] of cases) {
      // A global or sticky pattern would otherwise go on where the last value left it.
      pattern.lastIndex = 0;
      const match = pattern.exec(text);
      if (match) return convert(match[0], ...match.slice(1));
    }
    return value;
  };
  return Object.assign(filter, {
    case: (pattern: RegExp, convert: Convert) =>
      matcherOf([...cases, [new RegExp(pattern), convert]]),
  });
}
