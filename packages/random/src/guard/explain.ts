import { InfillError } from "@infill/core";

/** A message may quote a long text only in part. */
const TELLTALE_LENGTH = 8;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;

/**
 * Turns a library's failure into an error that quotes no argument, as any may be a secret.
 * `texts` are the texts among the arguments, and are absent if there were no arguments. A number
 * that stands in the `token` is no secret.
 */
export function explain(
  cause: unknown,
  texts: readonly string[] | undefined,
  token: string,
): InfillError {
  // A `TypeError` speaks of the library's code, which tells a template's author nothing.
  const isTelling = cause instanceof Error && !(cause instanceof TypeError);
  const message = isTelling ? (cause.message.split("\n", 1)[0] as string) : "";
  const lower = message.toLowerCase();
  const isQuoted = (text: string): boolean =>
    text !== "" && lower.includes(text.slice(0, TELLTALE_LENGTH).toLowerCase());

  let reason = "An argument is missing, or is not one that the generator accepts";
  if (message && !texts?.some(isQuoted)) {
    const written: readonly string[] = token.match(NUMBER) ?? [];
    const hide = (number: string): string => (written.includes(number) ? number : "…");
    reason = texts ? message.replace(NUMBER, hide) : message;
  }
  return new InfillError("plugin", reason.replace(/\.$/, ""), { cause });
}
