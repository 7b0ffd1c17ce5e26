/**
 * Where a tag really closes if its `body` ends in JSON. Of the run of braces in `{{name:{}}}` the
 * first closer is found at `at`, but the body still needs one of them.
 */
export function balancedCloser(source: string, body: string, at: number, close: string): number {
  const bracket = close[0];
  const opener = bracket === "}" ? "{" : bracket === "]" && "[";
  if (!opener) return at;
  let unclosed = 0;
  for (const char of body) {
    if (char === opener) unclosed++;
    else if (char === bracket) unclosed--;
  }
  let moved = 0;
  while (moved < unclosed && source.startsWith(close, at + moved + 1)) moved++;
  return at + moved;
}
