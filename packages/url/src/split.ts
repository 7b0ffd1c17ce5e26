/** The text before the first `mark`, and the text after it if there is one. */
export function cut(text: string, mark: string): [before: string, after?: string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

/** A URL's three stretches, without the `?` and `#` between them. */
export function split(text: string): { base: string; query?: string; fragment?: string } {
  const [rest, fragment] = cut(text, "#");
  const [base, query] = cut(rest, "?");
  return { base, query, fragment };
}
