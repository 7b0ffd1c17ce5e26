import { InfillError } from "@infill/core";
import { FIELDS } from "./ldml-fields.js";
import type { Local } from "./moment.js";
import type { Settings } from "./options.js";

/** Quoted text, a lone quote, the ordinal day, or a run of one letter. */
const PIECE = /'[^']*(?:''[^']*)*'|'|do|([a-zA-Z])\1*/g;
const STEPS_PER_CHARACTER = 4;

/** What users of Moment, Day.js and spreadsheets write, and the field that they mean by it. */
const HABITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ Y: "y", YY: "yy", YYYY: "yyyy", D: "d", DD: "dd", ddd: "EEE", dddd: "EEEE" },
    ...{ m: "M", mm: "MM", mmm: "MMM", mmmm: "MMMM", A: "a", T: "'T'" },
  }),
);

/** The field to write instead of a piece, if that piece is a habit from elsewhere. */
type Mend = (piece: string) => string | undefined;

/** Fills a Unicode (LDML) date pattern. */
export function formatLdml(pattern: string, local: Local, settings: Settings): string {
  settings.context.charge(pattern.length * STEPS_PER_CHARACTER);
  const mend = menderOf(pattern);
  return pattern.replace(PIECE, (piece) => {
    if (piece === "'") throw new InfillError("plugin", "A quote in the pattern is not closed");
    if (piece.startsWith("'")) return piece.slice(1, -1).replaceAll("''", "'") || "'";
    if (mend(piece)) throw refuseHabit(piece, pattern, mend, settings.context);
    const text = FIELDS[piece === "do" ? piece : piece.charAt(0)]?.(local, piece.length, settings);
    if (text !== undefined) return text;
    throw new InfillError("plugin", `There is no field "${piece}": put text in single quotes`);
  });
}

/** `YYYY` and `mm` are right beside a week or a time. Elsewhere they would print a wrong date. */
function menderOf(pattern: string): Mend {
  const letters = pattern.replace(/'[^']*'/g, "");
  const isRight: Readonly<Record<string, boolean>> = {
    Y: letters.includes("w"),
    m: /[hHkKs]/.test(letters) || !/[dDyY]/.test(letters),
    T: !/T[Hh]/.test(letters),
  };
  return (piece) => (isRight[piece.charAt(0)] ? undefined : HABITS.get(piece));
}

function refuseHabit(
  piece: string,
  pattern: string,
  mend: Mend,
  { token }: Settings["context"],
): InfillError {
  const mended = pattern.replace(PIECE, (each) => mend(each) ?? each);
  const reason = `In a date pattern, write "${mend(piece)}" instead of "${piece}"`;
  // A pattern that came from the data is not for the message.
  const suggestion = !token || token.raw.includes(pattern) ? `"${mended}"` : undefined;
  return new InfillError("plugin", reason, { suggestion });
}
