import { InfillError } from "@infill/core";

/** A message may quote a long text only in part. */
const TELLTALE_LENGTH = 8;

/**
 * Turns a library's failure into an error that quotes no argument, as any may be a secret.
 * `texts` are the texts among the arguments, and are absent if there were no arguments.
 */
export function explain(cause: unknown, texts: readonly string[] | undefined): InfillError {
  // A `TypeError` speaks of the library's code, which tells a template's author nothing.
  const isTelling = cause instanceof Error && !(cause instanceof TypeError);
  const message = isTelling ? (cause.message.split("\n", 1)[0] as string) : "";
  const lower = message.toLowerCase();
  const isQuoted = (text: string): boolean =>
    text !== "" && lower.includes(text.slice(0, TELLTALE_LENGTH).toLowerCase());

  let reason = "An argument is missing, or is not one that the generator accepts";
  if (message && !texts?.some(isQuoted)) {
    reason = texts ? message.replace(/-?\d[\d.e+-]*/g, "…") : message;
  }
  return new InfillError("plugin", reason.replace(/\.$/, ""), { cause });
}
