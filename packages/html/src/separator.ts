// `{{ @last ? "" : "&" }}` is a value, and would be escaped as one. That is never what it is for.
import type { Token } from "@infill/core";
import type { State } from "./read/state.js";

/** Why a token that chooses one of the page's own separators cannot stand here, if it does that. */
export function explainSeparator(
  { expression }: Token,
  states: readonly State[],
): string | undefined {
  const last = expression.type === "chain" ? expression.steps.at(-1) : undefined;
  if (last?.type !== "choice") return undefined;
  const texts = [last.yes, last.no].map((it) => (it.type === "literal" ? `${it.value}` : ""));
  const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  const separates = ({ inner }: State): boolean =>
    inner?.language === "url"
      ? inner.part === "value" && inner.form !== "refresh" && has(/^&(?:amp;)?(?:$|[\w-]+=)/)
      : inner?.language === "script" &&
        inner.mode === "code" &&
        !inner.expectsValue &&
        has(/^,\s*$/);
  return states.some(separates)
    ? "A separator would be escaped here like any value. Write it as text, inside an #if"
    : undefined;
}
