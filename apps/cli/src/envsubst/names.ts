/** The names that a SHELL-FORMAT refers to, in order and with repeats. */
export function namesIn(format: string): string[] {
  const references = format.matchAll(/\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/g);
  return Array.from(references, ([, bare, braced]) => (bare ?? braced) as string);
}
