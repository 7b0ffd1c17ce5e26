import { ofText } from "../of-text.js";

/** What is dropped with all that it holds. The first opener that is ever closed counts. */
const MARKUP = [
  [/<script/iy, /<\/script>/gi],
  [/<style/iy, /<\/style>/gi],
  [/<!--/y, /-->/g],
  [/</y, />/g],
] as const;

export const stripHtml = ofText(
  (text, context) => {
    // A closer that was not found once is not looked for again, which keeps the time linear.
    const closable = new Set(MARKUP);
    const endOfMarkup = (start: number): number | undefined => {
      for (const pair of closable) {
        const [opener, closer] = pair;
        opener.lastIndex = start;
        if (!opener.test(text)) continue;
        closer.lastIndex = opener.lastIndex;
        if (closer.test(text)) return closer.lastIndex;
        closable.delete(pair);
      }
      return undefined;
    };
    let kept = "";
    let from = 0;
    for (let start = text.indexOf("<"); start >= 0; start = text.indexOf("<", from)) {
      context.charge(MARKUP.length);
      const end = endOfMarkup(start);
      if (end === undefined) break;
      kept += text.slice(from, start);
      from = end;
    }
    return kept + text.slice(from);
  },
  "Drops tags, comments, scripts and styles. Entities stay, and the result still needs escaping.",
  '{{ "<p>Green <b>tea</b></p>" | stripHtml }}',
);
