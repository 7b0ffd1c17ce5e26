// Turns a draft into a source that outputs exactly the draft's text, in the old layout.
import type { Draft, Mark } from "./draft.js";
import { type Line, lineOf, moveLineBreaks } from "./lines.js";

/** Beside it, a tag is not alone on its line. */
const NOTHING = '{{ "" }}';
const BRACES = /\{{2,3}[^{}\n/]{0,200}\}{2,3}|\{\{/g;

export function write(draft: Draft): string {
  for (const junction of draft.junctions) moveLineBreaks(junction, draft);
  // Spelling a mark may change the gaps beside it.
  const spelt = draft.marks.map((mark) => spell(mark, draft));
  for (const [i, mark] of draft.marks.entries()) {
    const isTrimmed =
      spelt[i]?.startsWith("{{~") || (!mark.before.text && spelt[i - 1]?.endsWith("~}}"));
    const isLost =
      isTrimmed || spelt[i]?.startsWith(NOTHING) || lineOf(mark, draft)?.indent !== mark.indent;
    if (mark.indent && isLost) mark.onUnindented?.();
  }
  const gaps = [draft.first, ...draft.marks.map((mark) => mark.after)];
  draft.first.lead = "";
  (gaps.at(-1) ?? draft.first).tail = "";
  return gaps
    .map(({ lead, text, tail }, i) => lead + text.replace(BRACES, asText) + tail + (spelt[i] ?? ""))
    .join("");
}

function asText(braces: string): string {
  return braces === "{{" ? '{{ "{{" }}' : `{{#raw}}${braces}{{/raw}}`;
}

function spell(mark: Mark, draft: Draft): string {
  const { before, after, codes } = mark;
  if (before === draft.first) before.lead = "";
  if (mark === draft.marks.at(-1)) after.tail = "";
  let line = settle(mark, () => lineOf(mark, draft));
  const losesIndent = line?.indent && before.text && !before.tail;
  const losesRest = line?.rest && after.text && !after.lead;
  // A second line break makes up for the one that goes, but nothing does for blanks at the very end.
  const isGuarded = losesIndent || (losesRest && !line?.rest.endsWith("\n"));
  if (isGuarded) line = settle(mark, () => undefined);
  else if (losesRest) after.lead = line?.rest.endsWith("\r\n") ? "\r\n" : "\n";

  const indentsWrongly = mark.indent !== undefined && line && line.indent !== mark.indent;
  const trimsBefore = before.tail ? before.tail !== line?.indent || indentsWrongly : false;
  const trimsAfter = after.lead && !line?.rest.endsWith(after.lead);
  const between = line ? (line.rest.endsWith("\r\n") ? "\r\n" : "\n") + line.indent : "";
  const inner = codes.join(`}}${between}{{`);
  return `${isGuarded ? NOTHING : ""}{{${trimsBefore ? "~" : ""}${inner}${trimsAfter ? "~" : ""}}}`;
}

/** Leaves out white space that neither the tag's line nor a `~` can take without taking more. */
function settle(mark: Mark, findLine: () => Line | undefined): Line | undefined {
  const { before, after } = mark;
  for (;;) {
    const line = findLine();
    const takesTail = before.tail === line?.indent && (mark.indent ?? line.indent) === line.indent;
    if (before.tail && !takesTail && (/\s/.test(before.text.slice(-1)) || /\S/.test(before.tail))) {
      before.tail = "";
    } else if (
      after.lead &&
      after.lead !== line?.rest &&
      (/^\s/.test(after.text) || /\S/.test(after.lead))
    ) {
      after.lead = "";
    } else {
      return line;
    }
  }
}
