export function hasLineBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** The last line break of a lead and the indentation after it; in a lead without one, its spaces. */
export function blankOf(lead: string): string {
  const lastBreak = Math.max(lead.lastIndexOf("\n"), lead.lastIndexOf("\r"));
  if (lastBreak < 0) return lead;
  return lead.slice(lead.endsWith("\r\n", lastBreak + 1) ? lastBreak - 1 : lastBreak);
}

/** The comments and empty lines of a lead. */
export function commentsOf(lead: string): string {
  return lead.slice(0, lead.length - blankOf(lead).length);
}

/** Moves all lines but the first to the right, or to the left. Empty lines stay empty. */
export function shift(text: string, columns: number): string {
  if (!columns) return text;
  return text.replace(/(?<=[\r\n])(?![\r\n]|$)[ \t]*/g, (indent) =>
    columns > 0 ? (indent[0] ?? " ").repeat(columns) + indent : indent.slice(-columns),
  );
}
